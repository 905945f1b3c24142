using System.Collections.Concurrent;

namespace GtDsl;

/// <summary>
/// A qPCR assay and the strength of its positive samples: the run-time form of the Ct attribute. A well gets a Poisson number of
/// copies, so a weak sample drops out of all its pools at once. <see cref="Noise.WithCts"/> puts it to use.
/// </summary>
public sealed class CtAssay : IEquatable<CtAssay>
{
    /// <summary>A positive sample's own Ct, and a stray well's, lie between these.</summary>
    internal const double LowestCt = 12,
        HighestCt = 40;

    /// <summary>A sample's own Ct is kept on a grid of this step.</summary>
    internal const double Step = 0.25;

    internal const int Steps = (int)((HighestCt - LowestCt) / Step) + 1;

    internal const double UsualCtNoise = 0.5;

    private const int FewestPastCts = 10;
    private const double FewestCycles = 5;
    private const double MostCycles = 60;

    /// <summary>With this many copies on average, 95% of wells get at least one.</summary>
    private const double CopiesAtTheLimit = 3;

    private readonly double[] _shares;
    private readonly string _identity;
    private readonly ConcurrentDictionary<long, double> _lostShares = new();

    /// <summary>An assay whose positive samples have normal Cts, cut to between 12 and 40.</summary>
    /// <param name="detectionLimit">The Ct of three copies, at which 95% of wells amplify.</param>
    /// <param name="meanCt">The mean Ct of positive samples that are tested alone.</param>
    /// <param name="ctSpread">The standard deviation of those Cts.</param>
    /// <param name="ctNoise">The standard deviation of a strong sample's Ct from well to well.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range.</exception>
    public CtAssay(double detectionLimit, double meanCt, double ctSpread, double ctNoise = UsualCtNoise)
        : this(detectionLimit, meanCt, ctSpread, ctNoise, pastCts: null) { }

    private CtAssay(double detectionLimit, double meanCt, double ctSpread, double ctNoise, double[]? pastCts)
    {
        Problem.ThrowIfAny(Check(detectionLimit, meanCt, ctSpread, ctNoise));
        DetectionLimit = detectionLimit;
        MeanCt = meanCt;
        CtSpread = ctSpread;
        CtNoise = ctNoise;
        PastCts = pastCts is null ? null : Array.AsReadOnly(pastCts);
        OneCopyCt = detectionLimit + Math.Log(CopiesAtTheLimit, 2);

        double[] weights = pastCts is null ? NormalWeights(meanCt, ctSpread) : CountByStep(pastCts);
        double total = weights.Sum();
        _shares = [.. weights.Select(weight => weight / total)];
        _identity = pastCts is null ? Attribute : $"{Attribute} from {pastCts.Length} Cts {HashOf(pastCts):x16}";
    }

    /// <summary>The Ct of three copies, at which 95% of wells amplify.</summary>
    public double DetectionLimit { get; }

    /// <summary>The mean Ct of positive samples that are tested alone.</summary>
    public double MeanCt { get; }

    /// <summary>The standard deviation of those Cts.</summary>
    public double CtSpread { get; }

    /// <summary>The standard deviation of a strong sample's Ct from well to well.</summary>
    public double CtNoise { get; }

    /// <summary>The past positives' Cts that samples follow, ascending; null where they are normal.</summary>
    public IReadOnlyList<double>? PastCts { get; }

    internal double OneCopyCt { get; }

    /// <summary>The share of positive samples at each step of the grid.</summary>
    internal ReadOnlySpan<double> Shares => _shares;

    /// <summary>What an attribute can hold of it: of past Cts, only their mean and spread.</summary>
    internal string Attribute =>
        $"CtAssay(DetectionLimit = {Format.Exact(DetectionLimit)}, MeanCt = {Format.Exact(MeanCt)}, "
        + $"CtSpread = {Format.Exact(CtSpread)}, CtNoise = {Format.Exact(CtNoise)})";

    /// <summary>An assay whose positive samples are like a lab's past ones. A Ct outside 12 to 40 counts as the nearer of those.</summary>
    /// <param name="detectionLimit">The Ct of three copies, at which 95% of wells amplify.</param>
    /// <param name="pastCts">At least ten Cts, of positive samples that were tested alone.</param>
    /// <param name="ctNoise">The standard deviation of a strong sample's Ct from well to well.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range, or the Cts are too few.</exception>
    public static CtAssay FromPastCts(double detectionLimit, IEnumerable<double> pastCts, double ctNoise = UsualCtNoise)
    {
        double[] cts = [.. Guard.NotNull(pastCts, nameof(pastCts)).OrderBy(ct => ct)];
        Problem.ThrowIfAny(CheckPast(cts));

        double[] within = [.. cts.Select(Within)];
        double mean = within.Average();
        double spread = Math.Sqrt(within.Sum(ct => (ct - mean) * (ct - mean)) / (cts.Length - 1));
        return new(detectionLimit, Math.Round(mean, 1), Math.Max(Step, Math.Round(spread, 1)), ctNoise, cts);
    }

    /// <summary>The share of positive samples that put no copy into a well, each as the only positive in a pool of this size.</summary>
    public double LostShare(long poolSize)
    {
        Problem.ThrowIfAny(Problem.Positive(nameof(poolSize), poolSize));
        return _lostShares.GetOrAdd(poolSize, size => Mean(copies => Math.Exp(-copies / size)));
    }

    /// <inheritdoc/>
    public bool Equals(CtAssay? other) => _identity == other?._identity;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CtAssay);

    /// <inheritdoc/>
    public override int GetHashCode() => (DetectionLimit, MeanCt, CtSpread, CtNoise).GetHashCode();

    /// <summary>The assay as its attribute would give it, and then the number and a hash of any past Cts.</summary>
    public override string ToString() => _identity;

    internal static double CtAt(int step) => LowestCt + (step * Step);

    /// <summary>Why these numbers describe no assay, if they don't.</summary>
    internal static Problem? Check(double detectionLimit, double meanCt, double ctSpread, double ctNoise) =>
        CheckRange(nameof(DetectionLimit), detectionLimit, 20, 50)
        ?? CheckRange(nameof(MeanCt), meanCt, LowestCt, HighestCt)
        ?? CheckRange(nameof(CtSpread), ctSpread, 0.1, 30)
        ?? CheckRange(nameof(CtNoise), ctNoise, 0, 5);

    /// <summary>Why these can't be a lab's past Cts, if they can't.</summary>
    internal static Problem? CheckPast(IReadOnlyList<double> cts)
    {
        if (cts.Count < FewestPastCts)
            return new(nameof(PastCts), $"At least {FewestPastCts} past Cts are needed, not {cts.Count}");
        return Problem.First(cts.Select(ct => CheckRange("A past Ct", ct, FewestCycles, MostCycles)));
    }

    /// <summary>The mean number of copies that a sample with this Ct puts into a well of its own.</summary>
    internal double CopiesAt(double ct) => Math.Pow(2, OneCopyCt - ct);

    /// <summary>The Ct of so many copies, before noise.</summary>
    internal double CtOf(double copies) => OneCopyCt - Math.Log(copies, 2);

    /// <summary>The mean over positive samples of a function of their copies.</summary>
    internal double Mean(Func<double, double> ofCopies) =>
        _shares.Select((share, step) => share * ofCopies(CopiesAt(CtAt(step)))).Sum();

    private static Problem? CheckRange(string name, double value, double least, double most) =>
        value >= least && value <= most
            ? null
            : new(
                name,
                $"{name} must be from {Format.Exact(least)} to {Format.Exact(most)} cycles, but is {Format.Exact(value)}"
            );

    private static double Within(double ct) => Math.Max(LowestCt, Math.Min(HighestCt, ct));

    private static double[] NormalWeights(double mean, double spread)
    {
        double[] weights = new double[Steps];
        for (int step = 0; step < Steps; step++)
        {
            double deviations = (CtAt(step) - mean) / spread;
            double width = step is 0 or Steps - 1 ? 0.5 : 1;
            weights[step] = width * Math.Exp(-deviations * deviations / 2);
        }

        return weights;
    }

    private static double[] CountByStep(double[] cts)
    {
        double[] counts = new double[Steps];
        foreach (double ct in cts)
            counts[(int)Math.Round((Within(ct) - LowestCt) / Step)]++;
        return counts;
    }

    private static ulong HashOf(double[] cts) =>
        cts.Aggregate(0UL, (hash, ct) => SeededRandom.Absorb(hash, (ulong)BitConverter.DoubleToInt64Bits(ct)));
}
