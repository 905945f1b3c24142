namespace GtDsl;

/// <summary>Chooses between the formula and seeded trials. The formula is too hopeful when defectives are few and errors common.</summary>
internal static class Predictor
{
    private const int MostSampledDefectives = 32;
    private const int LeastTrials = 1_500;
    private const int MostTrials = 4_000;

    /// <summary>A few milliseconds' worth of placements; a round's hypergeometric draw counts as 20.</summary>
    private const int Work = 900_000;

    public static Prediction Predict(DesignParameters design, long defectives, CancellationToken cancellationToken)
    {
        Prediction formula = ErrorModel.Of(design, defectives).Predict();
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
        Algorithm algorithm,
        double target,
        CancellationToken cancellationToken
    )
    {
        double error = ErrorModel.Of(design, defectives).Predict().ErrorOf(algorithm);
        if (
            IsCommon(error)
            && error < target + 0.05
            && error > target - 0.3
            && Sample(design, defectives, cancellationToken) is var (comp, dd)
        )
        {
            error = Check.IsDD(algorithm) ? dd : comp;
        }

        return error > target;
    }

    private static bool IsCommon(double error) => error is > 0.1 and < 0.995;

    private static (double Comp, double DD)? Sample(
        DesignParameters design,
        long defectives,
        CancellationToken cancellationToken
    )
    {
        long trials = Math.Min(MostTrials, Work / (design.TestsPerItem * (defectives + 20)));
        if (design.Family != DesignFamily.DoublyRegular || defectives > MostSampledDefectives || trials < LeastTrials)
            return null;

        cancellationToken.ThrowIfCancellationRequested();
        BlockTrial trial = new(design);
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
