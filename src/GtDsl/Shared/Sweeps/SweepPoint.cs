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

    /// <summary>The assay's errors, once <see cref="Check"/> has passed; null if it makes none.</summary>
    public Noise? Noise => Sensitivity == 1 && Specificity == 1 ? null : new(Sensitivity, Specificity);

    /// <summary>What can be swept, for fresh designs like this one or else for one matrix.</summary>
    public static string[] Parameters(DesignParameters? design) =>
        [
            .. design?.Blueprint.Family.Parameters ?? [],
            nameof(Defectives),
            nameof(Prevalence),
            nameof(Sensitivity),
            nameof(Specificity),
        ];

    public static bool IsPrior(string parameter) => parameter is nameof(Defectives) or nameof(Prevalence);

    /// <summary>Whether trials must make whole readouts, and so hold a whole matrix.</summary>
    public static bool NeedsReadouts(Noise? noise, IEnumerable<Algorithm> decoders) =>
        noise is not null || decoders.Any(decoder => AlgorithmTraits.Of(decoder).ReadsEveryTest);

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
            ?? Noise.Check(Sensitivity, Specificity);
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
        if (parameter == nameof(Prevalence))
            return Problem.Fraction(parameter, value);
        if (parameter == nameof(Sensitivity))
            return Noise.Check(value, specificity: 1);
        if (parameter == nameof(Specificity))
            return Noise.Check(sensitivity: 1, value);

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
            _ => this with { Design = Design!.With(parameter, (long)value) },
        };
}
