namespace GtDsl;

/// <summary>
/// Finds the plan with the fewest tests. It always takes a step on the series that could still give the fewest, so the first
/// plan that comes to the front is the cheapest.
/// </summary>
internal sealed class PlanSearch
{
    // After this many steps the search settles for the most promising design that it has seen. At twice as many it ends.
    private const long WorkOfAPlan = 600_000_000;
    private const long WorkOfACodeFix = 6_000_000;

    private readonly PlanRequest _request;
    private readonly Judge _judge;
    private readonly SeriesSearch[] _searches;

    /// <summary>The searches that are not over, by their least tests and then by their place in <see cref="_searches"/>.</summary>
    private readonly SortedSet<(long Tests, int Place)> _queue = [];

    public PlanSearch(PlanRequest request, CancellationToken cancellationToken)
    {
        _request = request;
        _judge = new(request, cancellationToken);
        _searches = [.. DesignSeries.AllFor(request).Select(series => new SeriesSearch(series, request, _judge))];
        for (int place = 0; place < _searches.Length; place++)
            Enqueue(place);
    }

    /// <summary>Whether the search ended for lack of time, and not of candidates.</summary>
    public bool GaveUp => _judge.Work > 2 * Budget;

    /// <summary>Is told, after each step, the share of its work that the search has used. It may end well before 1.</summary>
    public IProgress<double>? Progress { get; init; }

    private long Budget =>
        _request.IsForDeclaration
            ? WorkOfACodeFix
            : WorkOfAPlan * Patience * (_request.HasCostlyTrials ? CostlyTrials.Patience : 1);

    private long Patience =>
        _request.Decoders.Max(decoder => Effort.Thorough.For(AlgorithmTraits.Of(decoder)).Work) / Effort.Thorough.Work;

    /// <summary>Null where no design with fewer tests than items meets the targets.</summary>
    public Plan? Cheapest()
    {
        while (_queue.Count > 0 && !GaveUp)
        {
            (long tests, int place) = _judge.Work > Budget ? Settle() : _queue.Min;
            SeriesSearch search = _searches[place];
            if (search.Plan is not null)
                return search.Plan;

            _queue.Remove((tests, place));
            search.Step();
            Progress?.Report(Math.Min(1, _judge.Work / (2.0 * Budget)));
            Enqueue(place);
        }

        return _queue.Select(entry => _searches[entry.Place].Plan).FirstOrDefault(plan => plan is not null);
    }

    /// <summary>Carries on among the random designs alone.</summary>
    public Plan? CheapestRandom()
    {
        _queue.RemoveWhere(entry => !_searches[entry.Place].IsRandom);
        return Cheapest();
    }

    private void Enqueue(int place)
    {
        if (_searches[place] is { IsOver: false, LeastTests: long tests } && tests < _request.TooManyTests)
            _queue.Add((tests, place));
    }

    private (long Tests, int Place) Settle()
    {
        (long Tests, int Place) best = _queue
            .OrderBy(entry => _searches[entry.Place].PromisingTests ?? long.MaxValue)
            .First();
        _searches[best.Place].Settle();
        return best;
    }
}
