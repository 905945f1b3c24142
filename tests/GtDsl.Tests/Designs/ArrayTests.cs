namespace GtDsl.Tests;

[ArrayDesign(Items = 110, Rows = 8, Columns = 12), Decoder(Algorithm.DD)]
internal static partial class PlateAndABit;

public class ArrayTests
{
    [Theory]
    [InlineData(96, 8, 12)]
    [InlineData(110, 8, 12)]
    [InlineData(99, 8, 12)]
    [InlineData(5, 1, 3)]
    [InlineData(1, 4, 6)]
    public void ThePoolsAreEachPlatesRowsAndThenItsColumns(int items, int rows, int columns)
    {
        DesignParameters parameters = DesignParameters.Array(items, rows, columns);
        PoolingDesign design = PoolingDesign.Create(parameters, seed: 0);

        int[][] expected =
        [
            .. Enumerable
                .Range(0, items)
                .Chunk(rows * columns)
                .SelectMany(plate =>
                    plate.GroupBy(item => item % rows).Select(row => row.ToArray()).Concat(plate.Chunk(rows))
                ),
        ];
        Assert.Equal(expected, Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray()));
        Assert.Equal(expected.Length, parameters.Tests);
        Assert.Equal(expected.Max(pool => pool.Length), parameters.Blueprint.LargestPool);
    }

    [Fact]
    public void TheAttributeDeclaresTheSameMatrix() =>
        Assert.Equal(
            PoolingDesign.Create(DesignParameters.Array(110, 8, 12), seed: 0).Fingerprint,
            PlateAndABit.Design.Fingerprint
        );

    /// <summary>Against 20,000 batches, whose mean retests have a standard error under 0.07.</summary>
    [Theory]
    [InlineData(96, 1.0, 1.0)]
    [InlineData(110, 1.0, 1.0)]
    [InlineData(110, 0.9, 0.95)]
    public void ThePlannersCostIsWhatBatchesTake(int items, double sensitivity, double specificity)
    {
        const int Batches = 20_000;
        const double Prevalence = 0.03;
        PlanOptions options = new() { Noise = new(sensitivity, specificity) };
        PlanRow row = ArrayPlans.RowFor(
            PlanRequest.Of(items, new LinearRegime(Prevalence) { MaxFalseNegativeRate = 0.05 }, options),
            options
        );
        PoolingDesign design = PoolingDesign.Create(row.Design, seed: 0);
        Random random = new(1);

        long retests = 0;
        for (int batch = 0; batch < Batches; batch++)
        {
            bool[] truth = design.Encode([.. Enumerable.Range(0, items).Where(_ => random.NextDouble() < Prevalence)]);
            PoolResult Read(bool holds) =>
                random.NextDouble() < (holds ? sensitivity : 1 - specificity)
                    ? PoolResult.Positive
                    : PoolResult.Negative;
            Classification calls = design.Classify([.. truth.Select(Read)]);
            retests += calls.Unresolved.Count + (sensitivity < 1 ? calls.Positive.Count : 0);
        }

        Assert.Equal((double)retests / Batches, row.Retests, tolerance: 0.25);
    }
}
