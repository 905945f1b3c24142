using System.Globalization;

namespace GtDsl.Generators;

/// <summary>Writes the stages for one readout that need no vector instructions: the walk's probe, the sieve and DD.</summary>
internal sealed class ScalarEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    private const string EachItem = "for (nuint at = 0; at < (uint)count; at++)";

    public void Probe() =>
        Method(
            $"Reads the second test of each of a chunk's {Format.Count(Shape.ChunkSize, "item")} into a mask.",
            "public override void Probe(ref byte outcomes, ref byte secondTests, ref int chunks, int count, ref uint masks)",
            () =>
            {
                Code.Line(
                    $"ref byte round = ref Unsafe.Add(ref outcomes, {(Shape.Width > 1 ? Shape.RoundStride : 0)});"
                );
                Code.Block($"{EachItem}", () =>
                {
                    Row("secondTests", "(nuint)(uint)Unsafe.Add(ref chunks, at)", Shape.ChunkSize);
                    Code.Text("uint mask = 0;");
                    for (int slot = Shape.ChunkSize - 1; slot >= 0; slot--)
                        Code.Line($"mask = mask * 2 + Unsafe.Add(ref round, (nuint)Unsafe.Add(ref row, {slot}));");
                    Code.Text("Unsafe.Add(ref masks, at) = mask;");
                });
            }
        );

    public void Sieve() =>
        Method(
            "Drops the items with a negative test, without a branch. Each pass takes more rounds than the last, on fewer items.",
            "public override int Sieve(ref byte outcomes, ref byte rows, ref int items, int count, int roundsDone)",
            () =>
            {
                for (int first = KernelShape.WalkedRounds, end; first < Shape.Width; first = end)
                {
                    end = Shape.SieveEnd(first);
                    Code.Block($"if (roundsDone <= {first})", () => SievePass(first, end));
                }

                Code.Text("return count;");
            }
        );

    public void KeepDefinite() =>
        Method(
            "Tallies the possible defectives in each test, then keeps those that are alone in one.",
            "public override int KeepDefinite(ref byte outcomes, ref byte rows, ref int possible, int count, ref int definite)",
            () =>
            {
                if (Shape.Tests <= 64)
                    TallyInRegisters();
                else
                    TallyInMemory();
                Code.Text("return (int)kept;");
            }
        );

    private void TallyInMemory()
    {
        string anyAlone = Shape.CountsDown ? "Tally.AnyAtZero(tallies)" : "Tally.AnyAlone(tallies)";
        void Decide()
        {
            int early = Shape.RoundsBeforeKeeping;
            Code.Text("int tallies = 0xFF;");
            AllOutcomes("tallies", 0, early);
            if (early < Shape.Width)
                Code.Block($"if ({anyAlone} == 0)", () => AllOutcomes("tallies", early, Shape.Width));
        }

        if (Shape.CountsDown)
        {
            Code.Comment(
                "The pools are small enough for a positive test's byte to count down from 1 without wrapping."
            );
        }

        EachPossible(() => Step.Unroll(Code, 0, Shape.Width, TallyOne));
        Compact("possible", "definite", Decide, $"(uint){anyAlone}");
    }

    private void TallyOne(Step round)
    {
        if (Shape.CountsDown)
            Code.Line($"Unsafe.Add(ref outcomes, {Test(round)})--;");
        else
            Code.Line($"Tally.Add(ref Unsafe.Add(ref outcomes, {Test(round)}));");
    }

    private void TallyInRegisters()
    {
        void Mask()
        {
            Code.Text("ulong tests = 0;");
            Step.Unroll(Code, 0, Shape.Width, round => Code.Line($"tests |= {Bit(round)};"));
        }

        Code.Comment("The tests are few enough to be the bits of one register.");
        Code.Text("ulong once = 0, twice = 0;");
        EachPossible(() =>
        {
            Mask();
            Code.Text("twice |= once & tests;");
            Code.Text("once |= tests;");
        });
        Compact("possible", "definite", Mask, "Tally.AnyAlone(tests, twice)");
    }

    private string Bit(Step round) =>
        round.InLoop
            ? $"1UL << (int)({Test(round)})"
            : $"0x{(1UL << (round.Offset * Shape.RoundStride)).ToString("X", CultureInfo.InvariantCulture)}UL << Unsafe.Add(ref row, {round})";

    private void EachPossible(Action body) => Code.Block($"{EachItem}", () =>
        {
            Row("rows", "(nuint)(uint)Unsafe.Add(ref possible, at)", Shape.Width);
            body();
        });

    private void AllOutcomes(string all, int first, int end) =>
        Step.Unroll(Code, first, end, round => Code.Line($"{all} &= Unsafe.Add(ref outcomes, {Test(round)});"));

    private void SievePass(int first, int end)
    {
        void Decide()
        {
            Code.Text("uint alive = 1;");
            AllOutcomes("alive", first, end);
        }

        Compact("items", "items", Decide, "alive");
        Code.Text("count = (int)kept;");
    }

    /// <summary>Writes every item, and moves on only past those that are to be kept.</summary>
    private void Compact(string source, string target, Action decide, string keep)
    {
        Code.Text("nuint kept = 0;");
        Code.Block($"{EachItem}", () =>
        {
            Code.Line($"int item = Unsafe.Add(ref {target}, kept) = Unsafe.Add(ref {source}, at);");
            Row("rows", "(nuint)(uint)item", Shape.Width);
            decide();
            Code.Line($"kept += {keep};");
        });
    }
}
