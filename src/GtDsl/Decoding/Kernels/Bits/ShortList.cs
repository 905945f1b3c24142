using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>
/// Up to eight possible defectives among at most 512 items, which is a plate's usual case. They are listed, tallied and
/// delivered in registers, with no branch that depends on the readout, so the processor overlaps one readout with the next.
/// </summary>
internal static class ShortList
{
    public const int Length = 8;

    /// <summary>Fills the list after its last item. It must be in no test.</summary>
    public const int Filler = KernelShape.ItemsPerBlock;

    /// <summary>The elements that <see cref="Of"/> may write: all the bits of eight bytes, and a vector more.</summary>
    public const int Room = (8 * Length) + Length;

    /// <summary>For each value of a byte, the numbers of its set bits; then for each byte of a block and the one after, its first item.</summary>
    public static readonly Vector128<ushort>[] Table = BuildTable();

    public static bool IsSupported => Vector256.IsHardwareAccelerated;

    /// <summary>Lists the set bits of a block as whole numbers, unless they are too many or the processor can't.</summary>
    /// <param name="block">Eight words, and then a byte that it may borrow.</param>
    /// <param name="list">Has room for <see cref="Length"/>.</param>
    /// <param name="count">How many there are.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SkipLocalsInit]
    public static bool TryList(ref ulong block, ref int list, out int count)
    {
        count = 0;
        if (!IsSupported)
            return false;

        if (ByteCompress.IsSupported)
        {
            Vector128<ushort> items = ByteCompress.ListEight(Vector512.LoadUnsafe(ref block).AsByte(), out count);
            Vector256.WidenLower(items.ToVector256Unsafe()).AsInt32().StoreUnsafe(ref list);
            return count <= Length;
        }

        // One by one, since a load that spans several of the list's stores would wait for them all to reach the cache.
        Unsafe.SkipInit(out Elements room);
        count = Of(ref Unsafe.As<ulong, byte>(ref block), ref room[0]);
        CopyFour(ref room[0], ref list);
        CopyFour(ref room[4], ref Unsafe.Add(ref list, 4));
        return count <= Length;
    }

    /// <summary>Lists the set bits of a block without <see cref="ByteCompress"/>, and returns how many there are, or some number past <see cref="Length"/>.</summary>
    /// <param name="block">64 bytes, and then one that it may borrow.</param>
    /// <param name="list">Has <see cref="Room"/>.</param>
    /// <remarks>It is left to the JIT's tiers, whose second pass knows the table's address.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Of(ref byte block, ref ushort list)
    {
        ulong low = Vector256.Equals(Vector256.LoadUnsafe(ref block), default).ExtractMostSignificantBits();
        ulong high = Vector256.Equals(Vector256.LoadUnsafe(ref block, 32), default).ExtractMostSignificantBits();
        ulong occupied = ~(low | (high << 32));
        if (BitOperations.PopCount(occupied) > Length)
            return Length + 1;

        // Once no occupied byte is left, each step reads the one after the block.
        byte borrowed = Unsafe.Add(ref block, GroupTable.RowBytes);
        Unsafe.Add(ref block, GroupTable.RowBytes) = 0;
        ref Vector128<ushort> table = ref MemoryMarshal.GetArrayDataReference(Table);
        nuint count = AppendByte(ref block, ref occupied, ref table, ref list, 0);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        count = AppendByte(ref block, ref occupied, ref table, ref list, count);
        Vector128.Create((ushort)Filler).StoreUnsafe(ref list, count);
        Unsafe.Add(ref block, GroupTable.RowBytes) = borrowed;
        return (int)count;
    }

    /// <summary>Writes the items that have a bit in <paramref name="kept"/>, and returns how many. If they don't fit, it throws first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Deliver(ref ushort list, uint kept, Span<int> destination)
    {
        Debug.Assert(kept < 1u << Length);
        int count = BitOperations.PopCount(kept);
        Require.Room(destination.Length, count, nameof(destination));
        ref int target = ref MemoryMarshal.GetReference(destination);
        if (ByteCompress.IsSupported)
            ByteCompress.StoreKept(Vector128.LoadUnsafe(ref list), kept, count, ref target);
        else
            DeliverEach(ref list, kept, (uint)count, ref target);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyFour(ref ushort items, ref int list)
    {
        list = items;
        Unsafe.Add(ref list, 1) = Unsafe.Add(ref items, 1);
        Unsafe.Add(ref list, 2) = Unsafe.Add(ref items, 2);
        Unsafe.Add(ref list, 3) = Unsafe.Add(ref items, 3);
    }

    private static Vector128<ushort>[] BuildTable()
    {
        Vector128<ushort>[] table = new Vector128<ushort>[256 + GroupTable.RowBytes + 1];
        Span<ushort> elements = MemoryMarshal.Cast<Vector128<ushort>, ushort>(table.AsSpan());
        for (int value = 0; value < 256; value++)
        {
            int at = value * Length;
            for (int bits = value; bits != 0; bits &= bits - 1)
                elements[at++] = (ushort)BitOperations.TrailingZeroCount(bits);
        }

        // A byte has as many items as an entry has elements.
        for (int at = 0; at < (GroupTable.RowBytes + 1) * Length; at++)
            elements[(256 * Length) + at] = (ushort)(at / Length * Length);
        return table;
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static void DeliverEach(ref ushort list, uint kept, nuint count, ref int target)
    {
        if (count is 0 or > 4)
        {
            for (nuint at = 0; at < count; at++, kept &= kept - 1)
                Unsafe.Add(ref target, at) = Lowest(ref list, kept);
            return;
        }

        // Four writes serve for one to four items. A spare one goes to the last place, which is written last.
        target = Lowest(ref list, kept);
        uint last = 1u << BitOperations.Log2(kept);
        kept = (kept & (kept - 1)) | last;
        Unsafe.Add(ref target, (count + 2) / 4) = Lowest(ref list, kept);
        kept = (kept & (kept - 1)) | last;
        Unsafe.Add(ref target, ((3 * count) - 1) / 4) = Lowest(ref list, kept);
        Unsafe.Add(ref target, count - 1) = Lowest(ref list, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lowest(ref ushort list, uint kept) => Unsafe.Add(ref list, uint.TrailingZeroCount(kept));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint AppendByte(
        ref byte block,
        ref ulong occupied,
        ref Vector128<ushort> table,
        ref ushort list,
        nuint count
    )
    {
        nuint place = (nuint)ulong.TrailingZeroCount(occupied);
        occupied &= occupied - 1;
        nuint value = Unsafe.Add(ref block, place);
        (Unsafe.Add(ref table, value) + Unsafe.Add(ref Unsafe.Add(ref table, 256), place)).StoreUnsafe(ref list, count);
        return count + (nuint)ulong.PopCount(value);
    }

    [InlineArray(Room)]
    private struct Elements
    {
        private ushort _first;
    }
}
