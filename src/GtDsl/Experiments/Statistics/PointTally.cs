namespace GtDsl;

/// <summary>All that is kept of one point's trials: which they were, and their sums.</summary>
internal sealed class PointTally : ITally
{
    private static readonly Counted[] Counts = Enum.GetValues<Counted>();
    private static readonly ErrorCount[] ErrorCounts = Enum.GetValues<ErrorCount>();

    /// <summary>The <see cref="Lineup"/>, and then any decoder that every result file names.</summary>
    private readonly AlgorithmTraits[] _decoders;

    private readonly IReadOnlyList<AlgorithmTraits> _measured;

    /// <summary>The first decoder with sums of its own. Without noise, COMP's errors are the intruders, and DD's are the missed.</summary>
    private readonly int _firstApart;

    /// <summary>A slot for each <see cref="Counted"/>, and then one for each decoder and <see cref="ErrorCount"/>.</summary>
    private readonly Moments[] _moments;

    /// <param name="measured">The experiment's decoders.</param>
    /// <param name="isNoisy">Whether tests can be wrong, so that COMP and DD make errors of both kinds.</param>
    public PointTally(IReadOnlyList<AlgorithmTraits> measured, bool isNoisy)
    {
        _measured = measured;
        _decoders = [.. Lineup.Of(measured).Union(AlgorithmTraits.All.Where(decoder => decoder.IsInEveryResultFile))];
        _firstApart = isNoisy ? Lineup.Comp : Lineup.FirstOther;
        _moments = new Moments[Counts.Length + (_decoders.Length * ErrorCounts.Length)];
    }

    /// <summary>Ascending, with a gap between any two.</summary>
    public List<TrialRange> Ranges { get; } = [];

    public long Trials => Ranges.Sum(range => range.Count);

    public ref Moments this[Counted counted] => ref _moments[(int)counted];

    /// <summary>The sums that a result file holds, in the order of its checksum.</summary>
    public IEnumerable<(string Name, int Slot)> Stored()
    {
        foreach (Counted counted in Counts)
            yield return (Format.Argument(counted.ToString()), (int)counted);

        IEnumerable<AlgorithmTraits> apart = _decoders
            .Skip(_firstApart)
            .Where(decoder => decoder.IsInEveryResultFile || _measured.Contains(decoder));
        foreach (AlgorithmTraits decoder in apart.OrderBy(decoder => decoder.Algorithm))
        {
            foreach (
                ErrorCount count in ErrorCounts.Where(count => count != ErrorCount.Stopped || decoder.HasWorkLimit)
            )
            {
                yield return (decoder.Name + count, SlotOf(PlaceOf(decoder), count));
            }
        }
    }

    /// <summary>The sums in a slot that <see cref="Stored"/> gave.</summary>
    public ref Moments InSlot(int slot) => ref _moments[slot];

    /// <summary>The sums of one kind of a decoder's errors.</summary>
    public Moments ErrorsOf(AlgorithmTraits decoder, ErrorCount count) =>
        (PlaceOf(decoder), count) switch
        {
            (Lineup.Comp, ErrorCount.FalsePositives or ErrorCount.Errors) when _firstApart > Lineup.Comp => this[
                Counted.Intruders
            ],
            (Lineup.DD, ErrorCount.FalseNegatives or ErrorCount.Errors) when _firstApart > Lineup.DD => this[
                Counted.Missed
            ],
            (int place, _) => _moments[SlotOf(place, count)],
        };

    public long Successes(AlgorithmTraits decoder) => Trials - ErrorsOf(decoder, ErrorCount.Errors).NonZero;

    /// <summary>Adds a trial, whose errors are in the order of the <see cref="Lineup"/>. Its number is recorded apart, in <see cref="Ranges"/>.</summary>
    public void Add(int defectives, long masked, ReadOnlySpan<DecodingErrors> errors)
    {
        DecodingErrors comp = errors[Lineup.Comp];
        DecodingErrors dd = errors[Lineup.DD];
        long possible = defectives - comp.FalseNegatives + comp.FalsePositives;
        long definite = defectives - dd.FalseNegatives + dd.FalsePositives;
        this[Counted.Defectives].Add(defectives, defectives);
        this[Counted.Intruders].Add(comp.FalsePositives, defectives);
        this[Counted.Masked].Add(masked, defectives);
        this[Counted.Missed].Add(dd.FalseNegatives, defectives);
        this[Counted.Possible].Add(possible, defectives);
        this[Counted.Unresolved].Add(possible - definite, defectives);
        for (int place = _firstApart; place < errors.Length; place++)
            AddErrors(place, errors[place], defectives);
    }

    /// <summary>Adds a few small trials of one k, with error-free tests and no decoder but COMP and DD.</summary>
    public void Add(int defectives, ReadOnlySpan<long> masked, ReadOnlySpan<long> intruders, ReadOnlySpan<long> missed)
    {
        this[Counted.Masked].Add(masked, defectives);
        this[Counted.Intruders].Add(intruders, defectives);
        this[Counted.Missed].Add(missed, defectives);

        Span<long> counts = stackalloc long[intruders.Length];
        counts.Fill(defectives);
        this[Counted.Defectives].Add(counts, defectives);
        for (int at = 0; at < counts.Length; at++)
            counts[at] = intruders[at] + defectives;
        this[Counted.Possible].Add(counts, defectives);
        for (int at = 0; at < counts.Length; at++)
            counts[at] = intruders[at] + missed[at];
        this[Counted.Unresolved].Add(counts, defectives);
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

    private static int SlotOf(int place, ErrorCount count) => Counts.Length + (place * ErrorCounts.Length) + (int)count;

    private int PlaceOf(AlgorithmTraits decoder) => Array.FindIndex(_decoders, other => other.Name == decoder.Name);

    private void AddErrors(int place, DecodingErrors errors, int defectives)
    {
        if (errors.WasStopped)
            _moments[SlotOf(place, ErrorCount.Stopped)].Add(1, defectives: 0);
        if (errors.Total == 0)
            return;

        _moments[SlotOf(place, ErrorCount.FalsePositives)].Add(errors.FalsePositives, defectives);
        _moments[SlotOf(place, ErrorCount.FalseNegatives)].Add(errors.FalseNegatives, defectives);
        _moments[SlotOf(place, ErrorCount.Errors)].Add(errors.Total, defectives);
    }
}
