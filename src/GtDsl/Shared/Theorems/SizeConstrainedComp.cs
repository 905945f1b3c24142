namespace GtDsl;

/// <summary>The earlier bound for COMP on a doubly-regular design with pools of limited size: r above 1 / ((1 − θ)(1 − β)).</summary>
internal sealed class SizeConstrainedComp : SizeConstrainedTheorem
{
    public override string Name => "the size-constrained bound for COMP";

    public override Guarantee? About => Guarantee.Comp;

    protected override string Claim => "The size-constrained bound for COMP has it";

    protected override string ChartLabel => "Size-constrained bound";

    protected override bool IsAbout(Blueprint design) => design is DoublyRegularBlueprint or UniformRegularBlueprint;
}
