namespace GtDsl;

/// <summary>What a search by <see cref="GroupTest"/> found, and what it cost.</summary>
/// <typeparam name="T">The items' type.</typeparam>
public sealed class FindResult<T>
{
    internal FindResult(IReadOnlyList<T> defectives, int tests, int rounds)
    {
        Defectives = defectives;
        Tests = tests;
        Rounds = rounds;
    }

    /// <summary>The defective items, in the order in which they were given.</summary>
    public IReadOnlyList<T> Defectives { get; }

    /// <summary>How often the test was called.</summary>
    public int Tests { get; }

    /// <summary>How often the search waited for results.</summary>
    public int Rounds { get; }

    /// <summary>The three counts.</summary>
    public override string ToString() =>
        $"{Format.Count(Defectives.Count, "defective")}, by {Format.Count(Tests, "test")} in {Format.Count(Rounds, "round")}";
}
