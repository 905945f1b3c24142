using System.Numerics;
using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The run-time kernel: the generated kernel's stages and tables, with loops where that has constants.</summary>
/// <typeparam name="TIndex"><see cref="byte"/>, <see cref="ushort"/> or <see cref="uint"/>.</typeparam>
internal sealed partial class LoopKernel<TIndex>(KernelShape shape) : Kernel(shape)
    where TIndex : unmanaged
{
    private readonly nuint _width = (nuint)shape.Width;
    private readonly nuint _stride = (nuint)shape.RoundStride;
    private readonly nuint _chunkSize = (nuint)shape.ChunkSize;
    private readonly int _shuffledRounds = shape.ShuffledRounds;
    private readonly int _tablesPerRound = shape.ShuffleTables;
    private readonly bool _shufflesBytes = shape.ShufflesBytes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public override void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive)
    {
        int rounds = _shuffledRounds;
        int perRound = _tablesPerRound;
        bool bytes = _shufflesBytes;
        Span<Vector<byte>> tables = stackalloc Vector<byte>[rounds * perRound];
        for (int round = 0; round < rounds; round++)
        {
            ref byte pools = ref Unsafe.Add(ref outcomes, (nuint)round * _stride);
            Vector<byte> previous = Vector<byte>.Zero;
            for (int part = 0; part < perRound; part++)
            {
                Vector<byte> table = bytes
                    ? ByteLookup.ByteTable(ref pools)
                    : ByteLookup.BitTable(ref Unsafe.Add(ref pools, part * KernelShape.PoolsPerTable));
                tables[(round * perRound) + part] = typeof(TIndex) == typeof(byte) ? table : table ^ previous;
                previous = table;
            }
        }

        for (
            nuint block = 0, blocks = (nuint)((Shape.Items + Vector<byte>.Count - 1) / Vector<byte>.Count);
            block < blocks;
            block++
        )
        {
            Vector<byte> cleared = Vector<byte>.Zero;
            ref Vector<byte> table = ref tables[0];
            for (int round = 0; round < rounds; round++)
            {
                Vector<byte> pool = planes;
                if (typeof(TIndex) != typeof(byte))
                {
                    Vector<byte> bits = ByteLookup.Shuffle(table, pool);
                    for (int part = 1; part < perRound; part++)
                        bits ^= ByteLookup.Shuffle(Unsafe.Add(ref table, part), pool -= new Vector<byte>(16));
                    cleared |= bits & (planes = ref Unsafe.Add(ref planes, 1));
                }
                else
                {
                    cleared |=
                        bytes ? ByteLookup.Shuffle(table, pool)
                        : perRound == 1 ? ByteLookup.Bit(table, pool)
                        : ByteLookup.Bit(table, Unsafe.Add(ref table, 1), pool);
                }

                planes = ref Unsafe.Add(ref planes, 1);
                table = ref Unsafe.Add(ref table, perRound);
            }

            ByteLookup.StoreZeros(cleared, ref alive, block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Probe(ref byte outcomes, ref byte secondTests, ref int chunks, int count, ref uint masks)
    {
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Sieve(ref byte outcomes, ref byte rows, ref int items, int count, int roundsDone)
    {
        nuint width = _width;
        nuint stride = _stride;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
        for (nuint at = 0; at < (uint)count; at++)
        {
            int item = Unsafe.Add(ref definite, (uint)kept) = Unsafe.Add(ref possible, at);
            ref TIndex row = ref Row(ref rows, (uint)item, width);
            int tallies = byte.MaxValue;
            for (nuint round = 0, offset = 0; round < width; round++, offset += stride)
                tallies &= Unsafe.Add(ref outcomes, offset + Index(ref row, round));
            kept += Tally.AnyAlone(tallies);
        }

        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TIndex Row(ref byte table, nuint row, nuint width) =>
        ref Unsafe.Add(ref Unsafe.As<byte, TIndex>(ref table), row * width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Index(ref TIndex row, nuint at) =>
        typeof(TIndex) == typeof(byte) ? Unsafe.Add(ref Unsafe.As<TIndex, byte>(ref row), at)
        : typeof(TIndex) == typeof(ushort) ? Unsafe.Add(ref Unsafe.As<TIndex, ushort>(ref row), at)
        : Unsafe.Add(ref Unsafe.As<TIndex, uint>(ref row), at);
}
