namespace GtDsl.Lab;

/// <summary>Finds the pools in a file by the wells that the design gave them. Where they stand on several plates, the file is of the one that is named.</summary>
internal sealed class WellMatcher(
    Export export,
    PoolingDesign design,
    NameLookup names,
    ResultsOptions options,
    string? plateName
)
{
    private static Mention ByNames => ResultsOption.Match.SetTo(PoolMatch.Names);

    public SortedWells Sort()
    {
        DesignWells layout = new(design);
        Dictionary<string, int> poolIn = PoolsByWell(layout);
        string assumed = layout.PoolWellsAreAssumed ? ", taken to fill a plate of 96 down its columns" : "";
        string ofPlate = plateName is null ? "" : $" of {Format.Quote(plateName)}";
        string first = layout.Pool(poolIn.Values.Min()).Well;
        string last = layout.Pool(poolIn.Values.Max()).Well;
        SortedWells sorted = new() { Method = $"found by their wells, {first} to {last}{ofPlate}{assumed}" };

        ControlNames controls = new(options);
        HashSet<(string Run, string Well, string Target, string Dye)> seen = [];
        foreach (Measurement well in WithLetteredWells(sorted.Warnings))
        {
            ControlKind? control = controls.Kind(well.Role, well.Name);
            if (poolIn.TryGetValue(well.Well, out int pool))
            {
                CheckAgrees(well, pool, control);
                if (!seen.Add((well.Run, well.Well, well.Target, well.Dye)))
                {
                    throw well.Error(
                        $"The well {well.Well} is listed twice; to match by wells, keep one plate in a file"
                    );
                }

                sorted.Matched.Add((pool, well));
            }
            else if (NamedPool(well) is int named)
            {
                throw Disagreement(well, $"has pool {Format.Quote(names.NameOf(named))} in {layout.Pool(named).Well}");
            }
            else if (control is not null)
            {
                sorted.Controls.Add((control.Value, well));
            }
            else
            {
                sorted.Others.Add(well);
            }
        }

        if (options.OtherWells == OtherWells.Refuse && sorted.Others.Find(IsInUse) is { } stranger)
        {
            throw SortedWells.AskToSkip(stranger.Error($"The design has no pool in the well {stranger.Label}"));
        }

        if (
            Enumerable
                .Range(0, design.Tests)
                .Any(pool =>
                    WellName.Parse(design.TestName(pool)) is { } name && poolIn.GetValueOrDefault(name, pool) != pool
                )
        )
        {
            sorted.Warnings.Add(
                $"Some pools are named like wells, but stand in others. To go by their names, set {ResultsOption.PoolColumn} in place of {ResultsOption.Match.SetTo(PoolMatch.Wells)}."
            );
        }

        return sorted;
    }

    /// <summary>An instrument lists empty wells too, with no name and no signal. In a grid, somebody typed whatever is there.</summary>
    private bool IsInUse(Measurement well)
    {
        ResultValue? value = ResultValue.Parse(well.Value);
        if (well.Name.Length > 0 || (export.IsGrid && value?.Kind != ValueKind.Blank))
            return true;
        if (value is { Kind: ValueKind.Number, Number: double number })
            return number > (options.PositiveAbove ?? 0) && number < (options.CtCutoff ?? double.PositiveInfinity);
        return value?.Kind == ValueKind.Positive;
    }

    private Dictionary<string, int> PoolsByWell(DesignWells layout)
    {
        if (layout.HasSeveralPoolPlates && plateName is null)
        {
            throw new FileContentException(
                0,
                "The design's pools stand on several plates, so a well does not tell a pool"
            ).Suggesting("; give a file for each plate in their order, or name the pools and set", ByNames);
        }

        return Enumerable
            .Range(0, design.Tests)
            .Where(pool => plateName is null || layout.Pool(pool).Plate == plateName)
            .ToDictionary(pool => layout.Pool(pool).Well);
    }

    private IEnumerable<Measurement> WithLetteredWells(List<Sentence> warnings)
    {
        List<Measurement> wells = export.Measurements;
        if (wells.Exists(well => WellName.Parse(well.Well) is not null))
            return wells;

        int highest = wells.Max(well => WellName.Number(well.Well)) ?? 0;
        if (highest == 0 || highest > PlateSize.Largest.Wells || export.Instrument is { NumbersTubes: true })
        {
            throw new FileContentException(0, "The file has no column of wells, such as A1").Suggesting(
                "; name the pools, and set",
                ByNames
            );
        }

        PlateSize plate = design.Matrix.TestPlaces?[0].Size ?? PlateSize.Standard;
        int columns = (highest <= plate.Wells ? plate : PlateSize.Largest).Columns;
        warnings.Add(
            $"The file numbers its wells. They are taken to run along rows of {columns}, so that well {columns + 1} is B1."
        );
        return wells.Select(well =>
            WellName.Number(well.Well) is int number ? well with { Well = WellName.OfNumber(number, columns) } : well
        );
    }

    /// <summary>The pool whose very name a well has, unless that is only the well's own name or a number that software gave it.</summary>
    private int? NamedPool(Measurement well) =>
        WellName.Parse(well.Name) == well.Well || Cell.Number(well.Name) is not null
            ? null
            : names.FindExactly(well.Name);

    private void CheckAgrees(Measurement well, int pool, ControlKind? control)
    {
        int? named = names.FindExactly(well.Name) == pool ? pool : NamedPool(well);
        if (named is null ? control is not null : named != pool)
            throw Disagreement(well, $"has pool {Format.Quote(names.NameOf(pool))} there");
    }

    private static QuestionException Disagreement(Measurement well, string inDesign) =>
        well.Error(
                $"The file has {Format.Quote(well.Name.Length > 0 ? well.Name : well.Role)} in {Format.Printable(well.Well)}, but the design {inDesign}"
            )
            .Suggesting("; to go by the names, set", ByNames);
}
