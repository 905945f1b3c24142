namespace GtDsl;

/// <summary>Chooses between the formula and seeded trials. The formula is too hopeful when defectives are few and errors common.</summary>
internal static class Predictor
{
    private const int MostSampledDefectives = 32;
    private const int LeastTrials = 1_500;
    private const int MostTrials = 4_000;

    // How far the formula has been seen to be off, each way. Further from the target than this, trials would change nothing.
    private const double MostOverstated = 0.05;
    private const double MostUnderstated = 0.3;

    /// <summary>A few milliseconds' worth of placements; a round's hypergeometric draw counts as 20.</summary>
    private const int Work = 900_000;

    public static Prediction Predict(DesignParameters design, long defectives, CancellationToken cancellationToken)
    {
        Prediction formula = ByFormula(design, defectives);
        if (!IsCommon(formula.CompErrorProbability) && !IsCommon(formula.DDErrorProbability))
            return formula;
        return Sample(design, defectives, cancellationToken) is not var (comp, dd)
            ? formula
            : new(
                IsCommon(formula.CompErrorProbability) ? comp : formula.CompErrorProbability,
                IsCommon(formula.DDErrorProbability) ? dd : formula.DDErrorProbability,
                formula.FalsePositives,
                formula.FalseNegatives
            );
    }

    /// <summary>Whether the predicted error exceeds a target. It runs trials only where they could change the answer.</summary>
    public static bool Exceeds(
        DesignParameters design,
        long defectives,
        Guarantee decoder,
        double target,
        CancellationToken cancellationToken
    )
    {
        double error = ByFormula(design, defectives).ErrorOf(decoder);
        if (
            IsCommon(error)
            && error < target + MostOverstated
            && error > target - MostUnderstated
            && Sample(design, defectives, cancellationToken) is var (comp, dd)
        )
        {
            error = decoder == Guarantee.DD ? dd : comp;
        }

        return error > target;
    }

    public static Prediction ByFormula(DesignParameters design, long defectives)
    {
        ErrorModel model = design.Blueprint.Errors(defectives);
        (double compError, double ddError, double missed) = model.Average();
        return new(compError, ddError, model.Intruders, missed);
    }

    private static bool IsCommon(double error) => error is > 0.1 and < 0.995;

    private static (double Comp, double DD)? Sample(
        DesignParameters design,
        long defectives,
        CancellationToken cancellationToken
    )
    {
        long trials = Math.Min(MostTrials, Work / (design.TestsPerItem * (defectives + 20)));
        if (
            design.Blueprint is not DoublyRegularBlueprint block
            || defectives > MostSampledDefectives
            || trials < LeastTrials
        )
            return null;

        cancellationToken.ThrowIfCancellationRequested();
        BlockPlacement trial = new(block);
        TrialRandom random = new(0);
        double comp = 0,
            dd = 0;
        for (int done = 0; done < trials; done++)
        {
            trial.Start((int)defectives, ref random);
            comp += trial.Intruders > 0 ? 1 : 0;
            dd += trial.Finish(ref random) > 0 ? 1 : 0;
        }

        return (comp / trials, dd / trials);
    }
}
