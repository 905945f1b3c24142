namespace GtDsl.Lab;

/// <summary>Finds in a file the controls that the design keeps wells for.</summary>
internal static class KeptControls
{
    /// <summary>Where pools are found by their wells, so are the controls that the file does not call so.</summary>
    public static Export Label(Export export, PoolingDesign design, ResultsOptions options)
    {
        ILookup<string, bool> kept = design.Matrix.Batch.Controls.ToLookup(
            control => control.Well,
            control => control.IsPositive
        );
        if (kept.Count == 0 || options.Match != PoolMatch.Wells)
            return export;

        ControlNames controls = new(options);
        NameLookup pools = NameLookup.OfPools(design, first: null);
        Measurement Labelled(Measurement well)
        {
            bool isUnlabelled =
                kept.Contains(well.Well)
                && controls.Kind(well.Role, well.Name) is null
                && pools.FindExactly(well.Name) is null;
            return isUnlabelled ? well with { Role = ControlPlaces.Name(kept[well.Well].First()) } : well;
        }

        return export with
        {
            Measurements = [.. export.Measurements.Select(Labelled)],
        };
    }

    /// <summary>A control that the design has and the file lacks has not passed.</summary>
    public static void WarnOfLacking(PoolingDesign design, ResultsReader reader, Findings findings)
    {
        foreach (
            IGrouping<bool, string> wells in design.Matrix.Batch.Controls.GroupBy(
                each => each.IsPositive,
                each => each.Well
            )
        )
        {
            ControlKind kind = wells.Key ? ControlKind.Positive : ControlKind.Negative;
            int found = reader.Controls.Count(control => control.Kind == kind);
            if (found < wells.Count())
            {
                findings.Warn(
                    $"CONTROL NOT FOUND, so it has not passed: the design keeps {string.Join(", ", wells)} for {Spelling.Of(kind)} controls, but {reader.Export.FileName} has {found}."
                );
            }
        }
    }
}
