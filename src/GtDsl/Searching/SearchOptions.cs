namespace GtDsl;

/// <summary>How a search for a matrix is run. None of this changes the matrix that it finds.</summary>
public sealed record SearchOptions
{
    /// <summary>The most threads to use. One for each processor unless set.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told how far the search has got, on the thread that started it.</summary>
    public IProgress<SearchProgress>? Progress { get; init; }

    internal static SearchOptions Checked(SearchOptions? options)
    {
        options ??= new();
        Problem.ThrowIfAny(Problem.Positive(nameof(Threads), options.Threads));
        return options;
    }
}
