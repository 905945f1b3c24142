using System.Diagnostics;
using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The run-time kernel for one type of index. This part has the stages that need no vector instructions.</summary>
/// <typeparam name="TIndex"><see cref="byte"/>, <see cref="ushort"/> or <see cref="uint"/>.</typeparam>
internal sealed partial class LoopKernel<TIndex>(KernelShape shape) : LoopKernel(shape)
    where TIndex : unmanaged
{
    private readonly nuint _width = (nuint)shape.Width;
    private readonly nuint _stride = (nuint)shape.RoundStride;
    private readonly nuint _chunkSize = (nuint)shape.ChunkSize;
    private readonly int _shuffledRounds = shape.ShuffledRounds;
    private readonly int _tablesPerRound = shape.ShuffleTables;
    private readonly bool _shufflesBytes = shape.ShufflesBytes;
    private readonly int _permutedRounds = shape.PermutedRounds;
    private readonly bool _permutesBytes = shape.PermutesBytes;
    private readonly bool _permutesTwoTables = shape.PermuteTables > 1;
    private readonly int _pools = shape.IndexRange;
    private readonly int _testGroups = shape.TestGroups;
    private readonly int _itemBlocks = shape.ItemBlocks;

    [MethodImpl(Jit.OptimizeApart)]
    public override void Probe(ref byte outcomes, ref byte secondTests, ref int chunks, int count, ref uint masks)
    {
        Debug.Assert(_chunkSize <= KernelShape.MostInChunk);
        nuint size = _chunkSize;
        ref byte round = ref Unsafe.Add(ref outcomes, _width > 1 ? _stride : 0);
        for (nuint at = 0; at < (uint)count; at++)
        {
            ref TIndex chunk = ref Row(ref secondTests, (uint)Unsafe.Add(ref chunks, at), size);
            uint mask = 0;
            for (nuint slot = size; slot > 0; slot--)
                mask = mask + mask + Unsafe.Add(ref round, Index(ref chunk, slot - 1));
            Unsafe.Add(ref masks, at) = mask;
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override int Sieve(ref byte outcomes, ref byte rows, ref int items, int count, int roundsDone)
    {
        nuint width = _width;
        nuint stride = _stride;
        Debug.Assert(roundsDone > 0 && count >= 0);
        for (nuint first = (nuint)roundsDone, end; first < width; first = end)
        {
            end = (nuint)Shape.SieveEnd((int)first);
            nuint kept = 0;
            for (nuint at = 0; at < (uint)count; at++)
            {
                int item = Unsafe.Add(ref items, kept) = Unsafe.Add(ref items, at);
                ref TIndex row = ref Row(ref rows, (uint)item, width);
                nuint alive = 1;
                for (nuint round = first, offset = first * stride; round < end; round++, offset += stride)
                    alive &= Unsafe.Add(ref outcomes, offset + Index(ref row, round));
                kept += alive;
            }

            count = (int)kept;
        }

        return count;
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override int KeepDefinite(ref byte outcomes, ref byte rows, ref int possible, int count, ref int definite)
    {
        nuint width = _width;
        nuint stride = _stride;
        for (nuint at = 0; at < (uint)count; at++)
        {
            ref TIndex row = ref Row(ref rows, (uint)Unsafe.Add(ref possible, at), width);
            for (nuint round = 0, offset = 0; round < width; round++, offset += stride)
                Tally.Add(ref Unsafe.Add(ref outcomes, offset + Index(ref row, round)));
        }

        int kept = 0;
        nuint early = (nuint)Shape.RoundsBeforeKeeping;
        for (nuint at = 0; at < (uint)count; at++)
        {
            int item = Unsafe.Add(ref definite, (uint)kept) = Unsafe.Add(ref possible, at);
            ref TIndex row = ref Row(ref rows, (uint)item, width);
            int tallies = byte.MaxValue;
            for (nuint round = 0, offset = 0; round < early; round++, offset += stride)
                tallies &= Unsafe.Add(ref outcomes, offset + Index(ref row, round));
            if (early < width && Tally.AnyAlone(tallies) == 0)
            {
                for (nuint round = early, offset = early * stride; round < width; round++, offset += stride)
                    tallies &= Unsafe.Add(ref outcomes, offset + Index(ref row, round));
            }

            kept += Tally.AnyAlone(tallies);
        }

        return kept;
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override void SetTests(ref byte outcomes, ref byte rows, ReadOnlySpan<int> items, byte value)
    {
        nuint width = _width;
        nuint stride = _stride;
        foreach (int item in items)
        {
            ref TIndex row = ref Row(ref rows, (uint)item, width);
            for (nuint round = 0, offset = 0; round < width; round++, offset += stride)
                Unsafe.Add(ref outcomes, offset + Index(ref row, round)) = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TIndex Row(ref byte table, nuint row, nuint width) =>
        ref Unsafe.Add(ref Unsafe.As<byte, TIndex>(ref table), row * width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Index(ref TIndex row, nuint at) => IndexTable.Read(ref row, at);
}
