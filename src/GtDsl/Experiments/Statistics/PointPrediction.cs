namespace GtDsl;

/// <summary>What the predictor says of a point. </summary>
internal sealed class PointPrediction(ExperimentPoint point)
{
    /// <summary>The paper's E[G]: COMP's false positives.</summary>
    public double? Intruders => FalsePositives(Algorithm.Comp);

    /// <summary>The paper's E[M]. Only a random family has a formula for it.</summary>
    public double? Masked =>
        point.Parameters?.Blueprint is { IsRandom: true, IsCustom: false } design
            ? ErrorFormula.MeanMasked(design, point.Prior)
            : null;

    public double? ErrorProbability(Algorithm decoder) => Of(decoder)?.ErrorProbability;

    public double? FalsePositives(Algorithm decoder) =>
        Of(decoder)?.FalsePositivesPerDefective * point.Prior.Mean(point.Items);

    public double? FalseNegatives(Algorithm decoder) => Of(decoder)?.FalseNegativeRate * point.Prior.Mean(point.Items);

    /// <summary>The mean number of items in a decoder's answer.</summary>
    public double? Named(Algorithm decoder) =>
        point.Prior.Mean(point.Items) - FalseNegatives(decoder) + FalsePositives(decoder);

    /// <summary>A bound is no prediction to set beside a measurement.</summary>
    private Forecast? Of(Algorithm decoder)
    {
        // The predictor knows neither a user's decoder, nor belief propagation that is told other than the truth.
        if (decoder == Algorithm.Custom || (decoder == Algorithm.BeliefPropagation && point.IsMisinformed))
            return null;

        Scenario scenario = new(point.Items, point.Prior, decoder)
        {
            Design = point.Parameters,
            Matrix = point.Design?.ByItem,
            Noise = point.Noise,
        };
        Forecast? forecast = QuickForecasts.Of(scenario, [], CancellationToken.None);

        return forecast is { IsUpperBound: false } ? forecast : null;
    }
}
