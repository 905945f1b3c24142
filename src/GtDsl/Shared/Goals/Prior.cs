namespace GtDsl;

/// <summary>How a trial chooses its defectives.</summary>
public sealed record Prior
{
    private Prior(long? defectives, double? prevalence) => (Defectives, Prevalence) = (defectives, prevalence);

    /// <summary>k, where there are exactly so many; otherwise null.</summary>
    public long? Defectives { get; }

    /// <summary>p, where items are defective independently; otherwise null.</summary>
    public double? Prevalence { get; }

    /// <summary>A uniformly random set of this size: the paper's prior.</summary>
    public static Prior Exactly(long defectives)
    {
        Problem.ThrowIfAny(Problem.Positive(nameof(Defectives), defectives));
        return new(defectives, null);
    }

    /// <summary>Each item is defective with this probability.</summary>
    public static Prior Independent(double prevalence)
    {
        Problem.ThrowIfAny(Problem.Fraction(nameof(Prevalence), prevalence));
        return new(null, prevalence);
    }

    /// <summary>"k = 10" or "p = 0.02".</summary>
    public override string ToString() =>
        Defectives is long defectives ? $"k = {Format.Count(defectives)}" : $"p = {Format.Exact(Prevalence!.Value)}";

    internal double Mean(long items) => Defectives ?? items * Prevalence!.Value;

    /// <summary>The valid k nearest the mean.</summary>
    internal long Typical(long items) => Defectives ?? new LinearRegime(Prevalence!.Value).DefectivesAmong(items);

    /// <summary>The k of a typical run that goes wrong. Where k varies, the errors come from runs with more than the mean.</summary>
    internal double Demanding(long items) => Defectives ?? (1 + Mean(items) + Math.Sqrt(Mean(items)));

    /// <summary>The likely numbers of defectives, with weights that add up to 1. Of a wide range, evenly spaced ones stand for all.</summary>
    internal IReadOnlyList<(long Defectives, double Weight)> Weights(long items)
    {
        const double Reach = 5;
        if (Prevalence is not double prevalence)
            return [(Defectives!.Value, 1)];

        // A small mean has a long tail, so a few more are taken above it.
        double mean = Mean(items);
        double deviation = Math.Sqrt(mean * (1 - prevalence));
        long least = (long)Math.Max(0, mean - (Reach * deviation) - 1);
        long most = (long)Math.Min(items, mean + (Reach * deviation) + 3);
        List<(long Defectives, double Weight)> terms = [];
        for (long defectives = least; defectives <= most; defectives += Math.Max(1, (long)deviation))
            terms.Add((defectives, Numerics.BinomialChance(items, defectives, prevalence)));

        double total = terms.Sum(term => term.Weight);
        return [.. terms.Select(term => (term.Defectives, term.Weight / total))];
    }

    internal int Draw(long items, ref TrialRandom random) =>
        checked((int)(Defectives ?? DiscreteSampler.Binomial(items, Prevalence!.Value, ref random)));
}
