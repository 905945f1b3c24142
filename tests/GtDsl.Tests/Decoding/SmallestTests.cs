using System.Globalization;
using System.Numerics;

namespace GtDsl.Tests;

public partial class SmallestTests
{
    /// <summary>Any matrix and any results, with empty rows, twins, wrong pools and missing ones.</summary>
    [Fact]
    public void TheTiesAreThoseThatBruteForceFinds()
    {
        Random random = new(1);
        int withTies = 0;
        for (int round = 0; round < 600; round++)
        {
            PoolingDesign design = SmallMatrix(random);
            PoolResult[] results = [.. Enumerable.Range(0, design.Tests).Select(_ => RandomResult(random))];
            SmallestExplanations found = design.FindSmallest(results, new() { MaxSets = 10_000 });

            Assert.True(found.IsProven && found.IsComplete);
            Assert.Equal(BruteForce(design, results).Order(), found.Sets.Select(AsBits).Order());
            withTies += found.Sets.Count > 1 ? 1 : 0;
        }

        Assert.InRange(withTies, 100, 500);
    }

    /// <summary>Small remainders never reach the general search unless it is called by itself.</summary>
    [Fact]
    public void TheGeneralSearchAgreesWithBruteForce()
    {
        Random random = new(2);
        CoverSearch search = new();
        for (int round = 0; round < 600; round++)
        {
            PoolingDesign design = SmallMatrix(random);
            byte[] unexplained = [.. Enumerable.Repeat((byte)1, design.Tests)];
            int[] items = [.. Enumerable.Range(0, design.Items)];
            int[] chosen = new int[design.Items];
            int size = search.Choose(design.ByItem, unexplained, items, chosen, long.MaxValue);

            Assert.True(search.IsFinished);
            Assert.Contains(
                AsBits(chosen[..size]),
                BruteForce(design, [.. Enumerable.Repeat(PoolResult.Positive, design.Tests)])
            );
        }
    }

    [Fact]
    public void GeneratedRunTimeAndBatchDecodersGiveTheSameSet()
    {
        Random random = new(3);
        foreach (
            (IDecoder generated, int most) in new[]
            {
                (Plate.Smallest, 8),
                (Wide.Smallest, 75),
                (Ragged.Smallest, 9),
                (FromFile.Smallest, 4),
            }
        )
        {
            PoolingDesign design = generated.Design;
            bool[][] readouts =
            [
                .. Enumerable.Range(0, 70).Select(_ => Readout(design, random.Next(most + 1), random)),
            ];
            ReadoutBatch batch = new(design);
            ResultBatch results = new(design);
            batch.Load(readouts);
            generated.Decode(batch, results);
            for (int at = 0; at < readouts.Length; at++)
            {
                int[] found = generated.Decode(readouts[at]);
                Assert.Equal(readouts[at], design.Encode(found));
                Assert.Equal(found, design.CreateDecoder(Algorithm.Smallest).Decode(readouts[at]));
                Assert.Equal(found, design.FindSmallest(readouts[at], new() { MaxSets = 1 }).Items);
                Assert.Equal(found, results[at].ToArray());
                Assert.InRange(found.Length, 0, design.CreateDecoder(Algorithm.Scomp).Decode(readouts[at]).Length);
            }
        }
    }

    [Fact]
    public void ASearchThatIsStoppedSaysSoAndStillExplainsTheReadout()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(5_000, 8, 50);
        bool[] allPositive = [.. Enumerable.Repeat(true, design.Tests)];
        SmallestExplanations found = design.FindSmallest(allPositive);

        Assert.False(found.IsProven || found.IsComplete);
        Assert.Equal(allPositive, design.Encode([.. Assert.Single(found.Sets)]));
        Assert.Equal(found.Items, design.CreateDecoder(Algorithm.Smallest).Decode(allPositive));
        Assert.InRange(found.Items.Count, 100, design.CreateDecoder(Algorithm.Scomp).Decode(allPositive).Length);
        Assert.Throws<OperationCanceledException>(() =>
            design.FindSmallest(
                allPositive,
                new() { WorkLimit = long.MaxValue, CancellationToken = new(canceled: true) }
            )
        );
    }

    [Theory]
    [InlineData(7, false)]
    [InlineData(8, true)]
    public void AListOfTiesThatIsCutShortSaysSo(int maxSets, bool isComplete)
    {
        PoolingDesign threePairs = PoolingDesign.FromTests(
            6,
            [
                [0, 1],
                [2, 3],
                [4, 5],
            ]
        );
        SmallestExplanations found = threePairs.FindSmallest([true, true, true], new() { MaxSets = maxSets });

        Assert.True(found.IsProven);
        Assert.Equal(isComplete, found.IsComplete);
        Assert.Equal(maxSets, found.Sets.Select(AsBits).Distinct().Count());
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        bool[] outcomes = new bool[Plate.Tests];
        Assert.Throws<ArgumentException>(() => Plate.Design.FindSmallest([true]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Plate.Design.FindSmallest(outcomes, new() { MaxSets = 0 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Plate.Design.FindSmallest(outcomes, new() { WorkLimit = 0 }));
    }

    [Fact]
    public void SteadyStateAllocatesNothing()
    {
        Random random = new(4);
        bool[][] readouts =
        [
            .. Enumerable.Range(40, 40).Select(defectives => Readout(Wide.Design, defectives, random)),
        ];
        int[] destination = new int[Wide.Items];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (bool[] readout in readouts)
                Wide.Smallest.Decode(readout, destination);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Math.Min(Allocated(), Allocated()));
    }

    /// <summary>A tie is won with a chance of one in its number of sets. 4,000 trials each give a standard error below 0.011.</summary>
    [Fact]
    public void ExperimentsMeasureTheChanceOfWinningTheTie()
    {
        const int Trials = 4_000;
        DesignParameters parameters = DesignParameters.DoublyRegular(60, 3, 10);
        PoolingDesign fixedDesign = PoolingDesign.Create(parameters, seed: -1);
        Random random = new(5);
        double ChanceOfSuccess(PoolingDesign design)
        {
            SmallestExplanations found = design.FindSmallest(Readout(design, 3, random), new() { MaxSets = 10_000 });
            return found.Items.Count == 3 ? 1.0 / found.Sets.Count : 0;
        }

        ExperimentResult result = new Experiment([
            ExperimentPoint.FreshDesigns(parameters, Prior.Exactly(3)),
            ExperimentPoint.ThisMatrix(fixedDesign, Prior.Exactly(3)),
        ])
        {
            Trials = Trials,
            Decoders = [Algorithm.Scomp, Algorithm.Smallest],
        }.Run();

        IEnumerable<int> seeds = Enumerable.Range(0, Trials);
        Assert.Equal(
            seeds.Average(seed => ChanceOfSuccess(PoolingDesign.Create(parameters, seed))),
            result.Rows[1].SuccessRate.Value,
            0.035
        );
        Assert.Equal(seeds.Average(_ => ChanceOfSuccess(fixedDesign)), result.Rows[3].SuccessRate.Value, 0.035);
        Assert.All(result.Rows, row => Assert.Equal(0, row.StoppedTrials));
        Assert.Equal(result.ToJson(), ExperimentResult.FromJson(result.ToJson()).ToJson());
    }

    [Fact]
    public void ExperimentsCountTheTrialsThatWereNotProven()
    {
        DesignParameters hopeless = DesignParameters.DoublyRegular(2_000, 6, 50);
        ExperimentResult result = new Experiment([
            ExperimentPoint.FreshDesigns(hopeless, Prior.Exactly(200)),
            ExperimentPoint.ThisMatrix(PoolingDesign.Create(hopeless), Prior.Exactly(200)),
        ])
        {
            Trials = 2,
            Decoders = [Algorithm.DD, Algorithm.Smallest],
        }.Run();

        Assert.Equal([0, 2, 0, 2], ExperimentResult.FromJson(result.ToJson()).Rows.Select(row => row.StoppedTrials));
        Assert.Contains("Smallest stopped at its work limit in 4 trials", result.ToString());
        Assert.EndsWith(",stopped_trials", result.ToCsv().Split('\n')[0]);
    }

    [LabFact]
    public void FourSetsTieOnTheCornData()
    {
        PoolingDesign design = PoolingDesign.Load(LabData.PathOf("corn/design.csv"));
        bool[] outcomes =
        [
            .. File.ReadLines(LabData.PathOf("corn/pools.csv"))
                .Skip(1)
                .Select(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture) > 2.86),
        ];
        SmallestExplanations found = design.FindSmallest(outcomes);

        Assert.True(found.IsProven && found.IsComplete);
        Assert.Equal([6, 6, 6, 6], found.Sets.Select(set => set.Count));
        Assert.Contains(
            "s1 s19 s42 s44 s45 s47",
            found.Sets.Select(set => string.Join(' ', set.Select(design.ItemName)))
        );
    }

    private static bool[] Readout(PoolingDesign design, int defectives, Random random)
    {
        int[] items = [.. Enumerable.Range(0, design.Items)];
        random.Shuffle(items);
        return design.Encode(items.AsSpan(0, defectives));
    }

    private static PoolingDesign SmallMatrix(Random random)
    {
        int items = random.Next(1, 14);
        double density = 0.1 + (0.3 * random.NextDouble());
        return PoolingDesign.FromTests(
            items,
            [
                .. Enumerable
                    .Range(0, random.Next(1, 20))
                    .Select(_ => Enumerable.Range(0, items).Where(_ => random.NextDouble() < density).ToArray()),
            ]
        );
    }

    private static PoolResult RandomResult(Random random) =>
        random.Next(12) switch
        {
            0 => PoolResult.Negative,
            1 => PoolResult.NoResult,
            _ => PoolResult.Positive,
        };

    private static int AsBits(IEnumerable<int> items) => items.Sum(item => 1 << item);

    /// <summary>Tries every set of items, each as the bits of a number.</summary>
    private static int[] BruteForce(PoolingDesign design, PoolResult[] results)
    {
        int[] Pools(PoolResult result) =>
            [
                .. Enumerable
                    .Range(0, design.Tests)
                    .Where(test => results[test] == result)
                    .Select(test => AsBits(design.ItemsIn(test).ToArray())),
            ];
        int cleared = Pools(PoolResult.Negative).Aggregate(0, (all, pool) => all | pool);
        int[] explainable = [.. Pools(PoolResult.Positive).Where(pool => (pool & ~cleared) != 0)];
        return
        [
            .. Enumerable
                .Range(0, 1 << design.Items)
                .Where(set => (set & cleared) == 0 && explainable.All(pool => (pool & set) != 0))
                .GroupBy(set => BitOperations.PopCount((uint)set))
                .MinBy(size => size.Key),
        ];
    }

    [DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 55, Seed = 1), Decoder(Algorithm.Smallest)]
    private static partial class Plate;

    [DoublyRegularDesign(Items = 3_000, TestsPerItem = 5, ItemsPerTest = 25, Seed = 1), Decoder(Algorithm.Smallest)]
    private static partial class Wide;

    [BernoulliDesign(Items = 200, TestsPerItem = 5, Tests = 50, Seed = 1), Decoder(Algorithm.Smallest)]
    private static partial class Ragged;

    [MatrixDesign("irregular.csv"), Decoder(Algorithm.Smallest)]
    private static partial class FromFile;
}
