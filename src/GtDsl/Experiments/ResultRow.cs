namespace GtDsl;

/// <summary>What one decoder did at one point.</summary>
public sealed class ResultRow
{
    /// <summary>An error that a decoder can't make: its zero is exact.</summary>
    private static readonly Estimate Never = new(0, 0, 0) { Predicted = 0 };

    internal ResultRow(ExperimentPoint point, AlgorithmTraits decoder, PointTally tally, PointPrediction predicted)
    {
        Point = point;
        Decoder = decoder;
        Trials = tally.Trials;

        Algorithm algorithm = decoder.Algorithm;
        StoppedTrials = tally.ErrorsOf(decoder, ErrorCount.Stopped).NonZero;
        long items = point.Items;
        double defectives = point.Prior.Mean(items);
        double mostDefectives = point.Prior.Defectives ?? items;
        double mostSound = items - (point.Prior.Defectives ?? 0);
        Estimate Mean(in Moments count, double bound, double? prediction, double unseen = 0) =>
            Intervals.Mean(count, Trials, bound, unseen) with
            {
                Predicted = prediction,
            };
        Estimate Share(in Moments count, long? soundAmong, double? prediction, double unseen = 0) =>
            Intervals.Rate(count, tally[Counted.Defectives], Trials, soundAmong, unseen) with
            {
                Predicted = prediction,
            };

        bool stopsAtComp = algorithm == Algorithm.Comp;
        double? failure = predicted.ErrorProbability(algorithm);
        SuccessRate = Intervals.Proportion(tally.Successes(decoder), Trials) with { Predicted = 1 - failure };

        double unseenIntruders = UnseenIntruders.PerTrial(point, tally);
        FalsePositives = Never;
        FalsePositiveRate = Never;
        if (point.Noise is not null || !decoder.NamesNoSoundItem)
        {
            Moments named = tally.ErrorsOf(decoder, ErrorCount.FalsePositives);
            double unseen = stopsAtComp ? unseenIntruders : 0;
            FalsePositives = Mean(named, mostSound, predicted.FalsePositives(algorithm), unseen);
            FalsePositiveRate = Share(named, items, predicted.FalsePositives(algorithm) / (items - defectives), unseen);
        }

        FalseNegatives = Never;
        FalseNegativeRate = Never;
        if (point.Noise is not null || !decoder.MissesNoDefective)
        {
            Moments missed = tally.ErrorsOf(decoder, ErrorCount.FalseNegatives);
            FalseNegatives = Mean(missed, mostDefectives, predicted.FalseNegatives(algorithm));
            FalseNegativeRate = Share(missed, null, predicted.FalseNegatives(algorithm) / defectives);
        }

        Intruders = Mean(tally[Counted.Intruders], mostSound, predicted.Intruders, unseenIntruders);

        // A given matrix may have no entries at all.
        double perRound = 1 / Math.Max(point.TestsPerItem, 1e-300);
        Estimate maskedInAllRounds = Mean(tally[Counted.Masked], mostDefectives * point.TestsPerItem, null);
        Masked = maskedInAllRounds.Scale(perRound) with { Predicted = predicted.Masked };

        Estimate retests = Mean(
            tally[stopsAtComp ? Counted.Possible : Counted.Unresolved],
            items,
            null,
            unseenIntruders
        );
        double? predictedRetests = predicted.Named(Algorithm.Comp) - (stopsAtComp ? 0 : predicted.Named(Algorithm.DD));
        TwoStageTests = retests.Scale(1, point.Tests) with { Predicted = point.Tests + predictedRetests };
        Rate = BitsOf(point) / point.Tests;
    }

    /// <summary>The point.</summary>
    public ExperimentPoint Point { get; }

    /// <summary>The decoder.</summary>
    public Algorithm Algorithm => Decoder.Algorithm;

    /// <summary>The decoder's name, as in the CSV: "dd" for DD, and for a decoder of your own, the name that it was given.</summary>
    public string DecoderName => Decoder.Name;

    /// <summary>The trials that were run.</summary>
    public long Trials { get; }

    /// <summary>The trials in which the decoder stopped at its work limit, or did not converge. The answer that it had then is the one that is counted.</summary>
    public long StoppedTrials { get; }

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
    /// testing; for the other decoders it is the unresolved items, COMP's less DD's.
    /// </summary>
    public Estimate TwoStageTests { get; }

    /// <summary>Bits of information for each test, if recovery is exact. It is calculated, not measured.</summary>
    public double Rate { get; }

    internal AlgorithmTraits Decoder { get; }

    /// <summary>The point, the decoder and how often it was exact.</summary>
    public override string ToString() =>
        $"{Point}; {Decoder.Label} is exact in {Format.Count((long)Math.Round(SuccessRate.Value * Trials))} of {Format.Count(Trials, "trial")}";

    /// <summary>The bits that it takes to name a point's defectives.</summary>
    internal static double BitsOf(ExperimentPoint point) =>
        point.Prior.Prevalence is double prevalence
            ? point.Items * LinearTheory.Entropy(prevalence)
            : CountingBound.Bits(point.Items, point.Prior.Defectives!.Value);
}
