namespace GtDsl;

/// <summary>A Reed–Solomon design with room for more items than are needed. Shortening it leaves rounds of unequal size.</summary>
internal sealed record ReedSolomonCode(ReedSolomonBlueprint Design)
    : Code((int)Design.Items, (int)Design.Tests, Design.TestsPerItem, Design.Digits - 1)
{
    public override string Name => $"a Reed-Solomon code with {Weight} rounds of up to {Design.FieldSize} pools";

    public override Incidence Build() => Design.Build(seed: 0);
}
