namespace GtDsl.Lab;

/// <summary>
/// Where a design's samples and pools stand. A design that stores no wells is taken to fill plates of 96 down their columns,
/// as <see cref="BenchLayout"/> does unless told otherwise.
/// </summary>
public sealed class DesignWells
{
    private readonly PoolingDesign _design;

    /// <summary>The wells of a design that was read from a file, or that <see cref="BenchLayout.Design"/> gave.</summary>
    public DesignWells(PoolingDesign design)
    {
        ArgumentNullException.ThrowIfNull(design);
        _design = design;
    }

    /// <summary>Whether the design stores no wells for its samples.</summary>
    public bool SampleWellsAreAssumed => _design.Matrix.ItemPlaces is null;

    /// <summary>Whether the design stores no wells for its pools.</summary>
    public bool PoolWellsAreAssumed => _design.Matrix.TestPlaces is null;

    internal string[] PoolPlates => [.. Enumerable.Range(0, _design.Tests).Select(pool => Pool(pool).Plate).Distinct()];

    internal bool HasSeveralPoolPlates =>
        Enumerable.Range(0, _design.Tests).Any(pool => Pool(pool).Plate != Pool(0).Plate);

    /// <summary>The well of a sample, counted from 0.</summary>
    public PlateWell Sample(int item)
    {
        Require.Index(item, _design.Items);
        return new(_design.Matrix.ItemPlaces?[item] ?? Plate.Standard.Across(Plate.SamplePrefix, item));
    }

    /// <summary>The well of a pool, counted from 0.</summary>
    public PlateWell Pool(int test)
    {
        Require.Index(test, _design.Tests);
        return new(_design.Matrix.TestPlaces?[test] ?? Plate.Standard.Across(Plate.PoolPrefix, test));
    }
}
