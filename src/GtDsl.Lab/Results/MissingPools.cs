namespace GtDsl.Lab;

/// <summary>Settles the pools that are blank or not in the file, as the user says, or refuses.</summary>
internal sealed class MissingPools
{
    public MissingPools(ResultsReader reader, Understanding understood, PoolResult? meaning)
    {
        int[] absent = [.. Enumerable.Range(0, reader.Results.Length).Where(pool => reader.Results[pool] is null)];
        if (reader.Sorted.Matched.Count == 0)
            throw new FileContentException(0, "The file has a result for none of the design's pools");
        if (
            absent.Length > 0
            && reader.SkippedPositives.FirstOrDefault(well => well.Name.Length == 0 && well.Well.Length == 0)
                is { } unnamed
        )
        {
            throw unnamed.Error(
                $"The pool's name is blank on this positive line, and the file lacks {understood.Count(absent)}"
            );
        }

        int[] missing = [.. absent, .. reader.Blanks.Select(blank => blank.Index)];
        if (missing.Length > 0 && meaning is null)
        {
            int first = missing.Min();
            throw new FileContentException(
                reader.Blanks.FirstOrDefault(blank => blank.Index == first).Line,
                $"The result is blank or missing for {understood.Count(missing)}"
            ).Suggesting(". Say what that means with", ResultsOption.Missing.SetToAny());
        }

        PoolResult ofAbsent = meaning ?? PoolResult.NoResult;
        if (absent.Length > 0 && meaning == PoolResult.Negative && ListsNegativesToo(reader))
        {
            ofAbsent = PoolResult.NoResult;
            missing = [.. missing.Except(absent)];
            Findings.Warn(
                $"The export lists negative wells too, so what it leaves out was not measured. There is no result for {understood.Count(absent)}."
            );
        }

        if (missing.Length > 0)
            Findings.Note($"Blank or missing, and taken as {Spelling.Of(meaning!)}, {understood.Count(missing)}.");
        Results = [.. reader.Results.Select(result => result ?? ofAbsent)];
    }

    public PoolResult[] Results { get; }

    public Findings Findings { get; } = new();

    /// <summary>A lab may list only its positives. An instrument lists all that it measured, and CFX drops an excluded well.</summary>
    private static bool ListsNegativesToo(ResultsReader reader) =>
        reader.Export.Kind is not null && reader.Results.Contains(PoolResult.Negative);
}
