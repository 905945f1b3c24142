namespace GtDsl;

/// <summary>Builds a whole matrix for each trial. Its items must be exchangeable, since the first k serve as the defectives.</summary>
internal sealed class BuiltTrial(Blueprint design) : IFreshTrial
{
    private Incidence? _testsOf;
    private int[] _possible = [];
    private int _possibleCount;

    public TrialCounts Run(int defectives, bool keepsSurvivors, ref TrialRandom random)
    {
        _testsOf = design.Build(unchecked((long)random.Next()));
        ReadOnlySpan<int> hits = _testsOf.Entries.AsSpan(0, _testsOf.Starts[defectives]);
        byte[] outcomes = new byte[_testsOf.Columns];
        int masked = TrialCounts.CountMasked(hits, outcomes);
        foreach (int test in hits)
            outcomes[test] = 1;

        _possible = [.. Enumerable.Range(0, _testsOf.Rows)];
        _possibleCount = PlainDecoding.KeepPossible(_testsOf, outcomes, _possible);
        ReadOnlySpan<int> possible = _possible.AsSpan(0, _possibleCount);
        int definite = PlainDecoding.KeepDefinite(_testsOf, outcomes, possible, new int[_possibleCount]);
        return new(defectives, _possibleCount - defectives, masked, defectives - definite);
    }

    public Incidence Survivors() => _testsOf!.Select(_possible.AsSpan(0, _possibleCount));
}
