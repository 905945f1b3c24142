namespace GtDsl.Lab;

/// <summary>A design with fewer samples. Leaving samples out only makes the others easier to tell apart.</summary>
internal static class DesignSubset
{
    /// <summary>Keeps these samples, and the pools that hold any of them. Each pool keeps its name.</summary>
    public static PoolingDesign Keep(PoolingDesign design, int[] items)
    {
        int[] pools = [.. items.SelectMany(item => design.TestsOf(item).ToArray()).Distinct().Order()];
        IncidenceBuilder builder = new();
        foreach (int item in items)
        {
            foreach (int pool in design.TestsOf(item))
                builder.Add(Array.BinarySearch(pools, pool));
            builder.EndRow();
        }

        if (pools.Length == 0)
        {
            throw new OptionException($"{SampleListOption.SparePlaces} would leave no sample in any pool");
        }

        return new(
            new NamedMatrix(
                builder.Build(pools.Length),
                [.. items.Select(design.ItemName)],
                [.. pools.Select(design.TestName)]
            )
            {
                Batch = design.Matrix.Batch,
            }
        );
    }
}
