namespace GtDsl;

/// <summary>A way to make a matrix with a given number of tests.</summary>
/// <param name="Weight">The tests that each item is in, at least.</param>
/// <param name="Code">The code to start from; null to start from a random matrix.</param>
/// <param name="IsAnnealed">False to take the code as it is.</param>
internal sealed record Recipe(int Weight, Code? Code = null, bool IsAnnealed = true)
{
    /// <summary>The stream of the annealing. The families' own numbers are far below it.</summary>
    private const ulong Purpose = 1 << 16;

    /// <summary>Whether some items are in one test more, so that every pool is as large as the limit allows.</summary>
    public bool FillsPools { get; init; }

    /// <summary>Where its matrix comes from, to follow "it is" in a sentence.</summary>
    public string Origin
    {
        get
        {
            if (Code is null)
                return "annealed from a random matrix";
            return $"{(IsAnnealed ? "annealed" : "taken")} from {Code.Name}";
        }
    }

    /// <summary>Null where it has no matrix with at most so many tests, within the limits.</summary>
    public Incidence? Make(
        CodeBook book,
        int tests,
        CandidateEffort effort,
        long seed,
        CancellationToken cancellationToken
    )
    {
        if (Weight > book.MostWeight || Weight >= tests || book.LeastTests(Weight) > tests)
            return null;

        SeededRandom random = SeededRandom.For(seed, Purpose + (ulong)Weight, tests);
        Incidence Anneal(Annealer annealer) => annealer.Run(effort.Sweeps, effort.AnnealingWork, cancellationToken);
        if (Code is null)
            return Anneal(Annealer.FromRandom(book.Items, Entries(book, tests), tests, random));
        if (book.Fit(Code, tests) is not { } start || start.Columns > tests)
            return null;
        return IsAnnealed ? Anneal(new(start, random)) : start;
    }

    private int Entries(CodeBook book, int tests) =>
        FillsPools ? Math.Min(tests * book.LargestPool, book.Items * (Weight + 1)) : book.Items * Weight;
}
