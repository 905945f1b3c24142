using static GtDsl.Format;

namespace GtDsl;

/// <summary>The tests above which a family other than the paper's succeeds in the sublinear regime.</summary>
internal abstract class FamilyThreshold : Theorem
{
    // A design whose r is within these multiples of the best counts as the one that the result is about.
    private const double LeastWeight = 0.8;
    private const double MostWeight = 1.25;

    /// <summary>The family that it is proved for.</summary>
    protected abstract DesignFamily Family { get; }

    protected abstract string ChartLabel { get; }

    /// <summary>The r that it is proved for, as a multiple of T/k.</summary>
    protected abstract double BestWeight { get; }

    public sealed override string Name => $"the {Family} design's threshold";

    public sealed override bool Applies(Setting setting) =>
        setting is { Regime: SublinearRegime, Design: { } design, Strongest: { } decoder }
        && (design.Family == Family || IsArguedFor(design.Family, decoder))
        && Domain.Contains(setting);

    public sealed override IEnumerable<Finding> Check(Setting setting)
    {
        Guarantee decoder = setting.Strongest!.Value;
        DesignFamily family = setting.Design!.Family;
        double threshold = Tests(setting.Items, setting.Defectives, decoder);
        if (Ties.Below(threshold, setting.Tests))
            yield break;

        string message =
            $"{decoder.Label()} on a {family} design is {(family == Family ? "known" : "argued heuristically")} "
            + $"to succeed as n grows only above {Real(threshold)} tests for {setting.Population}, but {setting.TestCount}; "
            + $"{Count((long)Ties.LeastAbove(threshold))} tests meet that";
        yield return new(Fault.FamilyThreshold, setting.Budget, message) { YieldsToTrials = setting.PropagatesBeliefs };
    }

    protected abstract double Tests(long items, long defectives, Guarantee decoder);

    /// <summary>Whether it is thought to hold for another family too, without proof.</summary>
    protected virtual bool IsArguedFor(DesignFamily family, Guarantee decoder) => false;

    protected sealed override bool Covers(Setting setting)
    {
        double weight = (double)setting.Design!.TestsPerItem * setting.Defectives / setting.Tests / BestWeight;
        return setting.Design.Family == Family && weight is > LeastWeight and < MostWeight && base.Covers(setting);
    }

    protected sealed override (string Name, double Tests)? Threshold(
        Blueprint design,
        long defectives,
        Guarantee decoder
    ) => design.Family.Id == Family ? (ChartLabel, Tests(design.Items, defectives, decoder)) : null;
}
