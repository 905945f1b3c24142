namespace GtDsl;

/// <summary>The earlier thresholds for COMP and DD on the best near-constant design.</summary>
internal sealed class NearConstantThreshold : FamilyThreshold
{
    protected override DesignFamily Family => DesignFamily.NearConstant;

    protected override string ChartLabel => "Near-constant threshold";

    protected override double BestWeight => Numerics.Ln2;

    protected override double Tests(long items, long defectives, Guarantee decoder) =>
        SublinearTheory.NearConstantThreshold(items, defectives, decoder.Decoder());

    protected override bool IsArguedFor(DesignFamily family, Guarantee decoder) =>
        decoder == Guarantee.DD && family is DesignFamily.ConstantColumn or DesignFamily.UniformRegular;
}
