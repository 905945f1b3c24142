namespace GtDsl.Lab;

/// <summary>Finds the pools in a file by their names.</summary>
internal sealed class NameMatcher(Export export, NameLookup names, ResultsOptions options)
{
    public SortedWells Sort()
    {
        SortedWells sorted = new()
        {
            Method =
                export.NameHeading.Length > 0 ? $"named in the column {Format.Quote(export.NameHeading)}" : "by name",
        };
        ControlNames controls = new(options);
        foreach (Measurement well in export.Measurements)
        {
            ControlKind? control = controls.Kind(well.Role, well.Name);
            if (Find(well, control is not null) is int index)
                sorted.Matched.Add((index, well));
            else if (control is not null)
                sorted.Controls.Add((control.Value, well));
            else
                sorted.Others.Add(well);
        }

        Measurement? stranger = sorted.Others.Find(well => well.Name.Length > 0);
        if (
            sorted.Matched.Count == 0
            && names.ArePools
            && export.Measurements.Exists(well => WellName.Parse(well.Well) is not null)
        )
        {
            throw OnlyWellsTell(stranger);
        }

        if (stranger is not null && (options.OtherWells == OtherWells.Refuse || sorted.Matched.Count == 0))
            throw Unknown(stranger, mayIgnore: sorted.Matched.Count > 0);

        sorted.Warnings.AddRange(Doubts(sorted));
        return sorted;
    }

    /// <summary>
    /// A pool's very name is always that pool. A likeness is not enough where an instrument says that the well is a control,
    /// as for a standard called "1", or where the name is merely the well's own, as "P1" is on a plate of 384.
    /// </summary>
    private int? Find(Measurement well, bool isControl)
    {
        if (well.Name.Length == 0)
            return null;

        bool needsVeryName = export.Kind is not null && (isControl || WellName.Parse(well.Name) == well.Well);
        return needsVeryName ? names.FindExactly(well.Name) : names.Find(well.Name);
    }

    private IEnumerable<Sentence> Doubts(SortedWells sorted)
    {
        Measurement[] wells = [.. sorted.Matched.Select(match => match.Well)];
        if (
            ResultHeadings.Well.Contains(ResultHeadings.Key(export.NameHeading))
            && wells.Any(well => Cell.Number(well.Name) is not null)
        )
        {
            yield return $"The numbers under {Format.Quote(export.NameHeading)} are taken for the {names.Noun}s' numbers. "
                + $"Instruments number wells along the rows (A1, A2), but plates are filled down the columns unless set otherwise: check that the two agree.";
        }

        if (export.Kind is not null && Array.Find(wells, well => ControlNames.Usual(well.Role) is not null) is { } odd)
        {
            yield return $"The well {odd.Label} has the task {Format.Quote(odd.Role)}, but is taken for the {names.Noun} of that name.";
        }
    }

    private string Known => $"its {names.Noun}s are {Spelling.Span(names.NameOf, names.Count)}";

    private Exception OnlyWellsTell(Measurement? stranger)
    {
        if (stranger is not null && options.FirstPool is null && names.LikelyFirstNumber(stranger.Name) is not null)
            return Unknown(stranger, mayIgnore: false);

        Mention byWells = ResultsOption.Match.SetTo(PoolMatch.Wells);
        string example = stranger is null ? "" : $", such as {Format.Quote(stranger.Name)},";
        return new FileContentException(
            stranger?.Line ?? 0,
            $"No name in the file{example} is a pool of the design; {Known}"
        ).Asking(
            ResultsOption.Match,
            $". Find them by their wells with {byWells}, or name their column with {ResultsOption.PoolColumn}",
            byWells.Values
        );
    }

    private Exception Unknown(Measurement well, bool mayIgnore)
    {
        string fault = $"The design has no {names.Noun} {Format.Quote(well.Name)}; {Known}";
        if (names.ArePools && options.FirstPool is null && names.LikelyFirstNumber(well.Name) is int first)
        {
            return well.Error(fault)
                .Suggesting(
                    $". If the results number them in order from {first}, set",
                    ResultsOption.FirstPool.SetTo(Format.Plain(first))
                );
        }

        return mayIgnore ? SortedWells.AskToSkip(well.Error(fault)) : well.Error(fault);
    }
}
