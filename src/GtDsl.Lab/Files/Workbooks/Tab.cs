namespace GtDsl.Lab;

/// <summary>A sheet that has not been read yet. An export's curves are far larger than its results, and are never needed.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsHidden">Whether the tab is hidden.</param>
/// <param name="Fill">Reads its cells, until the builder has enough.</param>
internal sealed record Tab(string Name, bool IsHidden, Action<SheetBuilder> Fill)
{
    /// <summary>A sheet of results with more cells is held to its limits before it is kept.</summary>
    private const int CellsKeptUnchecked = 500_000;

    /// <summary>Whether <see cref="ResultLimits"/> apply.</summary>
    public bool HoldsResults { get; init; }

    public Sheet Read()
    {
        if (HoldsResults)
        {
            SheetBuilder start = new(Name, CellsKeptUnchecked);
            Sheet sheet = Read(start);
            if (!start.HasEnough)
                return sheet;
            CheckLimits();
        }

        return Read(new(Name, long.MaxValue));
    }

    public bool IsEmpty() => Read(new(Name, enoughCells: 1)).Rows.Count == 0;

    private void CheckLimits()
    {
        int rows = 0;
        Read(new(Name, long.MaxValue, row => ResultLimits.CheckCount(++rows, row.Line)));
    }

    private Sheet Read(SheetBuilder builder) => Archive.Guard("a workbook", () =>
        {
            Fill(builder);
            return builder.Build();
        });
}
