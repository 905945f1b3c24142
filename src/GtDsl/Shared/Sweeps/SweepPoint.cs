namespace GtDsl;

/// <summary>An experiment's numbers while sweeps are being applied to them, before they are checked.</summary>
/// <param name="Design">Null for a matrix from a file.</param>
/// <param name="Defectives">k, or null where <paramref name="Prevalence"/> is given.</param>
/// <param name="Prevalence">p, or null.</param>
/// <param name="IsIndependent">Whether items are defective independently, or exactly k or p·n are.</param>
internal sealed record SweepPoint(DesignParameters? Design, long? Defectives, double? Prevalence, bool IsIndependent)
{
    public double Sensitivity { get; init; } = 1;

    public double Specificity { get; init; } = 1;

    public CtAssay? Cts { get; init; }

    // What belief propagation is told in place of the truth.
    public double? AssumedPrevalence { get; init; }

    public double? AssumedSensitivity { get; init; }

    public double? AssumedSpecificity { get; init; }

    /// <summary>The assay's errors, once <see cref="Check"/> has passed; null if it makes none.</summary>
    public Noise? Noise =>
        Sensitivity == 1 && Specificity == 1 && Cts is null ? null : new Noise(Sensitivity, Specificity).WithCts(Cts);

    /// <summary>What can be swept, for fresh designs like this one or else for one matrix.</summary>
    public static string[] Parameters(DesignParameters? design) =>
        [
            .. design?.Blueprint.Family.Parameters ?? [],
            nameof(Defectives),
            nameof(Prevalence),
            nameof(Sensitivity),
            nameof(Specificity),
            nameof(AssumedPrevalence),
            nameof(AssumedSensitivity),
            nameof(AssumedSpecificity),
        ];

    public static bool IsAssumption(string parameter) =>
        parameter is nameof(AssumedPrevalence) or nameof(AssumedSensitivity) or nameof(AssumedSpecificity);

    public static bool IsPrior(string parameter) => parameter is nameof(Defectives) or nameof(Prevalence);

    /// <summary>Whether trials must make whole readouts, and so hold a whole matrix.</summary>
    /// <param name="design">What each trial draws its design from; null for one matrix.</param>
    /// <param name="noise">The assay's errors.</param>
    /// <param name="decoders">Those that are measured.</param>
    /// <param name="errorFreePrior">The prior that belief propagation is told, if it is told only that, and that no test is wrong.</param>
    public static bool NeedsReadouts(
        Blueprint? design,
        Noise? noise,
        IEnumerable<AlgorithmTraits> decoders,
        double? errorFreePrior
    )
    {
        // Stored results rest on the draws of trials that build their matrix, so belief propagation builds any that fits.
        bool takesSurvivors =
            errorFreePrior < SurvivorBeliefs.PrevalenceLimit
            && design is { HasMatrixFreeTrials: true }
            && design.CheckBuiltTrials() is not null;
        return noise is not null
            || design is { IsCustom: true }
            || decoders.Any(decoder => decoder.ReadsEveryTest && !(decoder.AllowsForNoise && takesSurvivors));
    }

    /// <summary>For <see cref="NeedsReadouts"/>.</summary>
    public double? ErrorFreePrior(long items) =>
        Assumed(items) switch
        {
            null => PriorAmong(items).Mean(items) / items,
            (double prevalence, { IsPerfect: true }) => prevalence,
            _ => null,
        };

    public static Problem? CheckEffort(long trials, double? precision) =>
        Problem.Range("Trials", trials, 1, Limits.Trials)
        ?? (precision is double width ? Problem.Fraction("Precision", width) : null);

    public static Problem? CheckCount(IEnumerable<int> valueCounts) =>
        Problem.Limit(
            "Values",
            "The number of points",
            valueCounts.Aggregate(1.0, (product, count) => product * count),
            Limits.SweepPoints
        );

    public static Problem? CheckValues(string parameter, IReadOnlyList<double> values)
    {
        if (values.Count == 0)
            return new(parameter, $"A sweep of {parameter} needs at least one value");
        if (values.Distinct().Count() < values.Count)
            return new(parameter, $"The sweep of {parameter} has a value twice");
        return Problem.First(values.Select(value => CheckValue(parameter, value)));
    }

    /// <summary>Every combination of values that have passed <see cref="CheckValues"/>. The last sweep varies fastest.</summary>
    public IEnumerable<SweepPoint> Vary(IEnumerable<(string Parameter, IReadOnlyList<double> Values)> sweeps) =>
        sweeps.Aggregate<(string Parameter, IReadOnlyList<double> Values), IEnumerable<SweepPoint>>(
            [this],
            (points, sweep) =>
                points.SelectMany(point => sweep.Values.Select(value => point.With(sweep.Parameter, value)))
        );

    /// <param name="matrixItems">n, for a matrix from a file.</param>
    public Problem? Check(long matrixItems)
    {
        long items = Design?.Items ?? matrixItems;
        return Design?.Blueprint.Check()
            ?? (
                Defectives is long defectives
                    ? Guard.Population(items, defectives)
                    : new LinearRegime(Prevalence!.Value).Check(items)
            )
            ?? Design?.Blueprint.CheckTrials(PriorAmong(items))
            ?? Noise.Check(Sensitivity, Specificity)
            ?? Noise.Check(AssumedSensitivity ?? Sensitivity, AssumedSpecificity ?? Specificity);
    }

    /// <summary>All that belief propagation is told, where some of that is assumed; otherwise null.</summary>
    /// <param name="matrixItems">n, for a matrix from a file.</param>
    public (double Prevalence, Noise Noise)? Assumed(long matrixItems)
    {
        if ((AssumedPrevalence ?? AssumedSensitivity ?? AssumedSpecificity) is null)
            return null;

        long items = Design?.Items ?? matrixItems;
        Noise noise = new(AssumedSensitivity ?? Sensitivity, AssumedSpecificity ?? Specificity);
        return (AssumedPrevalence ?? (PriorAmong(items).Mean(items) / items), noise.WithCts(Cts));
    }

    /// <param name="matrixItems">n, for a matrix from a file.</param>
    public Prior PriorAmong(long matrixItems)
    {
        long items = Design?.Items ?? matrixItems;
        return IsIndependent
            ? Prior.Independent(Prevalence ?? (double)Defectives!.Value / items)
            : Prior.Exactly(Defectives ?? new LinearRegime(Prevalence!.Value).DefectivesAmong(items));
    }

    private static Problem? CheckValue(string parameter, double value)
    {
        if (parameter is nameof(Prevalence) or nameof(AssumedPrevalence))
            return Problem.Fraction(parameter, value);
        if (parameter is nameof(Sensitivity) or nameof(Specificity) || IsAssumption(parameter))
            return Noise.CheckChance(parameter, value);

        long most = parameter == nameof(DesignParameters.TestsPerItem) ? int.MaxValue : Limits.Items;
        if (value >= 1 && value <= most && value == Math.Floor(value))
            return null;
        return new(
            parameter,
            $"{parameter} must be a whole number from 1 to {Format.Count(most)}, but is {Format.Exact(value)}"
        );
    }

    private SweepPoint With(string parameter, double value) =>
        parameter switch
        {
            nameof(Defectives) => this with { Defectives = (long)value, Prevalence = null },
            nameof(Prevalence) => this with { Defectives = null, Prevalence = value },
            nameof(Sensitivity) => this with { Sensitivity = value },
            nameof(Specificity) => this with { Specificity = value },
            nameof(AssumedPrevalence) => this with { AssumedPrevalence = value },
            nameof(AssumedSensitivity) => this with { AssumedSensitivity = value },
            nameof(AssumedSpecificity) => this with { AssumedSpecificity = value },
            _ => this with { Design = Design!.With(parameter, (long)value) },
        };
}
