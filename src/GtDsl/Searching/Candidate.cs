namespace GtDsl;

/// <summary>A matrix that the search has made and measured.</summary>
/// <param name="Recipe">How it was made.</param>
/// <param name="Matrix">Each item's tests.</param>
/// <param name="Results">A forecast for each target.</param>
internal sealed record Candidate(
    Recipe Recipe,
    Incidence Matrix,
    IReadOnlyList<(Target Target, Forecast Forecast)> Results
)
{
    public int Tests => Matrix.Columns;

    /// <summary>Its error as a share of the limit, for the target that it is worst at. Lower is better.</summary>
    public double Score => Results.Max(result => result.Forecast[result.Target.Measure].Value / result.Target.Limit);

    public bool IsLikelyGood => Results.All(result => result.Target.IsLikelyMetBy(result.Forecast));

    public bool IsSurelyGood => Results.All(result => result.Target.IsMetBy(result.Forecast));
}
