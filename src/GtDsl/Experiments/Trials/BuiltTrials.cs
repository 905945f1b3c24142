namespace GtDsl;

/// <summary>Builds a whole matrix for each trial. Its items are exchangeable, so the first k serve as the defectives.</summary>
internal sealed class BuiltTrials(DesignParameters design, Prior prior, bool needsScomp) : FreshTrials(design, prior)
{
    protected override TrialOutcome RunOne(int defectives, ref TrialRandom random)
    {
        Incidence testsOf = Design.Blueprint.Build(unchecked((long)random.Next()));
        ReadOnlySpan<int> hits = testsOf.Entries.AsSpan(0, testsOf.Starts[defectives]);
        byte[] outcomes = new byte[testsOf.Columns];
        foreach (int test in hits)
            outcomes[test] = 1;

        int[] possible = [.. Enumerable.Range(0, testsOf.Rows)];
        int count = PlainDecoding.KeepPossible(testsOf, outcomes, possible);
        Incidence survivors = Survivors.Select(testsOf, possible.AsSpan(0, count));
        int missed =
            defectives - PlainDecoding.KeepDefinite(testsOf, outcomes, possible.AsSpan(0, count), new int[count + 1]);
        return new(
            defectives,
            count - defectives,
            Survivors.Masked(hits, new byte[testsOf.Columns]),
            missed,
            needsScomp && missed > 0 ? Survivors.Scomp(survivors, defectives, ref random) : default
        );
    }
}
