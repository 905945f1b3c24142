namespace GtDsl;

/// <summary>Searches the sizes of one point's family for the least at which one decoder succeeds often enough. Each size is run once.</summary>
internal sealed class LeastTestsSearch(
    Experiment experiment,
    ExperimentPoint point,
    AlgorithmTraits decoder,
    double successRate,
    RunOptions options,
    CancellationToken cancellationToken
)
{
    /// <summary>A decoder that fails with this many tests for each item is given up.</summary>
    private const int MostTestsForEachItem = 10;

    private readonly DesignSeries _sizes = DesignSeries.OfSizes(point.Parameters!);

    /// <summary>By index. Null for a size that can't be run.</summary>
    private readonly SortedDictionary<long, ExperimentResult?> _tried = [];

    /// <summary>One false negative loses a defective to such a decoder, so its success rises with the tests only so far, and then falls.</summary>
    private bool LosesDefectives => point.Noise?.CanMiss == true && !decoder.ReadsEveryTest;

    /// <summary>The least design whose measured rate reaches the target; null if none does.</summary>
    public DesignParameters? Least() => LeastIndex(rate => rate.Value) is long index ? _sizes.At(index) : null;

    /// <summary>That design's tests, between the least that the trials don't rule out and the least that they show to be enough.</summary>
    public LeastTestsRow WithInterval()
    {
        if (LeastIndex(rate => rate.Value) is not long least)
            return new(point, decoder, tests: null, reached: null, Evidence());

        long low = Math.Min(least, LeastIndex(rate => rate.High) ?? least);
        bool canBeShown = Intervals.Proportion(experiment.Trials, experiment.Trials).Low >= successRate;
        double high =
            canBeShown && LeastIndex(rate => rate.Low) is long sure
                ? _sizes.At(Math.Max(least, sure)).Tests
                : double.PositiveInfinity;
        Estimate tests = new(_sizes.At(least).Tests, _sizes.At(low).Tests, high);
        return new(point, decoder, tests, _tried[least]!.Experiment.Points[0], Evidence());
    }

    /// <summary>The results of every size that was tried, in order.</summary>
    public ExperimentResult Evidence()
    {
        ExperimentResult[] results = [.. _tried.Values.OfType<ExperimentResult>()];

        // Where no size could be run, running the point itself says why.
        if (results.Length == 0)
            return experiment.For(decoder, [point]).Run(options, cancellationToken);
        return new(
            experiment.For(decoder, results.Select(result => result.Experiment.Points[0])),
            [.. results.Select(result => result.Tallies[0])]
        );
    }

    /// <summary>Strides up from the counting bound, and then halves the last stride. So the point's own size makes no difference.</summary>
    private long? LeastIndex(Func<Estimate, double> rateOf)
    {
        bool Reaches(long index) =>
            Run(index) is { } result
            && (
                !result.IsComplete
                || rateOf(Intervals.Proportion(result.Tallies[0].Successes(decoder), result.Tallies[0].Trials))
                    >= successRate
            );

        double bits = CountingBound.Bits(point.Items, point.Prior.Typical(point.Items));
        long start = Math.Min(_sizes.Last, _sizes.Lowest(design => design.Tests >= bits));
        long last = Math.Max(start, _sizes.Lowest(design => design.Tests > MostTestsForEachItem * point.Items) - 1);
        long low = _sizes.First;
        for (long index = start; low <= last && !IsPastHope(low - 1); index = Math.Min(last, index + StrideAt(index)))
        {
            if (Reaches(index))
                return Search.Between(LosesDefectives && index == start ? index : low, index, Reaches);
            low = index + 1;
        }

        return null;
    }

    /// <summary>Where success can fall again, a long stride could step over its peak.</summary>
    private long StrideAt(long index) => Math.Max(1, index / (LosesDefectives ? 16 : 4));

    /// <summary>Whether so many trials have lost a defective to a false negative that no larger design can reach the target.</summary>
    private bool IsPastHope(long index)
    {
        if (!LosesDefectives || _tried.GetValueOrDefault(index)?.Tallies[0] is not { Trials: > 0 } tally)
            return false;

        long intact =
            tally.Trials - tally.ErrorsOf(AlgorithmTraits.Of(Algorithm.Comp), ErrorCount.FalseNegatives).NonZero;
        return Intervals.Proportion(intact, tally.Trials).High < successRate;
    }

    /// <summary>A size that can't be run, such as one with too many items to list or with pools whose sensitivity is not known, counts as failing.</summary>
    private ExperimentResult? Run(long index)
    {
        if (_tried.TryGetValue(index, out ExperimentResult? result))
            return result;

        Blueprint design = _sizes.At(index).Blueprint;
        ExperimentPoint sized = point.WithSize(new(design));
        Experiment single = experiment.For(decoder, [sized]);
        Problem? obstacle = design.Check()
            ?? design.CheckTrials(point.Prior)
            ?? sized.CheckAssay()
            ?? new PointTrials(single, 0).Check();
        try
        {
            return _tried[index] = obstacle is null ? single.Run(options, cancellationToken) : null;
        }
        catch (TrialFailedException failure)
        {
            throw new TrialFailedException(failure, experiment.Points.ToList().IndexOf(point), sized);
        }
    }
}
