using System.Globalization;
using System.Text.RegularExpressions;
using GtDsl.Tests;

namespace GtDsl.CodeFixes.Tests;

/// <summary>Holds what the compiler says of a noisy declaration, and what its fix writes, to the tests' own belief propagation.</summary>
public partial class VerdictTests
{
    /// <summary>A design fails badly if it is measured at this many times its limit.</summary>
    private const double Badly = 2;

    /// <summary>A fix fails if it is measured this many standard errors over its limit.</summary>
    private const double Tolerance = 3;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [Trait("Suite", "Long")]
    [MemberData(nameof(Seeds))]
    public async Task ADeclarationThatFailsBadlyIsNeverSilentBeforeOrAfterItsFix(int seed)
    {
        Random random = new(seed);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];
        int items = new[] { 96, 384, 1_000, 200, 4_000, 30_000 }[seed % 6];
        int defectives = Math.Max(1, (int)Math.Pow(items, Any(0.15, 0.3, 0.45)));
        int size = Math.Min(items / 3, (int)(Any(0.3, 0.7, 1) * items / defectives));
        double limit = Any(0.02, 0.05, 0.1);
        Regime regime = Any<Regime>(
            new SublinearRegime(defectives, limit),
            new LinearRegime((double)defectives / items) { MaxFalseNegativeRate = limit },
            new LinearRegime((double)defectives / items)
            {
                MaxFalseNegativeRate = limit,
                MaxFalsePositivesPerDefective = limit,
            }
        );
        Case declared = new(
            items,
            Any(2, 4, 7, 10),
            size,
            regime,
            Any<Noise>(new(0.95, 0.99), new(0.99, 0.95), new(0.85, 0.95)),
            limit
        );

        Build before = Build.Of(declared.Source);
        if (!before.Ids.Contains("GT1010"))
        {
            Assert.True(
                before.Diagnostics.Any(note => note.Id == "GT1021") || declared.Worst().Value < Badly * limit,
                declared.Source
            );
            return;
        }

        if (await Editor.FixAsync("GT1010", all: false, declared.Source) is [string source])
            AssertMeets(declared.WithNumbersOf(source));
    }

    [Fact]
    public async Task TheBoundCondemnsADesignThatIsTooLargeToSimulate()
    {
        Case declared = new(30_000, 10, 207, new SublinearRegime(100), new(0.95, 0.99), 0.05);
        Assert.Contains("will at best recover all 100 defectives in", Build.Of(declared.Source).Message("GT1010"));

        string source = Assert.Single(await Editor.FixAsync("GT1010", all: false, declared.Source));
        Assert.InRange(declared.WithNumbersOf(source).Rounds, 19, 22);
        Assert.Contains("[Experiment", Build.Of(source).Message("GT1021"));
    }

    [Fact]
    public async Task TheCapacityBoundsFixMeetsTheTarget()
    {
        Case declared = new(20_000, 5, 69, new SublinearRegime(200, 0.3), new(0.8, 0.9), 0.3);
        string source = Assert.Single(await Editor.FixAsync("GT1017", all: false, declared.Source));
        AssertMeets(declared.WithNumbersOf(source));
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(384, 4)]
    [InlineData(96, 2)]
    [InlineData(30_000, 20)]
    public async Task MissingNumbersAreFilledInUnderNoise(int items, int defectives)
    {
        Case declared = new(items, 0, 0, new SublinearRegime(defectives), new(0.95, 0.99), 0.05);
        string bare = declared.Source.Replace(", TestsPerItem = 0, ItemsPerTest = 0", "");
        AssertMeets(declared.WithNumbersOf(Assert.Single(await Editor.FixAsync("GT0001", all: false, bare))));
    }

    [Fact]
    public async Task MissingNumbersAreFilledInBeforeADecoderIsChosen()
    {
        Case declared = new(384, 0, 0, new SublinearRegime(4), new(0.95, 0.99), 0.05);
        string bare = declared
            .Source.Replace(", TestsPerItem = 0, ItemsPerTest = 0", "")
            .Replace(", Decoder(Algorithm.BeliefPropagation)", "");
        AssertMeets(declared.WithNumbersOf(Assert.Single(await Editor.FixAsync("GT0001", all: false, bare))));
    }

    private static void AssertMeets(Case declared)
    {
        PlanMeter.Measured worst = declared.Worst();
        Assert.True(
            worst.Value <= declared.Limit + (Tolerance * worst.StandardError),
            $"{declared.Source} measures {worst}"
        );
    }

    [GeneratedRegex(@"TestsPerItem = (\d+), ItemsPerTest = (\d+)")]
    private static partial Regex Numbers();

    private sealed record Case(int Items, int Rounds, int Size, Regime Regime, Noise Noise, double Limit)
    {
        /// <summary>The entries that a measurement may decode in all, so that large designs get few trials.</summary>
        private const int Work = 8_000_000;

        public string Source =>
            $"[DoublyRegularDesign(Items = {Items}, TestsPerItem = {Rounds}, ItemsPerTest = {Size}), {Regime}, {Noise}, Decoder(Algorithm.BeliefPropagation)] partial class S;";

        public Case WithNumbersOf(string source)
        {
            int Number(int group) =>
                int.Parse(Numbers().Match(source).Groups[group].Value, CultureInfo.InvariantCulture);
            return this with { Rounds = Number(1), Size = Number(2) };
        }

        /// <summary>The largest of the errors that are limited.</summary>
        public PlanMeter.Measured Worst()
        {
            PlanMeter meter = new(PoolingDesign.DoublyRegular(Items, Rounds, Size, seed: 0))
            {
                UsesPlainBeliefs = true,
            };
            var measured = meter.Run(
                Regime.Prior,
                Algorithm.BeliefPropagation,
                Math.Clamp(Work / (Items * Rounds), 10, 3_000),
                Noise
            );
            return Regime switch
            {
                LinearRegime { MaxFalsePositivesPerDefective: null } => measured[Measure.Missed],
                LinearRegime => new[] { measured[Measure.Missed], measured[Measure.Named] }.MaxBy(error => error.Value),
                _ => measured[Measure.WrongRuns],
            };
        }
    }
}
