namespace GtDsl.Lab;

/// <summary>
/// The calls that follow from the pools and the retests together. A retest is a pool of one sample, so the two decode as one design.
/// Where they contradict each other, the side that would clear a sample gives way.
/// </summary>
internal sealed class ExactCalls : ICalls
{
    /// <summary>More ties than this tell a lab nothing.</summary>
    private const int MostTies = 20;

    private readonly PoolingDesign _design;
    private readonly IReadOnlyDictionary<int, PoolResult> _retests;

    public ExactCalls(Readout readout, Retests? allRetests, CancellationToken cancellationToken)
    {
        IReadOnlyDictionary<int, PoolResult> retests = allRetests?.Results ?? new Dictionary<int, PoolResult>();
        BothWays =
        [
            .. retests.Keys.Where(item =>
                retests[item] == PoolResult.Positive && allRetests!.ResultsOf(item).Contains(PoolResult.Negative)
            ),
        ];

        PoolingDesign design = readout.Design;
        foreach (int item in retests.Keys)
            Require.Index(item, design.Items, nameof(retests));
        _design = design;
        _retests = retests;

        PoolResult[] results = [.. readout.Results];
        Classification byPools = design.Classify(results);
        PositiveThoughCleared =
        [
            .. byPools.Negative.Where(item => retests.GetValueOrDefault(item) == PoolResult.Positive),
        ];

        // A negative pool that holds a positive sample may be wrong, so it clears nobody.
        foreach (int test in PositiveThoughCleared.SelectMany(item => design.TestsOf(item).ToArray()))
        {
            if (results[test] == PoolResult.Negative)
                results[test] = PoolResult.NoResult;
        }

        // Such a pool convicted others only by clearing that sample.
        if (PositiveThoughCleared.Count > 0)
            byPools = design.Classify(results);
        NegativeThoughConvicted =
        [
            .. byPools.Positive.Where(item => retests.GetValueOrDefault(item) == PoolResult.Negative),
        ];

        int[] retested = [.. retests.Keys.Except(NegativeThoughConvicted)];
        PoolingDesign combined = retested.Length == 0 ? design : WithPoolsOfOne(design, retested);
        PoolResult[] combinedResults = [.. results, .. retested.Select(item => retests[item])];
        Classification calls = retests.Count == 0 ? byPools : combined.Classify(combinedResults);

        Positive = [.. calls.Positive.Except(NegativeThoughConvicted)];
        Unresolved = [.. calls.Unresolved.Union(NegativeThoughConvicted).Order()];
        Negative = calls.Negative;
        UnexplainedPools = calls.UnexplainedPools;
        PoolsEmptiedByRetests = [.. UnexplainedPools.Except(byPools.UnexplainedPools)];
        NegativeThoughSuspected =
        [
            .. PoolsEmptiedByRetests
                .SelectMany(test => design.ItemsIn(test).ToArray())
                .Intersect(byPools.Unresolved)
                .Order(),
        ];
        Smallest = new(
            combined,
            combinedResults,
            new() { MaxSets = MostTies, CancellationToken = cancellationToken },
            calls
        );
    }

    public IReadOnlyList<int> Positive { get; }

    public IReadOnlyList<int> Unresolved { get; }

    public IReadOnlyList<int> Negative { get; }

    public IReadOnlyList<int> UnexplainedPools { get; }

    public IReadOnlyList<int> Contradicted =>
        [
            .. PositiveThoughCleared
                .Concat(NegativeThoughConvicted)
                .Concat(NegativeThoughSuspected)
                .Union(BothWays)
                .Order(),
        ];

    /// <summary>If an unexplained pool is rightly positive, one of its samples is wrongly listed as negative: most likely one that is in many such pools.</summary>
    public IEnumerable<(int Item, string Reason)> ToRetest =>
        [
            .. Unresolved.Select(item => (item, "unresolved")),
            .. UnexplainedPools
                .SelectMany(test => _design.ItemsIn(test).ToArray())
                .GroupBy(item => item)
                .OrderByDescending(pools => pools.Count())
                .ThenBy(pools => pools.Key)
                .Select(pools => pools.Key)
                .Where(item => _retests.GetValueOrDefault(item) == PoolResult.NoResult)
                .Select(item => (item, "in an unexplained pool")),
        ];

    public IEnumerable<string> Alarms => AlarmText.Of(this, _design);

    /// <summary>Samples with both a positive and a negative retest.</summary>
    public IReadOnlyList<int> BothWays { get; }

    /// <summary>Samples in a negative pool whose retest is positive.</summary>
    public IReadOnlyList<int> PositiveThoughCleared { get; }

    /// <summary>Samples that alone explain a positive pool, but whose retest is negative.</summary>
    public IReadOnlyList<int> NegativeThoughConvicted { get; }

    /// <summary>Positive pools whose suspects all had negative retests.</summary>
    public IReadOnlyList<int> PoolsEmptiedByRetests { get; }

    /// <summary>Those suspects.</summary>
    public IReadOnlyList<int> NegativeThoughSuspected { get; }

    public SmallestExplanations Smallest { get; }

    private static PoolingDesign WithPoolsOfOne(PoolingDesign design, int[] items)
    {
        Dictionary<int, int> ownPool = Enumerable
            .Range(0, items.Length)
            .ToDictionary(at => items[at], at => design.Tests + at);
        IncidenceBuilder matrix = new();
        for (int item = 0; item < design.Items; item++)
        {
            foreach (int test in design.TestsOf(item))
                matrix.Add(test);
            if (ownPool.TryGetValue(item, out int own))
                matrix.Add(own);
            matrix.EndRow();
        }

        return new(new NamedMatrix(matrix.Build(design.Tests + items.Length)));
    }
}
