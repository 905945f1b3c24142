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
        return origin.Vary(Sweeps.Select(sweep => (sweep.Parameter, (IReadOnlyList<double>)sweep.Values)));
    }
}

/// <summary>A parameter and its values.</summary>
internal sealed record SweepModel(string Parameter, EquatableArray<double> Values);
