using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

// The first stages for one readout, which look at every item.
internal sealed partial class LoopKernel<TIndex>
{
    [MethodImpl(Jit.OptimizeApart)]
    public override void LookUp(ulong lowTests, ulong highTests, ref byte table, ref byte alive)
    {
        Debug.Assert(_testGroups <= 2 * KernelShape.GroupsPerWord);
        int groups = _testGroups;
        for (int block = 0; block < _itemBlocks; block++)
        {
            if (Vector512.IsHardwareAccelerated)
            {
                Vector512<byte> kept = Vector512<byte>.AllBitsSet;
                for (int group = 0; group < groups; group++)
                    kept &= Vector512.LoadUnsafe(ref RowOf(ref table, lowTests, highTests, group));
                kept.StoreUnsafe(ref alive);
            }
            else if (Vector128.IsHardwareAccelerated)
            {
                Vector256<byte> low = Vector256<byte>.AllBitsSet;
                Vector256<byte> high = Vector256<byte>.AllBitsSet;
                for (int group = 0; group < groups; group++)
                {
                    ref byte row = ref RowOf(ref table, lowTests, highTests, group);
                    low &= Vector256.LoadUnsafe(ref row);
                    high &= Vector256.LoadUnsafe(ref row, 32);
                }

                low.StoreUnsafe(ref alive);
                high.StoreUnsafe(ref alive, 32);
            }
            else
            {
                Span<ulong> kept = MemoryMarshal.CreateSpan(
                    ref Unsafe.As<byte, ulong>(ref alive),
                    BitPositions.VectorWords
                );
                foreach (ref ulong word in kept)
                    word = ulong.MaxValue;
                for (int group = 0; group < groups; group++)
                {
                    ref ulong row = ref Unsafe.As<byte, ulong>(ref RowOf(ref table, lowTests, highTests, group));
                    for (int word = 0; word < kept.Length; word++)
                        kept[word] &= Unsafe.Add(ref row, word);
                }
            }

            table = ref Unsafe.Add(ref table, groups * GroupTable.GroupBytes);
            alive = ref Unsafe.Add(ref alive, GroupTable.RowBytes);
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public override void Permute(ref byte outcomes, ref Vector512<byte> planes, ref ulong alive)
    {
        const int PoolsPerTable = KernelShape.PoolsPerPermuteTable;
        int rounds = _permutedRounds;
        bool bytes = _permutesBytes;
        bool twoTables = _permutesTwoTables;

        // Two tables for each round, of which a small round uses the first.
        Span<Vector512<byte>> tables = stackalloc Vector512<byte>[2 * KernelShape.MostShuffledRounds];
        for (int round = 0; round < rounds; round++)
        {
            ref byte pools = ref Unsafe.Add(ref outcomes, (nuint)round * _stride);
            tables[2 * round] = bytes
                ? BytePermute.ByteTable(ref pools)
                : BytePermute.BitTable(ref pools, Math.Min(_pools, PoolsPerTable));
            if (!twoTables)
                continue;
            tables[(2 * round) + 1] = bytes
                ? BytePermute.ByteTable(ref Unsafe.Add(ref pools, KernelShape.PermuteBytes))
                : BytePermute.BitTable(ref Unsafe.Add(ref pools, PoolsPerTable), _pools - PoolsPerTable);
        }

        for (nuint block = 0, blocks = (nuint)OutcomeBits.WordsFor(Shape.Items); block < blocks; block++)
        {
            Vector512<byte> cleared = Vector512<byte>.Zero;
            ref Vector512<byte> table = ref MemoryMarshal.GetReference(tables);
            for (int round = 0; round < rounds; round++)
            {
                Vector512<byte> negative;
                if (twoTables)
                    negative = BytePermute.Permute(table, Unsafe.Add(ref table, 1), planes);
                else if (typeof(TIndex) == typeof(byte) && !bytes)
                    negative = BytePermute.Bit(table, planes);
                else
                    negative = BytePermute.Permute(table, planes);

                if (typeof(TIndex) != typeof(byte))
                {
                    planes = ref Unsafe.Add(ref planes, 1);
                    negative &= planes;
                }

                cleared |= negative;
                planes = ref Unsafe.Add(ref planes, 1);
                table = ref Unsafe.Add(ref table, 2);
            }

            Unsafe.Add(ref alive, block) = BytePermute.Zeros(cleared);
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    public override void Shuffle(ref byte outcomes, ref Vector<byte> planes, ref byte alive)
    {
        int rounds = _shuffledRounds;
        int perRound = _tablesPerRound;
        bool bytes = _shufflesBytes;
        Debug.Assert(rounds is > 0 and <= KernelShape.MostShuffledRounds);
        Span<Vector<byte>> room = stackalloc Vector<byte>[(rounds * perRound) + 1];
        Span<Vector<byte>> tables = MemoryMarshal.CreateSpan(ref ByteLookup.Aligned(room), rounds * perRound);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte RowOf(ref byte table, ulong lowTests, ulong highTests, int group) =>
        ref GroupTable.Row(ref table, group < KernelShape.GroupsPerWord ? lowTests : highTests, group);
}
