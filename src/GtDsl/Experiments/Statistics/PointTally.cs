namespace GtDsl;

/// <summary>All that is kept of one point's trials: which they were, and their sums.</summary>
internal sealed class PointTally
{
    private readonly Moments[] _moments = new Moments[(int)Counted.ScompErrors + 1];

    /// <summary>Ascending, with a gap between any two.</summary>
    public List<TrialRange> Ranges { get; } = [];

    public long Trials => Ranges.Sum(range => range.Count);

    public ref Moments this[Counted counted] => ref _moments[(int)counted];

    public long Successes(Algorithm algorithm) =>
        Trials
        - this[
            algorithm switch
            {
                Algorithm.Comp => Counted.Intruders,
                Algorithm.DD => Counted.Missed,
                _ => Counted.ScompErrors,
            }
        ].NonZero;

    /// <summary>Adds a trial's counts. Its number is recorded apart, in <see cref="Ranges"/>.</summary>
    public void Add(in TrialOutcome trial)
    {
        int defectives = trial.Defectives;
        this[Counted.Defectives].Add(defectives, defectives);
        this[Counted.Intruders].Add(trial.Intruders, defectives);
        this[Counted.Masked].Add(trial.Masked, defectives);
        this[Counted.Missed].Add(trial.Missed, defectives);
        this[Counted.Possible].Add(trial.Intruders + defectives, defectives);
        this[Counted.Unresolved].Add(trial.Intruders + trial.Missed, defectives);
        if (trial.Scomp is (0, 0))
            return;
        this[Counted.ScompFalsePositives].Add(trial.Scomp.FalsePositives, defectives);
        this[Counted.ScompFalseNegatives].Add(trial.Scomp.FalseNegatives, defectives);
        this[Counted.ScompErrors].Add(trial.Scomp.FalsePositives + trial.Scomp.FalseNegatives, defectives);
    }

    /// <summary>The first trial that both hold, if there is one.</summary>
    public long? Overlap(PointTally other) =>
        Ranges
            .SelectMany(mine =>
                other
                    .Ranges.Where(theirs => theirs.First < mine.End && mine.First < theirs.End)
                    .Select(theirs => (long?)Math.Max(mine.First, theirs.First))
            )
            .Min();

    /// <summary>Adds a tally of other trials.</summary>
    public void Add(PointTally other)
    {
        for (int at = 0; at < _moments.Length; at++)
            _moments[at].Add(other._moments[at]);

        TrialRange[] all = [.. Ranges.Concat(other.Ranges).OrderBy(range => range.First)];
        Ranges.Clear();
        foreach (TrialRange range in all)
        {
            if (Ranges.Count > 0 && Ranges[^1].End == range.First)
                Ranges[^1] = new(Ranges[^1].First, Ranges[^1].Count + range.Count);
            else
                Ranges.Add(range);
        }
    }
}
