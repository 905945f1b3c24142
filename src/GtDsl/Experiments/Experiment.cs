namespace GtDsl;

/// <summary>
/// Trials to run at one point or many. A trial's randomness depends only on the seed, its point and its number, so the
/// results are the same on any number of threads, in shards, and after a resumption.
/// </summary>
public sealed partial record Experiment
{
    private readonly Algorithm[] _decoders = [Algorithm.Comp, Algorithm.DD];
    private readonly CustomDecoder[] _customDecoders = [];

    /// <summary>An experiment at these points.</summary>
    public Experiment(IEnumerable<ExperimentPoint> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        Points = [.. points];
        if (Points.Count == 0 || Points.Contains(null))
        {
            throw new ArgumentException(
                "An experiment needs at least one point, and none may be null.",
                nameof(points)
            );
        }
    }

    /// <summary>An experiment with fresh designs at one point.</summary>
    public Experiment(DesignParameters parameters, Prior prior)
        : this([ExperimentPoint.FreshDesigns(parameters, prior)]) { }

    /// <summary>The settings to measure.</summary>
    public IReadOnlyList<ExperimentPoint> Points { get; private init; }

    /// <summary>The trials at each point; with <see cref="Precision"/>, the most.</summary>
    public long Trials { get; init; } = 10_000;

    /// <summary>Names the trials' randomness. 0 unless set.</summary>
    public long Seed { get; init; }

    /// <summary>If set, a point stops once each decoder's interval for its success rate reaches no further than this either way.</summary>
    public double? Precision { get; init; }

    /// <summary>The decoders to measure, all on the same trials. COMP and DD unless set.</summary>
    /// <remarks><see cref="Algorithm.Custom"/> is passed over, so the whole enum may be given.</remarks>
    public IReadOnlyList<Algorithm> Decoders
    {
        get => _decoders;
        init =>
            _decoders = [
                .. (value ?? throw new ArgumentNullException(nameof(value))).Except([Algorithm.Custom]).Order(),
            ];
    }

    /// <summary>Decoders of your own, to measure on the same trials as <see cref="Decoders"/>. With fresh designs, each trial then builds its matrix.</summary>
    public IReadOnlyList<CustomDecoder> CustomDecoders
    {
        get => _customDecoders;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            _customDecoders = value.Contains(null)
                ? throw new ArgumentException("A decoder is null.", nameof(value))
                : [.. value];
        }
    }

    /// <summary>A row for each decoder that is measured.</summary>
    internal IReadOnlyList<AlgorithmTraits> Measured =>
        [
            .. Decoders.Select(AlgorithmTraits.Of),
            .. CustomDecoders.Select(decoder => AlgorithmTraits.Custom(decoder.Name)),
        ];

    internal bool HasNoise => Points.Any(point => point.Noise is not null);

    internal bool HasCts => Points.Any(point => point.Noise?.Cts is not null);

    internal bool HasArrays => Points.Any(point => point.Parameters?.Family == DesignFamily.Array);

    internal bool HasBeliefs => Points.Any(point => BeliefsAt(point) is not null);

    /// <summary>Whether some point was given a label, or it takes labels to tell the points' matrices apart.</summary>
    internal bool HasLabels =>
        Points.Any(point => point.GivenLabel is not null)
        || Points.Where(point => point.Design is not null).DistinctBy(point => point.Label).Skip(1).Any();

    private string DecoderNames =>
        string.Join(
            "+",
            [.. Decoders.Select(decoder => decoder.ToString()), .. CustomDecoders.Select(decoder => decoder.Name)]
        );

    /// <summary>Runs the trials. If it is cancelled, it returns those that are done.</summary>
    /// <exception cref="ArgumentException">A setting is out of range, or a point would not fit in memory.</exception>
    /// <exception cref="FileContentException">The checkpoint is damaged, or is another experiment's. It is left as it was.</exception>
    /// <exception cref="TrialFailedException">Code of your own threw. The checkpoint has the trials that were done before.</exception>
    public ExperimentResult Run(RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        Problem.ThrowIfAny(
            Check() ?? CheckCode() ?? Problem.First(Points.Select((_, place) => new PointTrials(this, place).Check()))
        );
        return new ExperimentRun(this, options ?? new(), cancellationToken).Finish();
    }

    /// <summary>Draws one trial again, to look at it or to debug a decoder.</summary>
    /// <param name="point">The point's place in <see cref="Points"/>, from 0.</param>
    /// <param name="trial">The trial's number, from 0.</param>
    /// <exception cref="InvalidOperationException">The point's trials are run without a matrix.</exception>
    public Trial Replay(int point, long trial)
    {
        Problem.ThrowIfAny(
            Check()
                ?? Problem.Range("Point", point, 0, Points.Count - 1)
                ?? Problem.Range("Trial", trial, 0, Trials - 1)
        );
        PointTrials trials = new(this, point);
        Problem.ThrowIfAny(trials.Check());
        return trials.Replay(trial);
    }

    /// <summary>Equal experiments have the same points and settings, and so the same results.</summary>
    public bool Equals(Experiment? other) => other is not null && DifferenceFrom(other) is null;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Trials, Seed, Points[0].Identity);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Format.Count(Points.Count, "point")}, {Format.Count(Trials, "trial")} each, seed {Format.Plain(Seed)}";

    /// <summary>The first setting that differs, in words.</summary>
    internal string? DifferenceFrom(Experiment other)
    {
        if (Seed != other.Seed)
            return $"the seeds are {Format.Plain(Seed)} and {Format.Plain(other.Seed)}";
        if (Trials != other.Trials)
            return $"the trials number {Format.Count(Trials)} and {Format.Count(other.Trials)}";
        if (Precision != other.Precision)
            return "the precisions differ";
        if (DecoderNames != other.DecoderNames)
            return $"the decoders are {DecoderNames} and {other.DecoderNames}";
        if (Points.Count != other.Points.Count)
            return $"the points number {Format.Count(Points.Count)} and {Format.Count(other.Points.Count)}";
        return Points
            .Zip(other.Points)
            .Where(pair => SettingsOf(pair.First) != other.SettingsOf(pair.Second))
            .Select(pair => $"one has {pair.First} where the other has {pair.Second}")
            .FirstOrDefault();
    }

    /// <summary>A tally of no trials at one of its points.</summary>
    internal PointTally EmptyTally(ExperimentPoint point) => new(Measured, isNoisy: point.Noise is not null);

    /// <summary>What belief propagation is told at a point, where it is measured and that is not the truth; otherwise null.</summary>
    internal BeliefOptions? BeliefsAt(ExperimentPoint point) =>
        Decoders.Contains(Algorithm.BeliefPropagation) && point.IsMisinformed ? point.Beliefs : null;

    /// <summary>Equal for points that give the same counts.</summary>
    internal string SettingsOf(ExperimentPoint point) =>
        BeliefsAt(point) is { } beliefs ? $"{point.Identity} told {beliefs.Summary}" : point.Identity;

    /// <summary>The same settings, for one decoder at other points.</summary>
    internal Experiment For(AlgorithmTraits decoder, IEnumerable<ExperimentPoint> points) =>
        this with
        {
            Points = [.. points],
            Decoders = decoder.Algorithm == Algorithm.Custom ? [] : [decoder.Algorithm],
            CustomDecoders = [.. CustomDecoders.Where(custom => custom.Name == decoder.Name)],
        };

    internal Problem? Check()
    {
        string[] names = [.. CustomDecoders.Select(decoder => decoder.Name)];
        return SweepPoint.CheckEffort(Trials, Precision)
            ?? (
                _decoders.Length + names.Length == 0
                    ? new Problem(nameof(Decoders), "An experiment needs at least one decoder")
                    : null
            )
            ?? Problem.First(_decoders.Select(decoder => AlgorithmTraits.Check(nameof(Decoders), decoder)))
            ?? Problem.First(
                names.Select(
                    (name, at) => AlgorithmTraits.CheckCustomName(nameof(CustomDecoders), name, names.Take(at))
                )
            );
    }

    private Problem? CheckCode() =>
        CustomDecoders.FirstOrDefault(decoder => !decoder.CanRun) is { Name: string name }
            ? new(
                nameof(CustomDecoders),
                $"This experiment was loaded, and lacks the code of the decoder {Format.Quote(name)}; set CustomDecoders to run it"
            )
            : null;
}
