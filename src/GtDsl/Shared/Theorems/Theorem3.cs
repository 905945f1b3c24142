namespace GtDsl;

/// <summary>Theorem 3: the tests per item with which DD succeeds on the block design, when pools are of limited size.</summary>
internal sealed class Theorem3 : SizeConstrainedTheorem
{
    public override string Name => "Theorem 3";

    public override Guarantee? About => Guarantee.DD;

    protected override string Claim => "Theorem 3 has DD";

    protected override string ChartLabel => Name;

    protected override bool IsAbout(Blueprint design) => design is DoublyRegularBlueprint;
}
