namespace GtDsl;

/// <summary>
/// Predicts for a code fix. Under noise an editor has time for too few trials to choose by, or for none, so there a design must
/// also pass a cautious estimate. That costs some tests, and keeps a fix from writing a design that fails.
/// </summary>
internal static class FixForecast
{
    /// <summary>Measured: on a small design that works, belief propagation makes up to this many times the bound's mistakes.</summary>
    private const double Caution = 1.5;

    /// <summary>Null where there is no formula, and no time for trials.</summary>
    public static Forecast? Of(Scenario scenario, IReadOnlyList<Target> targets, CancellationToken cancellationToken)
    {
        if (!HasEstimate(scenario))
            return Predictor.Predict(scenario, Effort.CodeFix, targets, cancellationToken);

        Forecast estimate = Estimate(scenario, targets);
        if (!targets.All(target => target.IsLikelyMetBy(estimate)))
            return estimate;

        Forecast? measured = Predictor.Predict(scenario, Effort.CodeFix, targets, cancellationToken);
        return Target.AreSettledBy(targets, measured) ? measured : estimate;
    }

    public static bool HasEstimate(Scenario scenario) =>
        scenario is { Noise: not null, Traits.AllowsForNoise: true, Design.Blueprint.IsRandom: true };

    /// <summary>
    /// The sum of two figures. The bound under noise decides where defectives are many. Where they are few, telling them from
    /// the sound items does: that is DD's error with error-free tests, and only as many rounds as the assay's noise leaves.
    /// </summary>
    public static Forecast Estimate(Scenario scenario, IReadOnlyList<Target> targets)
    {
        double demanding = Math.Min(scenario.Items - 1, DefectivesToBear(scenario, targets));
        (double missed, double named) = NoiseBound.Mistakes(scenario, demanding / scenario.Items);
        missed +=
            scenario.MeanDefectives * (scenario.Noise!.Cts?.LostShare(NoiseBound.KindestShape(scenario).PoolSize) ?? 0);
        double wrongRuns = NoiseBound.ChanceOfAny(Caution * (missed + named));
        double perDefective = Caution / scenario.MeanDefectives;
        Forecast BoundPlus(double moreWrongRuns, double moreShare, long work) =>
            new(
                scenario.Decoder,
                ForecastBasis.Formula,
                Figure.Exactly(Math.Min(1, wrongRuns + moreWrongRuns)),
                Figure.Exactly(Math.Min(1, (perDefective * missed) + moreShare)),
                Figure.Exactly((perDefective * named) + moreShare)
            )
            {
                IsUpperBound = true,
                Work = NoiseBound.WorkOf(scenario) + work,
            };

        // The bound is far quicker than DD's formula, and rules out most designs.
        Forecast byBound = BoundPlus(0, 0, work: 0);
        if (!targets.All(target => target.IsLikelyMetBy(byBound)))
            return byBound;

        // Where few pools are sound, false negatives drown them, and the assay keeps far less than its capacity.
        (int rounds, long poolSize) = NoiseBound.KindestShape(scenario);
        double sound = Math.Min(0.5, Numerics.None(demanding / scenario.Items, poolSize));
        double kept = CapacityBound.KeptShare(
            scenario.Noise!.SensitivityAt(poolSize),
            scenario.Noise.Specificity,
            sound
        );
        int clearRounds = (int)(rounds * kept);
        if (clearRounds < 1)
            return BoundPlus(1, 1, work: 0);

        DesignParameters clear = WithFewerRounds(scenario.Design!, clearRounds);
        Forecast dd = ErrorFormula.Forecast(Scenario.Of(clear, Prior.Exactly((long)demanding), Algorithm.DD));
        return BoundPlus(dd.ErrorProbability, dd.FalseNegativeRate, dd.Work);
    }

    /// <summary>A design whose pools are no smaller than this one's, with so many tests for each item.</summary>
    private static DesignParameters WithFewerRounds(DesignParameters design, int rounds)
    {
        if (design.Blueprint is ColumnBlueprint)
        {
            long tests = design.Tests * rounds / design.TestsPerItem;
            return design.With(ParameterNames.TestsPerItem, rounds).With(ParameterNames.Tests, tests);
        }

        long poolsPerRound = Math.Max(1, design.Tests / design.TestsPerItem);
        return new(new DoublyRegularBlueprint(design.Items, rounds, Divide.Up(design.Items, poolsPerRound)));
    }

    /// <summary>
    /// The k that the design must work for. Where the mean is small, a rare run holds several times as many and fails outright, so the
    /// fuller runs may hold only half of the defectives that the strictest target lets go.
    /// </summary>
    private static double DefectivesToBear(Scenario scenario, IReadOnlyList<Target> targets)
    {
        const double SmallMean = 8;
        double demanding = scenario.Prior.Demanding(scenario.Items);
        if (scenario.MeanDefectives > SmallMean || targets.Count == 0)
            return demanding;

        double allowed = scenario.MeanDefectives * targets.Min(target => target.Limit) / 2;
        double inFullerRuns = 0;
        foreach ((long defectives, double weight) in scenario.Prior.Weights(scenario.Items).Reverse())
        {
            inFullerRuns += defectives * weight;
            if (inFullerRuns > allowed)
                return Math.Max(demanding, defectives);
        }

        return demanding;
    }
}
