namespace GtDsl.Lab;

/// <summary>Whether a file of results belongs to the design's batch.</summary>
internal static class BatchCheck
{
    /// <summary>No option reads another batch's pools as this one's. Two batches may share a plate, if this one's are found by name.</summary>
    public static void RefuseOthers(Export export, PoolingDesign design, ResultsOptions options)
    {
        if (design.Matrix.Batch.Name is not { } batch)
            return;

        NameLookup ours = NameLookup.OfPools(design, first: null);
        int[] pools = [.. Enumerable.Range(0, design.Tests)];
        HashSet<string> endings = [.. pools.Select(pool => Cell.Key(BatchNames.ShortName(design.Matrix, pool)))];
        IEnumerable<Measurement> suspects = export.Measurements.Where(well => !ours.Has(well.Name));
        if (export.Measurements.Exists(well => ours.Has(well.Name)))
        {
            DesignWells layout = new(design);
            HashSet<string> wells = [.. pools.Select(pool => layout.Pool(pool).Well)];
            suspects = options.Match == PoolMatch.Wells ? suspects.Where(well => wells.Contains(well.Well)) : [];
        }

        foreach (Measurement well in suspects)
        {
            if (BatchOf(well.Name, endings) is { } other)
            {
                throw well.Error(
                    $"These results are of the batch {Format.Quote(other)}, but the design is of the batch {Format.Quote(batch)}. Use the design and the results of one batch"
                );
            }
        }
    }

    /// <summary>Says so where nothing in the results shows that they belong to the design.</summary>
    public static void NoteIfUnchecked(
        LabDesign design,
        string resultsName,
        SortedWells sorted,
        ResultsOptions options,
        Findings findings
    )
    {
        string? batch = design.Design.Matrix.Batch.Name;
        NameLookup ours = NameLookup.OfPools(design.Design, first: null);
        string designName = design.File?.Name ?? "the design";
        Sentence doubt =
            $"Nothing in {resultsName} shows that it belongs with {designName}: check that both are of one batch.";
        if (batch is null)
        {
            if (options.Match == PoolMatch.Wells)
                findings.Note($"The batch was not checked, since the pools were found by their wells. {doubt}");
        }
        else if (!sorted.Matched.TrueForAll(match => ours.Find(match.Well.Name) == match.Index))
        {
            findings.Warn($"BATCH NOT CHECKED, since the pools are not all named for {Format.Quote(batch)}. {doubt}");
        }
    }

    /// <summary>What stands before the hyphen that a pool's short name follows.</summary>
    private static string? BatchOf(string name, HashSet<string> endings)
    {
        for (
            int hyphen = name.IndexOf('-', StringComparison.Ordinal);
            hyphen > 0;
            hyphen = name.IndexOf('-', hyphen + 1)
        )
        {
            if (endings.Contains(Cell.Key(name[(hyphen + 1)..])))
                return name[..hyphen];
        }

        return null;
    }
}
