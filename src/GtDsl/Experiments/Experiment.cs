namespace GtDsl;

/// <summary>
/// Trials to run at one point or many. A trial's randomness depends only on the seed, its point and its number, so the
/// results are the same on any number of threads, in shards, and after a resumption.
/// </summary>
public sealed record Experiment
{
    private readonly Algorithm[] _decoders = [Algorithm.Comp, Algorithm.DD];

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
    public IReadOnlyList<Algorithm> Decoders
    {
        get => _decoders;
        init => _decoders = [.. (value ?? throw new ArgumentNullException(nameof(value))).Distinct().Order()];
    }

    /// <summary>A row for each decoder that is measured.</summary>
    internal IReadOnlyList<AlgorithmTraits> Measured => [.. Decoders.Select(AlgorithmTraits.Of)];

    internal bool HasNoise => Points.Any(point => point.Noise is not null);

    /// <summary>Runs the trials. If it is cancelled, it returns those that are done.</summary>
    /// <exception cref="ArgumentException">A setting is out of range, or a point would not fit in memory.</exception>
    /// <exception cref="FileContentException">The checkpoint is damaged, or is another experiment's. It is left as it was.</exception>
    public ExperimentResult Run(RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        Problem.ThrowIfAny(Check() ?? Problem.First(Points.Select(CheckSize)));
        return new ExperimentRun(this, options ?? new(), cancellationToken).Finish();
    }

    /// <summary>Searches from this experiment's one block design for the least r at which a decoder's measured success rate reaches a target.</summary>
    /// <remarks>A smaller r that would leave the decoder too many items to list counts as failing, and is not run.</remarks>
    /// <returns>That r, or null if none up to the limit does or the search was cancelled; and the results of every r tried.</returns>
    public (int? TestsPerItem, ExperimentResult Evidence) FindLeastTestsPerItem(
        double successRate,
        Algorithm algorithm = Algorithm.DD,
        CancellationToken cancellationToken = default
    )
    {
        Problem.ThrowIfAny(Problem.Fraction("SuccessRate", successRate));
        if (
            Points
            is not [
                {
                    Kind: ExperimentKind.FreshDesigns,
                    Parameters: { Family: DesignFamily.DoublyRegular } design,
                    Prior: var prior
                },
            ]
        )
        {
            throw new InvalidOperationException(
                "The search needs an experiment with one point, of fresh block designs."
            );
        }

        SortedList<long, ExperimentResult> tried = [];
        Experiment single = this with { Decoders = [algorithm] };
        bool Reaches(long rounds)
        {
            ExperimentPoint point = ExperimentPoint
                .FreshDesigns(
                    DesignParameters.DoublyRegular(design.Items, (int)rounds, design.ItemsPerTest!.Value),
                    prior
                )
                .WithNoise(Points[0].Noise);
            if (rounds < design.TestsPerItem && single.CheckSize(point) is not null)
                return false;
            ExperimentResult result = tried[rounds] = (single with { Points = [point] }).Run(null, cancellationToken);
            return !result.IsComplete || result.Rows[0].SuccessRate.Value >= successRate;
        }

        long most = Math.Min(Limits.TestsPerItem, (long)(Limits.TrialEntries / Math.Max(1, prior.Mean(design.Items))));
        long? least = Reaches(design.TestsPerItem)
            ? Search.Between(1, design.TestsPerItem, Reaches)
            : Search.Least(design.TestsPerItem + 1, most, Reaches);
        ExperimentResult evidence = new(
            single with
            {
                Points = [.. tried.Values.Select(result => result.Experiment.Points[0])],
            },
            [.. tried.Values.Select(result => result.Tallies[0])]
        );
        return (evidence.IsComplete ? (int?)least : null, evidence);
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
        if (!Decoders.SequenceEqual(other.Decoders))
            return $"the decoders are {string.Join("+", Decoders)} and {string.Join("+", other.Decoders)}";
        if (Points.Count != other.Points.Count)
            return $"the points number {Format.Count(Points.Count)} and {Format.Count(other.Points.Count)}";
        return Points
            .Zip(other.Points)
            .Where(pair => pair.First.Identity != pair.Second.Identity)
            .Select(pair => $"one has {pair.First} where the other has {pair.Second}")
            .FirstOrDefault();
    }

    /// <summary>A tally of no trials at one of its points.</summary>
    internal PointTally EmptyTally(ExperimentPoint point) => new(Measured, isNoisy: point.Noise is not null);

    internal Problem? Check() =>
        SweepPoint.CheckEffort(Trials, Precision)
        ?? (_decoders.Length == 0 ? new Problem(nameof(Decoders), "An experiment needs at least one decoder") : null)
        ?? Problem.First(_decoders.Select(decoder => Problem.Defined(nameof(Decoders), decoder)));

    private Problem? CheckSize(ExperimentPoint point)
    {
        // Sums of squares are kept exactly, in 128 bits.
        const double LargestSum = 1e38;
        if (Math.Pow(point.Items, 2) * Trials > LargestSum)
        {
            return new(
                nameof(Trials),
                $"With {Format.Count(point.Items)} items, Trials may be at most {Format.Real(LargestSum / Math.Pow(point.Items, 2))}"
            );
        }

        if (SweepPoint.NeedsReadouts(point.Noise, Decoders))
            return point.RandomBlueprint?.CheckBuiltTrials();

        AlgorithmTraits? lister = Decoders
            .Select(AlgorithmTraits.Of)
            .FirstOrDefault(decoder => decoder.HasSolver);
        if (lister is null || point.RandomBlueprint is not { } design)
            return null;

        double intruders = design.Errors(point.Prior.Typical(point.Items)).Intruders;
        return intruders * design.TestsPerItem <= Limits.TrialEntries
            ? null
            : new(
                nameof(Decoders),
                $"{lister.Label} must list the sound items that COMP leaves, and {point} leaves about {Format.Real(intruders)}, too many to hold; use more tests, or measure only COMP and DD"
            );
    }
}
