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
        _possible = [.. Enumerable.Range(0, _testsOf.Rows)];
        byte[] outcomes = new byte[_testsOf.Columns];
        int masked = TrialCounts.CountMasked(_testsOf, _possible.AsSpan(0, defectives), outcomes);
        foreach (int test in _testsOf.Entries.AsSpan(0, _testsOf.Starts[defectives]))
            outcomes[test] = 1;

        _possibleCount = PlainDecoding.KeepPossible(_testsOf, outcomes, _possible);
        ReadOnlySpan<int> possible = _possible.AsSpan(0, _possibleCount);
        int definite = PlainDecoding.KeepDefinite(_testsOf, outcomes, possible, new int[_possibleCount]);
        return new(defectives, _possibleCount - defectives, masked, defectives - definite);
    }

    public Incidence Survivors() => _testsOf!.Select(_possible.AsSpan(0, _possibleCount));
}
