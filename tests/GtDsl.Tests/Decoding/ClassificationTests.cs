namespace GtDsl.Tests;

public class ClassificationTests
{
    /// <summary>Every readout of a small design, missing pools included, against every defective set that could give it.</summary>
    [Fact]
    public void CallsAreExactlyWhatBruteForceCanProve()
    {
        PoolingDesign design = PoolingDesign.FromTests(
            7,
            [
                [0, 1, 2],
                [2, 3],
                [0, 3, 4],
                [1, 4, 5],
                [5],
                [],
            ]
        );
        int[][] sets =
        [
            .. Enumerable
                .Range(0, 1 << 7)
                .Select(mask => Enumerable.Range(0, 7).Where(item => (mask >> item & 1) == 1).ToArray()),
        ];
        for (int code = 0; code < 729; code++)
        {
            PoolResult[] results =
            [
                .. Enumerable.Range(0, 6).Select(test => (PoolResult)(code / (int)Math.Pow(3, test) % 3)),
            ];
            int[][] fitting =
            [
                .. sets.Where(set =>
                    design
                        .Encode(set)
                        .Zip(results)
                        .All(pair =>
                            pair.Second == PoolResult.NoResult || pair.First == (pair.Second == PoolResult.Positive)
                        )
                ),
            ];

            Classification calls = design.Classify(results);

            Assert.Equal(
                Enumerable.Range(0, 7),
                calls.Positive.Concat(calls.Unresolved).Concat(calls.Negative).Order()
            );
            Assert.Equal(
                Enumerable.Range(0, 6).Where(test => results[test] == PoolResult.NoResult),
                calls.PoolsWithoutResult
            );
            Assert.Equal(fitting.Length == 0, calls.UnexplainedPools.Count > 0);
            if (fitting.Length == 0)
                continue;
            Assert.Equal(Enumerable.Range(0, 7).Where(item => fitting.All(set => set.Contains(item))), calls.Positive);
            Assert.Equal(Enumerable.Range(0, 7).Where(item => !fitting.Any(set => set.Contains(item))), calls.Negative);
        }
    }

    [Fact]
    public void ABatchAnswersForOneItemWithoutUnpacking()
    {
        PoolingDesign design = Shapes.Plate.Design;
        ReadoutBatch batch = new(design);
        ResultBatch results = new(design);
        batch.Load([.. Enumerable.Range(0, 200).Select(item => design.Encode([item]))]);
        Shapes.Plate.DD.Decode(batch, results);
        Assert.All(Enumerable.Range(0, 200), lane =>
            Assert.Equal([lane], Enumerable.Range(0, 384).Where(item => results.Contains(lane, item)))
        );
    }
}
