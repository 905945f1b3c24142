namespace GtDsl.Generators;

/// <summary>Writes a kernel's constructor, and the stages that its shape can come to.</summary>
internal static class KernelEmitter
{
    public static void Emit(CodeWriter code, KernelShape shape)
    {
        code.Text("public DeclaredKernel()");
        code.Block(
            $"    : base(layout: {KernelShape.Layout}, items: {shape.Items}, tests: {shape.Tests}, width: {shape.Width}, poolsPerRound: {shape.PoolsPerRound}, largestPool: {shape.LargestPool}, isRagged: {Literals.Of(shape.IsRagged)})",
            () => { }
        );

        if (shape.HasFewTests)
            new FewTestsEmitter(code, shape).Emit();
        else
            Stages(code, shape);

        BatchEmitter batch = new(code, shape);
        batch.FindPossible();
        if (!shape.IsRagged)
            batch.KeepDefinite();
    }

    private static void Stages(CodeWriter code, KernelShape shape)
    {
        if (shape.PermutedRounds > 0)
            new PermuteEmitter(code, shape).Emit();
        if (shape.ShuffledRounds > 0)
            new ShuffleEmitter(code, shape).Emit();

        ScalarEmitter scalar = new(code, shape);
        scalar.Probe();
        if (shape.Width > KernelShape.WalkedRounds)
            scalar.Sieve();
        if (!shape.IsRagged)
            scalar.KeepDefinite();
    }
}
