namespace GtDsl.Lab;

/// <summary>Settles the pools that are blank or not in the file, as the user says, or refuses.</summary>
internal sealed class MissingPools
{
    /// <param name="reader">One file's results.</param>
    /// <param name="text">Words them.</param>
    /// <param name="meaning">What the user says that such a pool means.</param>
    /// <param name="absent">The pools that are in none of the batch's files.</param>
    /// <param name="coversAbsent">See <see cref="MeasuredWells.CoverAbsentPools"/>.</param>
    public MissingPools(ResultsReader reader, ResultsText text, PoolResult? meaning, int[] absent, bool coversAbsent)
    {
        if (reader.Sorted.Matched.Count == 0)
            throw new FileContentException(0, "The file has a result for none of the design's pools");
        if (
            absent.Length > 0
            && reader.SkippedPositives.FirstOrDefault(well => well.Name.Length == 0 && well.Well.Length == 0)
                is { } unnamed
        )
        {
            throw unnamed.Error(
                $"The pool's name is blank on this positive line, and the file lacks {text.Count(absent)}"
            );
        }

        int[] missing = [.. absent, .. reader.Blanks.Select(blank => blank.Index)];
        if (missing.Length > 0 && meaning is null)
        {
            int first = missing.Min();
            throw new FileContentException(
                reader.Blanks.FirstOrDefault(blank => blank.Index == first).Line,
                $"The result is blank or missing for {text.Count(missing)}"
            ).Suggesting(". Say what that means with", ResultsOption.Missing.SetToAny());
        }

        PoolResult ofAbsent = meaning ?? PoolResult.NoResult;
        if (absent.Length > 0 && meaning == PoolResult.Negative && !coversAbsent)
        {
            ofAbsent = PoolResult.NoResult;
            missing = [.. missing.Except(absent)];
            Findings.Warn(
                $"No result, since the file shows no well that was measured{text.ForWhat}, for {text.Count(absent)}. Only a list of just the positive pools may leave out the negative ones."
            );
        }

        if (missing.Length > 0)
            Findings.Note($"Blank or missing, and taken as {Spelling.Of(meaning!)}, {text.Count(missing)}.");
        Results = [.. reader.Results.Select(result => result ?? ofAbsent)];
    }

    public PoolResult[] Results { get; }

    public Findings Findings { get; } = new();
}
