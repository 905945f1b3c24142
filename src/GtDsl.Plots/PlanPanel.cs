namespace GtDsl.Plots;

/// <summary>Tests against the share of positives that go unidentified: each plan, and the one-stage designs around them.</summary>
internal static class PlanPanel
{
    /// <summary>The sizes at which one-stage designs are measured, as multiples of the plan's number of tests.</summary>
    private static readonly double[] Budgets = [0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.45, 1.75, 2.1];

    /// <summary>Of the designs that fit a budget, this many are measured: those that the formula likes best.</summary>
    private const int Shortlist = 2;

    private const int MostRounds = 24;

    /// <summary>In percent. Designs that miss more are of no use, and would flatten the rest of the curve.</summary>
    private const double MostMissed = 70;

    /// <summary>There are up to twenty designs, so belief propagation gets less extra work than usual.</summary>
    private static readonly Effort PerDesign = Effort.Moderate with { BeliefFactor = 2 };

    private static readonly (PlanKind Kind, string Name)[] Names =
    [
        (PlanKind.OneStage, "One stage"),
        (PlanKind.TwoStage, "Two stages"),
        (PlanKind.Individual, "Individual"),
        (PlanKind.Array, "Rows and columns"),
    ];

    public static Panel Of(PlanComparison plans, PlanOptions options, CancellationToken cancellationToken)
    {
        Plan best = plans.Best;
        List<Curve> curves = [];
        Mark[] tradeOff = [.. TradeOff(best, options, cancellationToken)];
        if (tradeOff.Length > 1)
            curves.Add(new("Other designs", Colour: 5, Dash: 0, tradeOff));

        // One stage is drawn as the curve is: its first answer, before any retest.
        foreach ((PlanKind kind, string name) in Names)
        {
            if (plans.First(kind) is { } row)
            {
                curves.Add(
                    new(
                        name,
                        Colour: (int)kind,
                        Dash: 0,
                        [new(kind == PlanKind.OneStage ? row.Tests : row.ExpectedTests, 100 * row.Errors.Missed)]
                    )
                    {
                        IsPoints = true,
                    }
                );
            }
        }

        // Most plans miss next to nothing, so the axis starts a little below 0 to keep their marks whole.
        double top = Math.Max(10, curves.SelectMany(curve => curve.Marks).Max(mark => mark.Y));
        Scale missed = new("Positives not identified (%)", Least: -0.05 * top, Most: 1.05 * top);
        return new("Tests against error", new("Tests", Least: 0, IsWhole: true), missed, curves);
    }

    /// <summary>The best block design at each budget, leaving out any that a cheaper one beats.</summary>
    private static IEnumerable<Mark> TradeOff(Plan plan, PlanOptions options, CancellationToken cancellationToken)
    {
        long items = plan.Parameters.Items;
        Scenario ScenarioOf(DesignParameters design) => Scenario.Of(design, plan.Regime.Prior, plan.Forecast.Decoder);
        double ByFormula(DesignParameters design) =>
            ErrorFormula
                .Forecast(ScenarioOf(design) with { Prior = Prior.Exactly(plan.Regime.Prior.Typical(items)) })
                .FalseNegativeRate;

        IEnumerable<Mark> Measure(DesignParameters design)
        {
            Scenario scenario = ScenarioOf(design) with { Seed = plan.Seed, Noise = plan.Noise };
            if (Predictor.Predict(scenario, PerDesign, targets: [], cancellationToken) is { } forecast)
                yield return new(design.Tests, 100 * forecast.FalseNegativeRate);
        }

        IEnumerable<DesignParameters> designs = Budgets
            .SelectMany(share =>
                Fitting(items, (long)(share * plan.Parameters.Tests), options).OrderBy(ByFormula).Take(Shortlist)
            )
            .Distinct();

        double least = MostMissed;
        foreach (Mark mark in designs.SelectMany(Measure).OrderBy(mark => mark.X).ThenBy(mark => mark.Y))
        {
            if (mark.Y >= least)
                continue;
            least = mark.Y;
            yield return mark;
        }
    }

    /// <summary>For each number of rounds, the design with the smallest pools that the budget allows, if they are within the limit.</summary>
    private static IEnumerable<DesignParameters> Fitting(long items, long budget, PlanOptions options)
    {
        budget = Math.Min(budget, items - 1);
        for (int rounds = 1; rounds <= Math.Min(Math.Min(options.MostRounds, MostRounds), budget); rounds++)
        {
            long poolSize = Divide.Up(items, budget / rounds);
            if (poolSize <= options.LargestPool(items))
                yield return DesignParameters.DoublyRegular(items, rounds, poolSize);
        }
    }
}
