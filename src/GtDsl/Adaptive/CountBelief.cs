namespace GtDsl;

/// <summary>How likely each number of defectives is, among the items that are not yet settled. The numbers stand on a geometric grid.</summary>
internal sealed class CountBelief
{
    private const double GridRatio = 1.15;

    /// <summary>A number with less than this share of the largest weight is dropped.</summary>
    private const double Negligible = 1e-3;

    private readonly (int Count, double Weight)[] _counts;

    private CountBelief(int items, Func<int, double> logWeight, int since)
    {
        List<(int Count, double LogWeight)> grid = [];
        for (double count = Math.Max(1, since); count < items; count = Math.Max(count + 1, count * GridRatio))
            grid.Add(((int)count, logWeight((int)count)));
        grid.Add((items, logWeight(items)));

        double largest = grid.Max(point => point.LogWeight);
        _counts =
        [
            .. grid.Select(point => (point.Count - since, Weight: Math.Exp(point.LogWeight - largest)))
                .Where(point => point.Weight >= Negligible),
        ];
    }

    /// <summary>Before any test. Small numbers weigh more, since a test wasted on them is a larger share of the cost.</summary>
    public static CountBelief Unknown(int items) => new(items, count => -Math.Log(count), since: 0);

    /// <summary>After a round, whose groups are taken to be independent.</summary>
    /// <param name="items">The items that the groups were drawn from.</param>
    /// <param name="likelihood">The round's results.</param>
    /// <param name="found">The defectives among those items that are now settled.</param>
    public static CountBelief After(int items, IndependentPools likelihood, int found) =>
        new(items, count => likelihood.LogLikelihood(count / (items + 1.0)), found);

    /// <summary>The mean of a cost that depends on the number.</summary>
    public double Mean(Func<int, double> cost) =>
        _counts.Sum(point => point.Weight * cost(point.Count)) / _counts.Sum(point => point.Weight);
}
