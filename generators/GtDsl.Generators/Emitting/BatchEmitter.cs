namespace GtDsl.Generators;

/// <summary>Writes the stages for a batch, where each readout is one bit of a vector.</summary>
internal sealed class BatchEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    private const string Lanes = "Vector256<ulong>";

    public void FindPossible() =>
        Method(
            "COMP: an item is possibly defective in the readouts where all its tests are positive.",
            $"public override void FindPossibleBatch(ref {Lanes} outcomes, ref byte rows, ref {Lanes} items)",
            () => EachItem(skipEmpty: false, () =>
                {
                    AllTests("alive", Shape.Width, round => Vector("outcomes", 1, round));
                    Code.Text("Unsafe.Add(ref items, item) = alive;");
                })
        );

    public void KeepDefinite() =>
        Method(
            "DD: finds where each test holds two or more possible defectives, and drops an item where all its tests do.",
            $"public override void KeepDefiniteBatch(ref byte rows, ref ushort members, ref {Lanes} items, ref {Lanes} work)",
            () =>
            {
                if (Shape.GathersPools)
                    Gather();
                else
                    Scatter();
                EachItem(skipEmpty: !Shape.GathersPools, () =>
                {
                    int early = Math.Min(Shape.Width, KernelShape.RoundsBeforeLeaving);
                    AllTests("hidden", early, Work);
                    if (Shape.Width > early + 1)
                        Code.Line($"if ((hidden & Unsafe.Add(ref items, item)) == {Lanes}.Zero) continue;");
                    Step.Unroll(Code, early, Shape.Width, round => Code.Line($"hidden &= {Work(round)};"));
                    Code.Text("Unsafe.Add(ref items, item) = Vector256.AndNot(Unsafe.Add(ref items, item), hidden);");
                });
            }
        );

    private string Work(Step round) => Vector("work", Shape.GathersPools ? 1 : 2, round);

    /// <summary>In bytes, because only then does the JIT fold the round's offset into the address.</summary>
    private string Vector(string table, int vectorsPerTest, Step round) =>
        $"Unsafe.AddByteOffset(ref {table}, {round.TimesPlus(Shape.RoundStride * 32 * vectorsPerTest)}{Format.Plain(32 * vectorsPerTest)} * (nuint)Unsafe.Add(ref row, {round}))";

    private void Gather() => Code.Block($"for (nuint test = 0; test < {Shape.Tests}; test++)", () =>
        {
            Code.Line($"ref ushort pool = ref Unsafe.Add(ref members, test * {Shape.LargestPool});");
            Code.Line(
                $"{Lanes} once = Unsafe.Add(ref items, (nuint)pool), twice = {Lanes}.Zero{(Shape.LargestPool > 1 ? ", next" : "")};"
            );
            Step.Unroll(Code, 1, Shape.LargestPool, at =>
                Code.Line(
                    $"next = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref pool, {at})); twice |= once & next; once |= next;"
                )
            );
            Code.Text("Unsafe.Add(ref work, test) = twice;");
        });

    private void Scatter() => EachItem(skipEmpty: true, () =>
        {
            Code.Line($"{Lanes} possible = Unsafe.Add(ref items, item);");
            Step.Unroll(Code, 0, Shape.Width, round => Code.Line($"Tally.Add(ref {Work(round)}, possible);"));
        });

    private void EachItem(bool skipEmpty, Action body) =>
        Code.Block($"for (nuint item = 0; item < {Shape.Items}; item++)", () =>
        {
            if (skipEmpty)
                Code.Line($"if (Unsafe.Add(ref items, item) == {Lanes}.Zero) continue;");
            Row("rows", "item", Shape.Width);
            body();
        });

    private void AllTests(string name, int rounds, Func<Step, string> test)
    {
        Code.Line($"{Lanes} {name} = {test(new(0))};");
        Step.Unroll(Code, 1, rounds, round => Code.Line($"{name} &= {test(round)};"));
    }
}
