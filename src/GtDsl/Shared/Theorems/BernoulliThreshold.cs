namespace GtDsl;

/// <summary>The earlier thresholds for COMP and DD on the best Bernoulli design.</summary>
internal sealed class BernoulliThreshold : FamilyThreshold
{
    protected override DesignFamily Family => DesignFamily.Bernoulli;

    protected override string ChartLabel => "Bernoulli threshold";

    protected override double BestWeight => 1;

    protected override double Tests(long items, long defectives, Guarantee decoder) =>
        SublinearTheory.BernoulliThreshold(items, defectives, decoder.Decoder());
}
