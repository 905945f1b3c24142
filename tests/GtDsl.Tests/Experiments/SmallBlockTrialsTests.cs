using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics;

namespace GtDsl.Tests;

/// <summary>Stored results depend on every draw, so trials in lanes must count just as they do one at a time.</summary>
[Trait("Suite", "Behaviour")]
public class SmallBlockTrialsTests
{
    private const int Lanes = 8;

    [Needs(Instructions.Avx512)]
    public void EverySumIsThatOfTrialsRunAlone()
    {
        // A plate; full pools; every item defective; one pool; the largest bytes; and intruders on both sides of the limit.
        List<(int Items, int Rounds, int Size, int Defectives)> shapes =
        [
            (384, 6, 48, 4),
            (12, 4, 3, 8),
            (5, 3, 2, 5),
            (9, 2, 9, 1),
            (65_025, 3, 255, 8),
            (384, 2, 48, 4),
            (96, 1, 16, 1),
        ];
        Random random = new(1);
        while (shapes.Count < 150)
        {
            int size = random.Next(1, random.Next(2, 256));
            int items = random.Next(size, (size * random.Next(1, 40)) + 1);
            shapes.Add((items, random.Next(1, 9), size, random.Next(1, Math.Min(items, 8) + 1)));
        }

        int compared = 0;
        foreach ((int items, int rounds, int size, int defectives) in shapes)
        {
            DoublyRegularBlueprint design = new(items, rounds, size);
            Prior prior = Prior.Exactly(defectives);
            if (SmallBlockTrials.For(design, prior) is not { } inLanes)
                continue;

            MatrixFreeTrials alone = new(design, new BlockTrial(design), prior, Lineup.Of([]));
            Assert.Equal(Sums(alone, design), Sums(inLanes, design));
            compared++;
        }

        Assert.InRange(compared, 100, shapes.Count);
    }

    [Needs(Instructions.Avx512)]
    public void OnlyTrialsThatFitALaneAreRunInOne()
    {
        Assert.NotNull(SmallBlockTrials.For(new DoublyRegularBlueprint(65_025, 4, 255), Prior.Exactly(8)));
        Assert.Null(SmallBlockTrials.For(new DoublyRegularBlueprint(65_025, 4, 255), Prior.Exactly(9)));
        Assert.Null(SmallBlockTrials.For(new DoublyRegularBlueprint(65_026, 4, 255), Prior.Exactly(8)));
        Assert.Null(SmallBlockTrials.For(new DoublyRegularBlueprint(2_560, 9, 256), Prior.Exactly(2)));
        Assert.Null(SmallBlockTrials.For(new DoublyRegularBlueprint(384, 6, 48), Prior.Independent(0.01)));
    }

    [Needs(Instructions.Avx512)]
    public void ADrawThatIsNotInDoubtIsTheScalarOne()
    {
        const int Count = 2_000 * Lanes;
        Random random = new(1);
        foreach (int population in (int[])[0, 1, 70, 380, 5_000, 65_536])
        {
            long[] marked = [.. Enumerable.Range(0, Count).Select(_ => random.NextInt64(population + 1))];
            long[] drawn = [.. Enumerable.Range(0, Count).Select(_ => random.NextInt64(population + 1))];
            TrialRandom[] alone = [.. marked.Select(_ => new TrialRandom((ulong)random.NextInt64()))];
            TrialRandom[] inLanes = [.. alone];
            long[] values = [.. drawn];
            long[] inDoubt = new long[Count];

            new HypergeometricLanes(population, Count / Lanes).Draw(
                InVectors(marked),
                InVectors(values),
                MemoryMarshal.Cast<TrialRandom, TrialRandom.Lanes>(inLanes.AsSpan()),
                InVectors(inDoubt)
            );

            int[] sure = [.. Enumerable.Range(0, Count).Where(at => inDoubt[at] == 0)];
            Assert.InRange(sure.Length, 0.99 * Count, Count);
            Assert.DoesNotContain(sure, at =>
                values[at] != DiscreteSampler.Hypergeometric(population, marked[at], drawn[at], ref alone[at])
                || inLanes[at].Next() != alone[at].Next()
            );
        }
    }

    /// <summary>The series are worst where factorials are tiny, and where they are huge.</summary>
    [Needs(Instructions.Avx512)]
    public void TheSeriesNeverErrByAsMuchAsTheDoubt()
    {
        foreach (
            (int population, int marked, int drawn) in new[]
            {
                (66, 33, 33),
                (380, 188, 40),
                (65_536, 33, 33),
                (65_536, 32_768, 32_768),
            }
        )
        {
            HatLanes hat = new(population, Vector512.Create<long>(marked), Vector512.Create<long>(drawn));
            double[] errors =
            [
                .. Enumerable
                    .Range(0, drawn + 1)
                    .Select(value =>
                        hat.Rarity(Vector512.Create<double>(value))[0]
                        - new[] { value, marked - value, drawn - value, population - marked - drawn + value }.Sum(
                            SpecialFunctions.FactorialLn
                        )
                    ),
            ];

            Assert.InRange(errors.Max() - errors.Min(), 0, HatLanes.Doubt);
        }
    }

    private static Span<Vector512<long>> InVectors(Span<long> values) =>
        MemoryMarshal.Cast<long, Vector512<long>>(values);

    /// <summary>The runs start and end in the middle of vectors and batches.</summary>
    private static string[] Sums(ITrialRunner runner, Blueprint design)
    {
        PointTally tally = new(Lineup.Of([]), isNoisy: false);
        TrialStreams streams = TrialStreams.ByNumber(seed: 1, point: "");
        runner.Run(streams, first: 0, count: 3, tally);
        runner.Run(streams, first: 1_001, count: 300, tally);
        return
        [
            .. tally
                .Stored()
                .Select(stored => (stored.Name, Sums: tally.InSlot(stored.Slot)))
                .Select(each =>
                    $"{design.Items} {each.Name}: {each.Sums.NonZero} {each.Sums.Max} {each.Sums.LeastNonZero} {each.Sums.Sum} {each.Sums.SumOfSquares} {each.Sums.SumTimesDefectives}"
                ),
        ];
    }
}
