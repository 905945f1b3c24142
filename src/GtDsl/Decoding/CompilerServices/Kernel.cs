using System.ComponentModel;
using System.Numerics;
using System.Runtime.Intrinsics;

namespace GtDsl.CompilerServices;

/// <summary>
/// For generated code only: the inner loops of decoding. They check nothing. The library lays out the tables, sizes the
/// buffers and calls only the stages that the shape has.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Kernel
{
    /// <summary>States the table layout and the shape that the kernel was written for.</summary>
    protected Kernel(int layout, int items, int tests, int width, int poolsPerRound, int largestPool, bool isRagged)
    {
        Layout = layout;
        Shape = new(items, tests, width, poolsPerRound, largestPool, isRagged);
    }

    private protected Kernel(KernelShape shape)
    {
        Layout = KernelShape.Layout;
        Shape = shape;
    }

    internal int Layout { get; }

    internal KernelShape Shape { get; }

    /// <summary>COMP for few tests: sets a bit for each item that no group of tests clears. The two words have a bit for each positive test.</summary>
    public virtual void LookUp(ulong lowTests, ulong highTests, ref byte table, ref byte alive) =>
        throw new NotSupportedException();

    /// <summary>Sets a bit for each item whose tests are positive in all the permuted rounds.</summary>
    public virtual void Permute(ref byte outcomes, ref Vector512<byte> planes, ref ulong alive) =>
        throw new NotSupportedException();

    /// <summary>Sets a bit for each item whose tests are positive in all the shuffled rounds.</summary>
    public virtual void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive) =>
        throw new NotSupportedException();

    /// <summary>For each chunk of items listed, writes a mask of those whose second test is positive.</summary>
    public virtual void Probe(ref byte outcomes, ref byte secondTests, ref int chunks, int count, ref uint masks) =>
        throw new NotSupportedException();

    /// <summary>Keeps, in place and in order, the items whose remaining tests are positive. Returns how many.</summary>
    public virtual int Sieve(ref byte outcomes, ref byte rows, ref int items, int count, int roundsDone) =>
        throw new NotSupportedException();

    /// <summary>Tallies the possible defectives in each test, and lists, in order, those that are alone in one. Returns how many.</summary>
    /// <remarks>It may overwrite the outcomes of those items' tests.</remarks>
    public virtual int KeepDefinite(ref byte outcomes, ref byte rows, ref int possible, int count, ref int definite) =>
        throw new NotSupportedException();

    /// <summary>COMP on a batch: each item is the AND of its tests.</summary>
    public virtual void FindPossibleBatch(ref Vector256<ulong> outcomes, ref byte rows, ref Vector256<ulong> items) =>
        throw new NotSupportedException();

    /// <summary>DD on a batch: keeps an item's bit where it is the only possible defective in one of its tests.</summary>
    public virtual void KeepDefiniteBatch(
        ref byte rows,
        ref ushort members,
        ref Vector256<ulong> items,
        ref Vector256<ulong> work
    ) => throw new NotSupportedException();
}
