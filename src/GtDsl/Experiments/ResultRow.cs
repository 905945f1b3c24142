namespace GtDsl;

/// <summary>What one decoder did at one point.</summary>
public sealed class ResultRow
{
    internal ResultRow(ExperimentPoint point, Algorithm algorithm, PointTally tally, PointPrediction? predicted)
    {
        (Point, Algorithm, Trials) = (point, algorithm, tally.Trials);
        long items = point.Items;
        double defectives = point.Prior.Mean(items),
            mostDefectives = point.Prior.Defectives ?? items,
            mostSound = items - (point.Prior.Defectives ?? 0);
        Estimate Mean(Counted counted, double bound) => Intervals.Mean(tally[counted], Trials, bound);
        Estimate PerItem(Counted counted, long? among) =>
            Intervals.Rate(tally[counted], tally[Counted.Defectives], Trials, among);

        // COMP never misses a defective and DD never names a sound item, so those zeros are exact.
        Estimate never = new(0, 0, 0) { Predicted = 0 };
        (Counted? named, Counted? missed) = algorithm switch
        {
            Algorithm.Comp => (Counted.Intruders, null),
            Algorithm.DD => (null, Counted.Missed),
            _ => ((Counted?)Counted.ScompFalsePositives, (Counted?)Counted.ScompFalseNegatives),
        };
        PointPrediction? errors = algorithm == Algorithm.Scomp ? null : predicted;
        SuccessRate = Intervals.Proportion(tally.Successes(algorithm), Trials) with
        {
            Predicted = 1 - (algorithm == Algorithm.Comp ? errors?.CompError : errors?.DDError),
        };
        FalsePositives = named is null ? never : Mean(named.Value, mostSound) with { Predicted = errors?.Intruders };
        FalsePositiveRate = named is null
            ? never
            : PerItem(named.Value, items) with
            {
                Predicted = errors?.Intruders / (items - defectives),
            };
        FalseNegatives = missed is null
            ? never
            : Mean(missed.Value, mostDefectives) with
            {
                Predicted = errors?.Missed,
            };
        FalseNegativeRate = missed is null
            ? never
            : PerItem(missed.Value, null) with
            {
                Predicted = errors?.Missed / defectives,
            };
        Intruders = Mean(Counted.Intruders, mostSound) with { Predicted = predicted?.Intruders };
        Masked = Mean(Counted.Masked, mostDefectives * point.TestsPerItem)
            .Scale(1 / Math.Max(point.TestsPerItem, 1e-300)) with
        {
            Predicted = predicted?.Masked,
        };
        TwoStageTests = Mean(algorithm == Algorithm.Comp ? Counted.Possible : Counted.Unresolved, items)
            .Scale(1, point.Tests) with
        {
            Predicted =
                point.Tests + predicted?.Intruders + (algorithm == Algorithm.Comp ? defectives : predicted?.Missed),
        };
        Rate = point.Prior.Prevalence is double p
            ? items * LinearTheory.Entropy(p) / point.Tests
            : FiniteSize.Rate(items, point.Prior.Defectives!.Value, point.Tests);
    }

    /// <summary>The point.</summary>
    public ExperimentPoint Point { get; }

    /// <summary>The decoder.</summary>
    public Algorithm Algorithm { get; }

    /// <summary>The trials that were run.</summary>
    public long Trials { get; }

    /// <summary>The share of trials whose answer was exactly right.</summary>
    public Estimate SuccessRate { get; }

    /// <summary>The mean number of sound items named.</summary>
    public Estimate FalsePositives { get; }

    /// <summary>The mean number of defectives missed.</summary>
    public Estimate FalseNegatives { get; }

    /// <summary>The share of sound items named.</summary>
    public Estimate FalsePositiveRate { get; }

    /// <summary>The share of defectives missed.</summary>
    public Estimate FalseNegativeRate { get; }

    /// <summary>The paper's G: the mean number of sound items that are in no negative test.</summary>
    public Estimate Intruders { get; }

    /// <summary>The paper's M: the mean number of defectives that share their pool with another, in one round. Without rounds, the total over r.</summary>
    public Estimate Masked { get; }

    /// <summary>
    /// T and then one test for each item that is retested. For COMP that is all it names, which is conservative two-stage
    /// testing; for DD and SCOMP it is the unresolved items, COMP's less DD's.
    /// </summary>
    public Estimate TwoStageTests { get; }

    /// <summary>Bits of information for each test, if recovery is exact. It is calculated, not measured.</summary>
    public double Rate { get; }
}
