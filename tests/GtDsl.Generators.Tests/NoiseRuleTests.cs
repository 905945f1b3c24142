using Microsoft.CodeAnalysis;

namespace GtDsl.Generators.Tests;

public class NoiseRuleTests
{
    private const string BP = "Decoder(Algorithm.BeliefPropagation)";
    private const string Assay = "Noise(Sensitivity = 0.95, Specificity = 0.99)";
    private const string Screen = "DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)";

    [Theory]
    [InlineData("Comp")]
    [InlineData("DD")]
    [InlineData("Scomp")]
    [InlineData("Smallest")]
    public void ADecoderThatBelievesEveryTestIsToldWhatItMisses(string decoder)
    {
        Build build = Declare($"{Screen}, {Assay}, Decoder(Algorithm.{decoder})");
        Assert.Equal(["GT1016"], build.Ids);
        Assert.Contains("at least 48.7% of them", build.Message("GT1016"));
        Assert.Equal($"Algorithm.{decoder}", Build.TextAt(build.Single("GT1016")));
    }

    [Theory]
    [InlineData($"{Screen}, Noise(Sensitivity = 1, Specificity = 0.9), Decoder(Algorithm.Comp)")]
    [InlineData($"{Screen}, Noise(Sensitivity = 1, Specificity = 1), Decoder(Algorithm.DD)")]
    [InlineData(
        $"DoublyRegularDesign(Items = 96, TestsPerItem = 1, ItemsPerTest = 1), {Assay}, Decoder(Algorithm.Comp)"
    )]
    public void NotWhereTheNoiseCantHurtIt(string attributes) => Assert.Empty(Declare(attributes).Ids);

    /// <summary>(0.95 × log₂ C(10,000, 100) − 1) / 0.816172 is 933.7, with the capacity found by numerical maximisation.</summary>
    [Theory]
    [InlineData(933, true)]
    [InlineData(934, false)]
    public void TheCapacityBoundTurnsWhereItShould(int tests, bool isBelow)
    {
        Build build = Declare(
            $"ConstantColumnDesign(Items = 10_000, TestsPerItem = 6, Tests = {tests}), SublinearRegime(Defectives = 100), {Assay}"
        );
        Assert.Equal(isBelow, build.Ids.Contains("GT1017"));
    }

    [Theory]
    [InlineData(18, new string[0])]
    [InlineData(33, new[] { "GT1010" })]
    public void WeakSamplesAreHeldToTheTarget(int meanCt, string[] ids)
    {
        Build build = Declare(
            "DoublyRegularDesign(Items = 384, TestsPerItem = 10, ItemsPerTest = 24), SublinearRegime(Defectives = 4), "
                + $"CtAssay(DetectionLimit = 37.5, MeanCt = {meanCt}, CtSpread = 4), {BP}, Experiment(Trials = 10)"
        );
        Assert.Equal(ids, build.Ids);
    }

    [Theory]
    [InlineData("DetectionLimit = 37.5, MeanCt = 26", "needs DetectionLimit, MeanCt and CtSpread")]
    [InlineData("DetectionLimit = 37.5, MeanCt = 2, CtSpread = 5", "MeanCt must be from 12 to 40")]
    [InlineData("DetectionLimit = 37.5, MeanCt = 26, CtSpread = 5", "too weak for a pool of 69")]
    public void ACtAssayIsChecked(string arguments, string message)
    {
        Build build = Declare($"{Screen}, CtAssay({arguments}), Decoder(Algorithm.DD)");
        Assert.Contains(message, build.Message(Assert.Single(build.Ids)));
    }

    [Fact]
    public void TheTheoremsGiveWayToSimulation()
    {
        Build With(int rounds) =>
            Declare(
                $"DoublyRegularDesign(Items = 384, TestsPerItem = {rounds}, ItemsPerTest = 24), SublinearRegime(Defectives = 4), {Assay}, {BP}"
            );

        Assert.Equal(["GT1010"], With(4).Ids);
        Assert.Equal(DiagnosticSeverity.Info, With(4).Single("GT1019").Severity);
        Assert.Empty(With(10).Ids);
        Assert.Contains(
            "don't cover noise",
            With(10).Output.GetTypeByMetadataName("S").GetDocumentationCommentXml().Replace("&apos;", "'")
        );
    }

    [Fact]
    public void ACertificateDoesNotCoverNoise() =>
        Assert.Contains(
            "GT1010",
            Declare(
                $"ReedSolomonDesign(Items = 384, TestsPerItem = 5, FieldSize = 8), SublinearRegime(Defectives = 2, MaxErrorProbability = 0.001), {Assay}, {BP}"
            ).Ids
        );

    [Fact]
    public void BeliefPropagationAsksForAPrior() =>
        Assert.Contains("0.0101", Declare($"{Screen}, {Assay}, {BP}").Message("GT1018"));

    [Fact]
    public void ANoisyPlanRaisesNoWarning()
    {
        Regime[] regimes =
        [
            new SublinearRegime(3),
            new LinearRegime(0.01) { MaxFalseNegativeRate = 0.1, MaxFalsePositivesPerDefective = 0.1 },
        ];
        PlanOptions options = new() { Noise = Noise.Parse("1:0.99,10:0.95,32:0.88", 0.99) };
        Assert.All(regimes, regime =>
            Assert.Empty(Build.Of(Planner.Plan(192, regime, options).ToAttributes() + " partial class S;").Ids)
        );
    }

    [Fact]
    [Trait("Suite", "Long")]
    public void ExtremeAssaysCrashNothing()
    {
        string[] sizes =
        [
            "Items = 2, TestsPerItem = 1, ItemsPerTest = 2",
            "Items = 64, TestsPerItem = 1_000, ItemsPerTest = 64",
            "Items = 100_000_000, TestsPerItem = 9, ItemsPerTest = 20",
        ];
        string[] assays =
        [
            "Sensitivity = 1e-6, Specificity = 1",
            "Sensitivity = 1, Specificity = 1e-6",
            "Sensitivity = 0.500001, Specificity = 0.5",
        ];
        string[] regimes =
        [
            "SublinearRegime(Defectives = 1, MaxErrorProbability = 1e-300)",
            "LinearRegime(Prevalence = 1e-320, MaxFalseNegativeRate = 0.1)",
        ];
        var declarations =
            from size in sizes
            from assay in assays
            from regime in regimes
            select $"[DoublyRegularDesign({size}), Noise({assay}), {regime}, {BP}]";

        Build build = Build.Of(
            string.Concat(declarations.Select((attributes, index) => $"{attributes} partial class S{index};\n"))
        );

        Assert.Equal(18, build.Generated.Length);
        Assert.All(build.Diagnostics, diagnostic => Assert.DoesNotContain("NaN", diagnostic.ToString()));
    }

    private static Build Declare(string attributes) => Build.Of($"[{attributes}] partial class S;");
}
