namespace GtDsl.Generators;

/// <summary>A declared experiment and its sweeps.</summary>
internal sealed record ExperimentModel(
    long Trials,
    long Seed,
    double? Precision,
    ExperimentKind Kind,
    bool IndependentDefectives,
    EquatableArray<SweepModel> Sweeps
)
{
    public IEnumerable<SweepPoint> Points(Declaration declaration, int items)
    {
        SweepPoint origin = declaration.Regime is LinearRegime linear
            ? new(declaration.Parameters, null, linear.Prevalence, IndependentDefectives)
            : new(declaration.Parameters, declaration.Regime!.DefectivesAmong(items), null, IndependentDefectives);
        if (declaration.Noise is { } noise)
            origin = origin with { Sensitivity = noise.Sensitivity, Specificity = noise.Specificity, Cts = noise.Cts };
        return origin.Vary(Sweeps.Select(sweep => (sweep.Parameter, (IReadOnlyList<double>)sweep.Values)));
    }

    /// <summary>Why some point can't be run, if one can't.</summary>
    public Problem? Check(Declaration declaration, int items)
    {
        AlgorithmTraits[] decoders =
        [
            .. declaration.Decoders.Select(AlgorithmTraits.Of),
            .. declaration.CustomDecoders.Select(decoder => AlgorithmTraits.Custom(decoder.Name)),
        ];
        Problem? CheckReadouts(SweepPoint point) =>
            Kind == ExperimentKind.FreshDesigns
            && point.Design is { Blueprint.IsRandom: true } design
            && SweepPoint.NeedsReadouts(design.Blueprint, point.Noise, decoders, point.ErrorFreePrior(design.Items))
                ? design.Blueprint.CheckBuiltTrials()
                : null;

        return Problem.First(Points(declaration, items).Select(point => point.Check(items) ?? CheckReadouts(point)));
    }
}

/// <summary>A parameter and its values.</summary>
internal sealed record SweepModel(string Parameter, EquatableArray<double> Values);
