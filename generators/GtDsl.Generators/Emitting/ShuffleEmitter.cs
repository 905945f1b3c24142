namespace GtDsl.Generators;

/// <summary>Writes the byte-shuffle stage for one readout. A table of bytes stays in a register; tables of bits may be too many, and lie on the stack.</summary>
internal sealed class ShuffleEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    /// <summary>Without rounds, every one of an item's tests is looked up in the same tables.</summary>
    private int RoundsWithTables => Shape.RoundStride > 0 ? Shape.ShuffledRounds : 1;

    public void Emit() =>
        Method(
            "Turns each round's outcomes into tables of its negative pools, and looks up a vector of items at a time in them.",
            "public override void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive)",
            () =>
            {
                if (Shape.ShufflesBytes)
                    ByteTables();
                else
                    BitTables();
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

    private string Outcomes(int round, int part) =>
        $"ref Unsafe.Add(ref outcomes, {Format.Plain((round * Shape.RoundStride) + (part * KernelShape.PoolsPerTable))})";

    private string Stored(int round, int part) =>
        $"Unsafe.Add(ref tables, {Format.Plain((round % RoundsWithTables * Shape.ShuffleTables) + part)})";

    private void ByteTables()
    {
        for (int round = 0; round < RoundsWithTables; round++)
            Code.Line($"Vector<byte> {Table(round, 0, 1)} = ByteLookup.ByteTable({Outcomes(round, 0)});");
    }

    private void BitTables()
    {
        int tables = RoundsWithTables * Shape.ShuffleTables;
        Code.Line($"ref Vector<byte> tables = ref ByteLookup.Aligned(stackalloc Vector<byte>[{tables} + 1]);");
        for (int round = 0; round < RoundsWithTables; round++)
        {
            for (int part = 0; part < Shape.ShuffleTables; part++)
                Code.Line($"{Stored(round, part)} = ByteLookup.BitTable({Outcomes(round, part)});");

            // An index hits its own table and all those below it. Storing differences makes the lower ones cancel.
            for (int part = Shape.ShuffleTables - 1; part > 0 && Shape.ShufflePlanes == 2; part--)
                Code.Line($"{Stored(round, part)} ^= {Stored(round, part - 1)};");
        }
    }

    private void Lookup(int round)
    {
        string pools = $"Unsafe.Add(ref planes, {Format.Plain(round * Shape.ShufflePlanes)})";
        if (Shape.ShufflesBytes)
        {
            Code.Line($"cleared |= ByteLookup.Shuffle({Table(round, 0, 1)}, {pools});");
        }
        else if (Shape.ShufflePlanes == 1)
        {
            string tables = AllTables(Shape.ShuffleTables, part => Stored(round, part));
            Code.Line($"cleared |= ByteLookup.Bit({tables}, {pools});");
        }
        else
        {
            LookupInTwoPlanes(round, pools);
        }
    }

    private void LookupInTwoPlanes(int round, string pools)
    {
        Code.Line($"Vector<byte> pools{round} = {pools};");
        Code.Line(
            $"cleared |= Unsafe.Add(ref planes, {(2 * round) + 1}) & (ByteLookup.Shuffle({Stored(round, 0)}, pools{round})"
        );
        Code.Indented(() =>
        {
            for (int part = 1; part < Shape.ShuffleTables; part++)
            {
                string end = part == Shape.ShuffleTables - 1 ? ");" : "";
                Code.Line(
                    $"^ ByteLookup.Shuffle({Stored(round, part)}, pools{round} - new Vector<byte>({16 * part})){end}"
                );
            }
        });
    }
}
