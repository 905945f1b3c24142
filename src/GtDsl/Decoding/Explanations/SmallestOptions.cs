namespace GtDsl;

/// <summary>How far to search for the smallest explanations of a readout.</summary>
public sealed record SmallestOptions
{
    /// <summary>The most sets to list, from 1 to 1,000,000. 100 unless set.</summary>
    public int MaxSets { get; init; } = 100;

    /// <summary>
    /// The steps after which the search for one set stops; the search for ties has as many again. A step takes about a nanosecond,
    /// and the count is the same on every machine. Unless set, it is the 50,000,000 that <see cref="Algorithm.Smallest"/> has.
    /// </summary>
    public long WorkLimit { get; init; } = Limits.SolverWork;

    /// <summary>Ends the search with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal Problem? Check() =>
        Problem.Range(nameof(MaxSets), MaxSets, 1, Limits.TiedSets) ?? Problem.Positive(nameof(WorkLimit), WorkLimit);
}
