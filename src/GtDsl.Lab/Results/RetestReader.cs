namespace GtDsl.Lab;

/// <summary>Reads a file of retests, a round at a time.</summary>
internal static class RetestReader
{
    public static Retests Read(PoolingDesign design, LabFile file, ResultsOptions options)
    {
        FileReader source = new(file, options);
        NameLookup samples = NameLookup.OfSamples(design);
        Export export = Runs.Choose(ExportReader.Read(file, source, new(samples, options)), samples, options);
        Retests read = Retests.Combine(
            Runs.AsRounds(export, samples).Select(round => ReadRound(round, samples, options))
        );
        read.Findings.Notes.InsertRange(0, source.Findings.Notes);
        read.Files.Add(FileStamp.Of(file));
        return read;
    }

    /// <summary>Each well is a retest, however many targets it has. Wells that disagree are one, by the user's rule.</summary>
    private static IEnumerable<(int Item, PoolResult Result)> TestsOf(ResultsReader reader)
    {
        int targets = Math.Max(1, reader.Targets.Read.Length);
        foreach (IGrouping<int, WellReading> wells in reader.Wells.GroupBy(well => well.Index))
        {
            PoolResult result = reader.Results[wells.Key]!.Value;
            int count = wells.All(well => well.Result == result) ? Math.Max(1, wells.Count() / targets) : 1;
            for (int test = 0; test < count; test++)
                yield return (wells.Key, result);
        }
    }

    private static Retests ReadRound(Export export, NameLookup samples, ResultsOptions options)
    {
        SortedWells sorted = new NameMatcher(export, samples, options).Sort();
        if (sorted.Matched.Count == 0)
        {
            throw new FileContentException(
                0,
                "The file names none of the design's samples; put each sample's name before its result"
            );
        }

        if (export.Kind is null)
            options = options with { Missing = PoolResult.NoResult };
        ResultsReader reader = new(export, sorted, samples, options);
        ResultsText text = new(reader, samples, options);

        Findings findings = new();
        findings.Notes.AddRange(text.Notes("Retests", reader.Results));
        findings.Warnings.AddRange(text.Warnings());
        if (reader.Blanks.Count > 0)
        {
            string blanks = text.Count(reader.Blanks.Select(blank => blank.Index));
            if (options.Missing is null)
            {
                throw new FileContentException(reader.Blanks[0].Line, $"The result is blank for {blanks}").Suggesting(
                    ". Say what that means with",
                    ResultsOption.Missing.SetToAny()
                );
            }

            findings.Note($"Blank, and taken as {Spelling.Of(options.Missing)}, {blanks}.");
        }

        return new(TestsOf(reader))
        {
            Findings = findings,
            Wells = reader.Wells,
            Controls = reader.Controls,
            Targets = reader.Targets.Read,
        };
    }
}
