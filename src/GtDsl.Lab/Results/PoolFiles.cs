namespace GtDsl.Lab;

/// <summary>Reads a batch's results from one file, or from one for each plate. Each file has its own controls.</summary>
internal sealed class PoolFiles
{
    private readonly LabDesign _design;
    private readonly ResultsOptions _options;
    private readonly NameLookup _pools;

    public PoolFiles(LabDesign design, LabFile[] files, ResultsOptions options)
    {
        _design = design;
        _options = options;
        _pools = NameLookup.OfPools(design.Design, options.FirstPool);
        Findings = new(design.Findings);
        Results = new PoolResult[_pools.Count];

        string[] plates = new DesignWells(design.Design).PoolPlates;
        bool isOneEach = files.Length > 1 && files.Length == plates.Length;
        Parts = [.. files.Select((file, at) => file.Reading(() => Read(file, isOneEach ? plates[at] : null)))];
        RefuseRepeats();

        int[] absent = [.. Enumerable.Range(0, _pools.Count).Where(pool => Parts.All(part => !part.Has(pool)))];
        foreach (Part part in Parts)
            Settle(part, ReferenceEquals(part, Parts[^1]) ? absent : []);
    }

    public Part[] Parts { get; }

    public PoolResult[] Results { get; }

    public Findings Findings { get; }

    private Part Read(LabFile file, string? plate)
    {
        PoolingDesign design = _design.Design;
        FileReader source = new(file, _options);
        Export export = ReadExport(file, source);
        export = Runs.Choose(export, _pools, _options, expectsPlates: new DesignWells(design).HasSeveralPoolPlates);
        BatchCheck.RefuseOthers(export, design, _options);
        export = KeptControls.Label(export, design, _options);
        ResultsReader reader = new(export, Sort(export, plate), _pools, _options);
        return new(file, FileStamp.Of(file), source.Findings, reader, new(reader, _pools, _options));
    }

    /// <summary>With another batch's names no column seems to hold pools, and a question about columns would hide the cause.</summary>
    private Export ReadExport(LabFile file, FileReader source)
    {
        try
        {
            return ExportReader.Read(file, source, new(_pools, _options));
        }
        catch (QuestionException) when (_design.Batch is not null && TryReadByWells(file) is { } byWells)
        {
            BatchCheck.RefuseOthers(byWells, _design.Design, _options);
            throw;
        }
    }

    private Export? TryReadByWells(LabFile file)
    {
        ResultsOptions byWells = _options with { Match = PoolMatch.Wells };
        try
        {
            return ExportReader.Read(file, new(file, byWells), new(_pools, byWells));
        }
        catch (Exception error) when (error is QuestionException or FileContentException)
        {
            return null;
        }
    }

    private SortedWells Sort(Export export, string? plate)
    {
        if (export.Measurements.Count == 0)
            throw new FileContentException(0, "The file holds no results: its table is empty");
        if (_options.Match == PoolMatch.Wells)
            return new WellMatcher(export, _design.Design, _pools, _options, plate).Sort();

        return export.HasNames || export.HasWells
            ? new NameMatcher(export, _pools, _options).Sort()
            : OrderMatcher.Sort(export.Measurements, _pools, _design.OrdersPools);
    }

    /// <summary>Of two results for a pool, one may be another day's, or a repeat that was meant to replace the other.</summary>
    private void RefuseRepeats()
    {
        for (int later = 1; later < Parts.Length; later++)
        {
            Part part = Parts[later];
            foreach (Part earlier in Parts[..later])
            {
                int[] shared =
                [
                    .. Enumerable.Range(0, _pools.Count).Where(pool => part.Has(pool) && earlier.Has(pool)),
                ];
                if (shared.Length == 0 && part.Stamp.Sha256 != earlier.Stamp.Sha256)
                    continue;
                string fault =
                    shared.Length == 0 ? "the very same content" : $"results too for {part.Text.Count(shared)}";
                throw new LabFileException(
                    part.File.Name,
                    new FileContentException(0, $"{earlier.File.Name} has {fault}. Give one file for each plate")
                );
            }
        }
    }

    /// <param name="part">A file.</param>
    /// <param name="absent">The pools that no file has, if this one is to answer for them.</param>
    private void Settle(Part part, int[] absent)
    {
        bool listsOnlyPositives = Parts.All(each => each.Reader.CoversAbsentPools);
        MissingPools missing = part.File.Reading(() =>
            new MissingPools(part.Reader, part.Text, _options.Missing, absent, listsOnlyPositives)
        );
        int[] pools = [.. Enumerable.Range(0, _pools.Count).Where(part.Has), .. absent];
        foreach (int pool in pools)
            Results[pool] = missing.Results[pool];

        if (Parts.Length > 1)
            Findings.Note($"From {part.File.Name}:");
        Findings.Notes.AddRange([.. part.Read.Notes, .. missing.Findings.Notes]);
        Findings.Notes.AddRange(part.Text.Notes("Results", [.. pools.Select(pool => Results[pool])]));
        Findings.Warnings.AddRange([.. part.Text.Warnings(), .. part.Read.Warnings, .. missing.Findings.Warnings]);
        BatchCheck.NoteIfUnchecked(_design, part.File.Name, part.Reader.Sorted, _options, Findings);
        if (_options.Controls == ControlPolicy.Check)
            KeptControls.WarnOfLacking(_design.Design, part.Reader, Findings);
    }

    /// <summary>One file, and what was read from it.</summary>
    internal sealed record Part(LabFile File, FileStamp Stamp, Findings Read, ResultsReader Reader, ResultsText Text)
    {
        public bool Has(int pool) => Reader.Results[pool] is not null;
    }
}
