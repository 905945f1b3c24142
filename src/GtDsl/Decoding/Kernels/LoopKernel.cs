using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The run-time kernel: the generated kernel's stages and tables, with loops where that has constants.</summary>
internal abstract class LoopKernel(KernelShape shape) : Kernel(shape)
{
    public static LoopKernel For(KernelShape shape) =>
        shape.IndexBytes switch
        {
            1 => new LoopKernel<byte>(shape),
            2 => new LoopKernel<ushort>(shape),
            _ => new LoopKernel<uint>(shape),
        };

    /// <summary>Writes a value to the outcome of every test of these items.</summary>
    public abstract void SetTests(ref byte outcomes, ref byte rows, ReadOnlySpan<int> items, byte value);

    /// <summary><see cref="Kernel.FindPossibleBatch"/> with 512 lanes.</summary>
    public abstract void FindPossibleWide(ref Vector512<ulong> outcomes, ref byte rows, ref Vector512<ulong> items);

    /// <summary><see cref="Kernel.KeepDefiniteBatch"/> with 512 lanes.</summary>
    public abstract void KeepDefiniteWide(
        ref byte rows,
        ref ushort members,
        ref Vector512<ulong> items,
        ref Vector512<ulong> work
    );
}
