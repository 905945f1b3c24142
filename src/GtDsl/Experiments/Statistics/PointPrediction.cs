namespace GtDsl;

/// <summary>What theory predicts at a point. With independent defectives it is averaged over k.</summary>
internal sealed record PointPrediction(double CompError, double DDError, double Intruders, double Missed, double Masked)
{
    public static PointPrediction? For(ExperimentPoint point)
    {
        if (point.Parameters is not { Blueprint.IsRandom: true } design)
            return null;
        if (point.Prior.Defectives is long defectives)
            return At(FiniteSize.Predict(design, defectives), design.Blueprint.Errors(defectives));

        double p = point.Prior.Prevalence!.Value,
            mean = p * design.Items,
            deviation = Math.Sqrt(mean * (1 - p));
        List<(double Weight, PointPrediction Value)> terms = [];
        for (
            long k = (long)Math.Max(0, mean - (5 * deviation) - 1);
            k <= Math.Min(design.Items, mean + (5 * deviation) + 3);
            k += Math.Max(1, (long)(deviation / 2))
        )
        {
            double weight = Numerics.BinomialChance(design.Items, k, p);
            terms.Add((weight, WithExactly(design, k)));
        }

        double Average(Func<PointPrediction, double> part) =>
            terms.Sum(term => term.Weight * part(term.Value)) / terms.Sum(term => term.Weight);
        return new(
            Average(at => at.CompError),
            Average(at => at.DDError),
            Average(at => at.Intruders),
            Average(at => at.Missed),
            Average(at => at.Masked)
        );
    }

    /// <summary>With no defectives, only an item in no test is named. With no sound items, none is.</summary>
    private static PointPrediction WithExactly(DesignParameters design, long defectives)
    {
        if (defectives == 0)
        {
            double untested = design.Blueprint.UntestedChance;
            return new(Numerics.Any(untested, design.Items), 0, untested * design.Items, 0, 0);
        }

        long nearest = Math.Min(defectives, design.Items - 1);
        PointPrediction near = At(Predictor.ByFormula(design, nearest), design.Blueprint.Errors(nearest));
        return defectives < design.Items ? near : near with { CompError = 0, Intruders = 0 };
    }

    private static PointPrediction At(Prediction prediction, ErrorModel model) =>
        new(
            prediction.CompErrorProbability,
            prediction.DDErrorProbability,
            prediction.FalsePositives,
            prediction.FalseNegatives,
            model.Masked
        );
}
