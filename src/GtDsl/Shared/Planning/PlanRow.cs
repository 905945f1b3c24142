namespace GtDsl;

/// <summary>A way of testing a batch.</summary>
internal enum PlanKind
{
    OneStage,
    TwoStage,

    /// <summary>Two stages, of which the first pools each plate's rows and columns.</summary>
    Array,
    Individual,
}

/// <summary>One way to test a batch, with the figures that every way has.</summary>
/// <param name="Kind">How it goes.</param>
/// <param name="Tests">The tests of the first run.</param>
/// <param name="Retests">The mean number of items that are then tested alone.</param>
/// <param name="Transfers">The times that an item is put into a pool.</param>
/// <param name="Errors">For one stage they are those of its first answer, before any retest.</param>
/// <param name="MeetsTarget">Whether those are within every target.</param>
internal sealed record PlanRow(
    PlanKind Kind,
    long Tests,
    double Retests,
    long Transfers,
    ErrorRates Errors,
    bool MeetsTarget
)
{
    /// <summary>Null for a matrix that no seed names.</summary>
    public DesignParameters? Design { get; init; }

    /// <summary>Each target, with the forecast that was held to it. Empty for two stages.</summary>
    public IReadOnlyList<(Target Target, Forecast Forecast)> Evidence { get; init; } = [];

    /// <summary>Null for the other kinds.</summary>
    public TwoStagePlan? TwoStages { get; init; }

    public double ExpectedTests => Tests + Retests;

    /// <summary>The share of runs that are exact. Trials that saw no error don't make it "all".</summary>
    public string ExactShare =>
        this switch
        {
            { Kind: PlanKind.OneStage, Evidence: [(_, { Basis: not ForecastBasis.Proof } forecast), ..] } =>
                forecast.ExactShare,
            { Errors.WrongRuns: 0 } => "all",
            _ => Format.Chance(1 - Errors.WrongRuns),
        };

    public static PlanRow Of(Plan plan, CancellationToken cancellationToken)
    {
        DesignParameters design = plan.Parameters;
        Scenario scenario = Scenario.Of(design, plan.Regime.Prior, plan.Forecast.Decoder) with
        {
            Seed = plan.Seed,
            Noise = plan.Noise,
        };
        PlanKind kind = plan.IsIndividualTesting ? PlanKind.Individual : PlanKind.OneStage;
        double retests = plan.IsIndividualTesting ? 0 : RetestsOf(scenario, plan.Forecast, cancellationToken);
        return new(
            kind,
            design.Tests,
            retests,
            design.Blueprint.Entries,
            ErrorRates.Of(plan.Evidence),
            plan.MeetsTarget
        )
        {
            Design = design,
            Evidence = plan.Evidence,
        };
    }

    /// <summary>A matrix that a search found for the same problem as a plan's.</summary>
    public static PlanRow Of(
        Incidence matrix,
        IReadOnlyList<(Target Target, Forecast Forecast)> evidence,
        Plan plan,
        CancellationToken cancellationToken
    )
    {
        Forecast forecast = evidence[0].Forecast;
        Scenario scenario = new(matrix.Rows, plan.Regime.Prior, forecast.Decoder)
        {
            Matrix = matrix,
            Noise = plan.Noise,
        };
        double retests = RetestsOf(scenario, forecast, cancellationToken);
        bool meetsTarget = evidence.All(pair => pair.Target.IsLikelyMetBy(pair.Forecast));
        return new(
            PlanKind.OneStage,
            matrix.Columns,
            retests,
            matrix.Entries.Length,
            ErrorRates.Of(evidence),
            meetsTarget
        )
        {
            Evidence = evidence,
        };
    }

    public static PlanRow Of(TwoStagePlan plan, IEnumerable<Target> targets)
    {
        DesignParameters design = plan.FirstStage;
        double retests = plan.ExpectedTests - design.Tests;
        return new(
            PlanKind.TwoStage,
            design.Tests,
            retests,
            design.Blueprint.Entries,
            plan.Errors,
            plan.Errors.AreWithin(targets)
        )
        {
            Design = design,
            TwoStages = plan,
        };
    }

    private static double RetestsOf(Scenario scenario, Forecast forecast, CancellationToken cancellationToken)
    {
        // No lab decodes a design that can't be built, so DD's doubts don't count against a decoder that settles them.
        bool isLastWord = scenario.Traits.GoesPastDD && scenario.Design?.Blueprint.CheckMatrixSize() is not null;
        return forecast.Basis == ForecastBasis.Proof || isLastWord ? 0 : RetestForecast.Of(scenario, cancellationToken);
    }
}
