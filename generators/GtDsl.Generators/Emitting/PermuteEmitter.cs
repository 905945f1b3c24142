namespace GtDsl.Generators;

/// <summary>Writes the byte-permute stage for one readout.</summary>
internal sealed class PermuteEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    private const string Bytes = "Vector512<byte>";

    public void Emit() =>
        Method(
            "With AVX-512: turns each round's outcomes into a table of its negative pools, and looks up 64 items at a time in it.",
            $"public override void Permute(ref byte outcomes, ref {Bytes} planes, ref ulong alive)",
            () =>
            {
                // Without rounds, every one of an item's tests is looked up in the same tables.
                for (int round = 0; round < (Shape.RoundStride > 0 ? Shape.PermutedRounds : 1); round++)
                    Tables(round);
                Code.Gap();
                Code.Block($"for (nuint block = 0; block < {Divide.Up(Shape.Items, 64)}; block++)", () =>
                {
                    Code.Line($"{Bytes} cleared = {Lookup(0)};");
                    for (int round = 1; round < Shape.PermutedRounds; round++)
                        Code.Line($"cleared |= {Lookup(round)};");
                    Code.Text("Unsafe.Add(ref alive, block) = BytePermute.Zeros(cleared);");
                    Code.Line($"planes = ref Unsafe.Add(ref planes, {Shape.PermutedRounds * Shape.ShufflePlanes});");
                });
            }
        );

    private static string Plane(int plane) => $"Unsafe.Add(ref planes, {Format.Plain(plane)})";

    private void Tables(int round)
    {
        int poolsPerTable = Shape.PermutesBytes ? KernelShape.PermuteBytes : KernelShape.PoolsPerPermuteTable;
        for (int part = 0; part < Shape.PermuteTables; part++)
        {
            string name = Table(round, part, Shape.PermuteTables);
            int first = (round * Shape.RoundStride) + (part * poolsPerTable);
            int pools = Math.Min(poolsPerTable, Shape.IndexRange - (part * poolsPerTable));
            if (Shape.PermutesBytes)
                Code.Line($"{Bytes} {name} = BytePermute.ByteTable(ref Unsafe.Add(ref outcomes, {first}));");
            else
                Code.Line($"{Bytes} {name} = BytePermute.BitTable(ref Unsafe.Add(ref outcomes, {first}), {pools});");
        }
    }

    private string Lookup(int round)
    {
        string tables = AllTables(Shape.PermuteTables, part => Table(round, part, Shape.PermuteTables));
        if (Shape.ShufflePlanes == 2)
            return $"BytePermute.Permute({tables}, {Plane(2 * round)}) & {Plane((2 * round) + 1)}";
        return $"BytePermute.{(Shape.PermutesBytes ? "Permute" : "Bit")}({tables}, {Plane(round)})";
    }
}
