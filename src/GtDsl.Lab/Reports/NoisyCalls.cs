namespace GtDsl.Lab;

/// <summary>
/// Calls by probability. A low prior alone clears nobody: a negative sample also has a negative test, and any positive retest is outnumbered.
/// </summary>
internal sealed class NoisyCalls : ICalls
{
    private const double Even = 0.5;

    private readonly Posterior _posterior;

    public NoisyCalls(Posterior posterior)
    {
        _posterior = posterior;
        int[] items = [.. Enumerable.Range(0, Design.Items)];
        Positive = [.. items.Where(IsPositive)];
        Negative = [.. items.Where(IsNegative)];
        Unresolved = [.. items.Except(Positive).Except(Negative).OrderByDescending(Probability)];
        Contradicted = [.. items.Where(IsContradicted)];
        UnexplainedPools =
        [
            .. Enumerable
                .Range(0, Design.Tests)
                .Where(test => Result(test) == PoolResult.Positive && Design.ItemsIn(test).ToArray().All(IsNegative)),
        ];
    }

    public IReadOnlyList<int> Positive { get; }

    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<int> Unresolved { get; }

    public IReadOnlyList<int> Negative { get; }

    public IReadOnlyList<int> UnexplainedPools { get; }

    public IReadOnlyList<int> Contradicted { get; }

    public IEnumerable<(int Item, string Reason)> ToRetest =>
        Unresolved.Select(item => (item, $"unresolved ({_posterior.Samples[item].Percent})"));

    public IEnumerable<string> Alarms => AlarmText.Of(this, _posterior);

    private PoolingDesign Design => _posterior.Readout.Design;

    private double MaxError => _posterior.Options.MaxCallError;

    private double Probability(int item) => _posterior.Samples[item].Probability;

    private PoolResult Result(int test) => _posterior.Readout.Results[test];

    private int Retests(int item, PoolResult result) =>
        _posterior.Retests?.ResultsOf(item).Count(each => each == result) ?? 0;

    /// <summary>A sample's positive retests, less its negative ones.</summary>
    private int Balance(int item) => Retests(item, PoolResult.Positive) - Retests(item, PoolResult.Negative);

    private bool IsIn(int item, PoolResult result) =>
        Design.TestsOf(item).ToArray().Any(test => Result(test) == result);

    /// <summary>A positive retest needs only to be likelier right than wrong, since a lab has no better test to turn to.</summary>
    private bool IsPositive(int item)
    {
        double least = _posterior.Range(item).Least;
        bool testsPositive = Retests(item, PoolResult.Positive) > 0 || IsIn(item, PoolResult.Positive);
        return Balance(item) switch
        {
            > 0 => least > Even,
            0 => testsPositive && least > 1 - MaxError,
            < 0 => false,
        };
    }

    private bool IsNegative(int item)
    {
        bool poolsSpeakAgainst =
            IsIn(item, PoolResult.Negative) || (IsIn(item, PoolResult.Positive) && _posterior.CtsSpeakAgainst(item));
        bool testsNegative = Balance(item) < 0 || (Retests(item, PoolResult.Positive) == 0 && poolsSpeakAgainst);
        return testsNegative && _posterior.Range(item).Most < MaxError;
    }

    private bool IsContradicted(int item) =>
        Probability(item) > Even ? Balance(item) < 0 : Balance(item) > 0 && IsIn(item, PoolResult.Negative);
}
