namespace GtDsl;

/// <summary>All that is kept of one point's trials: which they were, and their sums.</summary>
/// <param name="isNoisy">Whether tests can be wrong, so that COMP and DD make errors of both kinds.</param>
internal sealed class PointTally(bool isNoisy)
{
    private static readonly Counted[] Counts = Enum.GetValues<Counted>();
    private static readonly ErrorCount[] ErrorCounts = Enum.GetValues<ErrorCount>();

    /// <summary>A slot for each <see cref="Counted"/>, and then one for each decoder and <see cref="ErrorCount"/>.</summary>
    private readonly Moments[] _moments = new Moments[Counts.Length + (AlgorithmTraits.All.Count * ErrorCounts.Length)];

    /// <summary>Ascending, with a gap between any two.</summary>
    public List<TrialRange> Ranges { get; } = [];

    public long Trials => Ranges.Sum(range => range.Count);

    public ref Moments this[Counted counted] => ref _moments[(int)counted];

    public static PointTally For(ExperimentPoint point) => new(isNoisy: point.Noise is not null);

    /// <summary>Whether a decoder's errors have sums of their own without noise. COMP's are the intruders, and DD's are the missed.</summary>
    public static bool TalliesApart(AlgorithmTraits decoder) => decoder.GoesPastDD;

    /// <summary>The sums that a result file holds for an experiment with these decoders, in the order of its checksum.</summary>
    public IEnumerable<(string Name, int Slot)> Stored(IReadOnlyList<Algorithm> decoders)
    {
        foreach (Counted counted in Counts)
            yield return (Format.Argument(counted.ToString()), (int)counted);

        foreach (AlgorithmTraits decoder in AlgorithmTraits.All.Where(decoder => isNoisy || TalliesApart(decoder)))
        {
            if (!decoder.IsInEveryResultFile && !decoders.Contains(decoder.Algorithm))
                continue;
            foreach (
                ErrorCount count in ErrorCounts.Where(count => count != ErrorCount.Stopped || decoder.HasWorkLimit)
            )
            {
                yield return (decoder.Name + count, SlotOf(decoder, count));
            }
        }
    }

    /// <summary>The sums in a slot that <see cref="Stored"/> gave.</summary>
    public ref Moments InSlot(int slot) => ref _moments[slot];

    /// <summary>The sums of one kind of a decoder's errors.</summary>
    public Moments ErrorsOf(AlgorithmTraits decoder, ErrorCount count)
    {
        if (isNoisy)
            return _moments[SlotOf(decoder, count)];
        if (decoder.LastStage == Stage.Possible && count is ErrorCount.FalsePositives or ErrorCount.Errors)
            return this[Counted.Intruders];
        if (decoder.LastStage == Stage.Definite && count is ErrorCount.FalseNegatives or ErrorCount.Errors)
            return this[Counted.Missed];
        return _moments[SlotOf(decoder, count)];
    }

    public long Successes(Algorithm algorithm) =>
        Trials - ErrorsOf(AlgorithmTraits.Of(algorithm), ErrorCount.Errors).NonZero;

    /// <summary>Adds a trial's counts. Its number is recorded apart, in <see cref="Ranges"/>.</summary>
    public void Add(in TrialCounts trial)
    {
        int defectives = trial.Defectives;
        this[Counted.Defectives].Add(defectives, defectives);
        this[Counted.Intruders].Add(trial.Intruders, defectives);
        this[Counted.Masked].Add(trial.Masked, defectives);
        this[Counted.Missed].Add(trial.Missed, defectives);
        this[Counted.Possible].Add(trial.Intruders + defectives, defectives);
        this[Counted.Unresolved].Add(trial.Intruders + trial.Missed, defectives);
    }

    /// <summary>Adds what COMP and DD made of a trial whose tests may be wrong.</summary>
    public void Add(int defectives, long masked, DecodingErrors comp, DecodingErrors dd)
    {
        long possible = defectives - comp.FalseNegatives + comp.FalsePositives;
        long definite = defectives - dd.FalseNegatives + dd.FalsePositives;
        this[Counted.Defectives].Add(defectives, defectives);
        this[Counted.Intruders].Add(comp.FalsePositives, defectives);
        this[Counted.Masked].Add(masked, defectives);
        this[Counted.Missed].Add(dd.FalseNegatives, defectives);
        this[Counted.Possible].Add(possible, defectives);
        this[Counted.Unresolved].Add(possible - definite, defectives);
        Add(AlgorithmTraits.Of(Algorithm.Comp), comp, defectives);
        Add(AlgorithmTraits.Of(Algorithm.DD), dd, defectives);
    }

    /// <summary>Adds one trial's errors, for a decoder that is tallied apart.</summary>
    public void Add(AlgorithmTraits decoder, DecodingErrors errors, int defectives)
    {
        if (errors.Total == 0)
            return;
        _moments[SlotOf(decoder, ErrorCount.FalsePositives)].Add(errors.FalsePositives, defectives);
        _moments[SlotOf(decoder, ErrorCount.FalseNegatives)].Add(errors.FalseNegatives, defectives);
        _moments[SlotOf(decoder, ErrorCount.Errors)].Add(errors.Total, defectives);
    }

    /// <summary>Adds trials in which a decoder stopped at its work limit.</summary>
    public void AddStopped(AlgorithmTraits decoder, int trials)
    {
        for (int trial = 0; trial < trials; trial++)
            _moments[SlotOf(decoder, ErrorCount.Stopped)].Add(1, defectives: 0);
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

    private static int SlotOf(AlgorithmTraits decoder, ErrorCount count) =>
        Counts.Length + ((int)decoder.Algorithm * ErrorCounts.Length) + (int)count;
}
