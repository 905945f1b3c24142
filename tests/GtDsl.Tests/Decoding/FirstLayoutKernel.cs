using System.Numerics;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl.Tests;

/// <summary>Has only the stages that release 1.0 generated. The others throw.</summary>
internal sealed class FirstLayoutKernel(Kernel stages)
    : Kernel(
        KernelShape.FirstLayout,
        stages.Shape.Items,
        stages.Shape.Tests,
        stages.Shape.Width,
        stages.Shape.PoolsPerRound,
        stages.Shape.LargestPool,
        stages.Shape.IsRagged
    )
{
    public int Batches { get; private set; }

    public override void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive) =>
        stages.Shuffle(ref outcomes, ref planes, ref alive);

    public override void Probe(ref byte outcomes, ref byte secondTests, ref int chunks, int count, ref uint masks) =>
        stages.Probe(ref outcomes, ref secondTests, ref chunks, count, ref masks);

    public override int Sieve(ref byte outcomes, ref byte rows, ref int items, int count, int roundsDone) =>
        stages.Sieve(ref outcomes, ref rows, ref items, count, roundsDone);

    public override int KeepDefinite(ref byte outcomes, ref byte rows, ref int possible, int count, ref int definite) =>
        stages.KeepDefinite(ref outcomes, ref rows, ref possible, count, ref definite);

    public override void FindPossibleBatch(ref Vector256<ulong> outcomes, ref byte rows, ref Vector256<ulong> items)
    {
        Batches++;
        stages.FindPossibleBatch(ref outcomes, ref rows, ref items);
    }

    public override void KeepDefiniteBatch(
        ref byte rows,
        ref ushort members,
        ref Vector256<ulong> items,
        ref Vector256<ulong> work
    ) => stages.KeepDefiniteBatch(ref rows, ref members, ref items, ref work);
}
