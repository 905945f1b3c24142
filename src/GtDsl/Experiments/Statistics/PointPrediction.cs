namespace GtDsl;

/// <summary>What theory predicts at a point. With independent defectives it is averaged over k.</summary>
internal sealed record PointPrediction(double CompError, double DDError, double Intruders, double Missed, double Masked)
{
    public static PointPrediction? For(ExperimentPoint point)
    {
        if (point.Parameters is not { Family: not DesignFamily.ReedSolomon } design)
            return null;
        if (point.Prior.Defectives is long defectives)
            return At(FiniteSize.Predict(design, defectives), ErrorModel.Of(design, defectives));

        double p = point.Prior.Prevalence!.Value, mean = p * design.Items, deviation = Math.Sqrt(mean * (1 - p));
        List<(double Weight, PointPrediction Value)> terms = [];
        for (long k = (long)Math.Max(0, mean - (5 * deviation) - 1); k <= Math.Min(design.Items, mean + (5 * deviation) + 3); k += Math.Max(1, (long)(deviation / 2)))
        {
            double weight = Numerics.BinomialChance(design.Items, k, p);
            ErrorModel? model = k == 0 ? null : ErrorModel.Of(design, Math.Min(k, design.Items - 1));
            terms.Add((weight, model is null ? new(0, 0, 0, 0, 0) : At(model.Predict(), model)));
        }

        double Average(Func<PointPrediction, double> part) => terms.Sum(term => term.Weight * part(term.Value)) / terms.Sum(term => term.Weight);
        return new(Average(at => at.CompError), Average(at => at.DDError), Average(at => at.Intruders), Average(at => at.Missed), Average(at => at.Masked));
    }

    private static PointPrediction At(Prediction prediction, ErrorModel model) =>
        new(prediction.CompErrorProbability, prediction.DDErrorProbability, prediction.FalsePositives, prediction.FalseNegatives, model.Masked);
}
