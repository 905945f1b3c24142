namespace GtDsl.Generators;

/// <summary>Writes the byte-shuffle stage for one readout.</summary>
internal sealed class ShuffleEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    public void Emit() =>
        Method(
            "Turns each round's outcomes into tables of its negative pools, and looks up a vector of items at a time in them.",
            "public override void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive)",
            () =>
            {
                // Without rounds, every one of an item's tests is looked up in the same tables.
                for (int round = 0; round < (Shape.RoundStride > 0 ? Shape.ShuffledRounds : 1); round++)
                    Tables(round);
                Code.Gap();
                Code.Block($"for (nuint block = 0; block * (nuint)Vector<byte>.Count < {Shape.Items}; block++)", () =>
                {
                    Code.Text("Vector<byte> cleared = Vector<byte>.Zero;");
                    for (int round = 0; round < Shape.ShuffledRounds; round++)
                        Lookup(round);
                    Code.Text("ByteLookup.StoreZeros(cleared, ref alive, block);");
                    Code.Line($"planes = ref Unsafe.Add(ref planes, {Shape.ShuffledRounds * Shape.ShufflePlanes});");
                });
            }
        );

    private string Table(int round, int part) => Table(round, part, Shape.ShuffleTables);

    private void Tables(int round)
    {
        for (int part = 0; part < Shape.ShuffleTables; part++)
        {
            int first = (round * Shape.RoundStride) + (part * KernelShape.PoolsPerTable);
            Code.Line(
                $"Vector<byte> {Table(round, part)} = ByteLookup.{(Shape.ShufflesBytes ? "ByteTable" : "BitTable")}(ref Unsafe.Add(ref outcomes, {first}));"
            );
        }

        // An index hits its own table and all those below it. Storing differences makes the lower ones cancel.
        for (int part = Shape.ShuffleTables - 1; part > 0 && Shape.ShufflePlanes == 2; part--)
            Code.Line($"{Table(round, part)} ^= {Table(round, part - 1)};");
    }

    private void Lookup(int round)
    {
        string pools = $"Unsafe.Add(ref planes, {Format.Plain(round * Shape.ShufflePlanes)})";
        if (Shape.ShufflePlanes == 1)
        {
            string tables = AllTables(round, Shape.ShuffleTables);
            Code.Line($"cleared |= ByteLookup.{(Shape.ShufflesBytes ? "Shuffle" : "Bit")}({tables}, {pools});");
            return;
        }

        Code.Line($"Vector<byte> pools{round} = {pools};");
        Code.Line(
            $"cleared |= Unsafe.Add(ref planes, {(2 * round) + 1}) & (ByteLookup.Shuffle({Table(round, 0)}, pools{round})"
        );
        Code.Indented(() =>
        {
            for (int part = 1; part < Shape.ShuffleTables; part++)
            {
                Code.Line(
                    $"^ ByteLookup.Shuffle({Table(round, part)}, pools{round} - new Vector<byte>({16 * part})){(part == Shape.ShuffleTables - 1 ? ");" : "")}"
                );
            }
        });
    }
}
