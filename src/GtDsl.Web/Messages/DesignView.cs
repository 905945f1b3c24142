using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>A design as the page draws it. Samples and pools are counted from 0.</summary>
internal sealed record DesignView(string Fingerprint, RackView Samples, RackView Pools, int[][] PoolsOf)
{
    /// <summary>The pools' names without their batch's.</summary>
    public string[] ShortNames { get; private init; } = [];

    public static DesignView Of(PoolingDesign design)
    {
        DesignWells wells = new(design);
        return new(
            design.Fingerprint,
            RackView.Of(design.Items, design.ItemName, wells.Sample, design.Matrix.ItemPlaces),
            RackView.Of(design.Tests, design.TestName, wells.Pool, design.Matrix.TestPlaces) with
            {
                Controls =
                [
                    .. design.Matrix.Batch.Controls.Select(control => new ControlView(
                        control.Well,
                        control.IsPositive
                    )),
                ],
            },
            [.. Enumerable.Range(0, design.Items).Select(item => design.TestsOf(item).ToArray())]
        )
        {
            ShortNames =
            [
                .. Enumerable.Range(0, design.Tests).Select(pool => BatchNames.ShortName(design.Matrix, pool)),
            ],
        };
    }
}

internal sealed record ControlView(string Well, bool IsPositive);

/// <summary>The size of the plates, and the name, plate and well of each thing on them.</summary>
internal sealed record RackView(int Rows, int Columns, string[] Names, string[] Plates, string[] Wells)
{
    /// <summary>The wells that each plate keeps for controls.</summary>
    public ControlView[] Controls { get; init; } = [];

    public static RackView Of(int count, Func<int, string> nameOf, Func<int, PlateWell> wellOf, Place[]? stored)
    {
        PlateSize size = stored?[0].Size ?? PlateSize.Standard;
        PlateWell[] wells = [.. Enumerable.Range(0, count).Select(wellOf)];
        return new(
            size.Rows,
            size.Columns,
            [.. Enumerable.Range(0, count).Select(nameOf)],
            [.. wells.Select(well => well.Plate)],
            [.. wells.Select(well => well.Well)]
        );
    }
}
