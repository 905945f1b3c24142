using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Packs a batch eight readouts at a time, for processors without the 256-bit vectors that make <see cref="BitSquare"/> the quicker way.</summary>
internal static class BytePacking
{
    /// <summary>The tests whose lanes stay in the cache while every readout passes over them.</summary>
    private const int Stretch = 512;

    public static void Pack(ReadOnlySpan<bool[]> readouts, LaneTable table)
    {
        Assume.Room(table.Capacity, readouts.Length);
        if (readouts.Length < table.Capacity)
            table.Words.Clear();
        for (int first = 0; first < table.Rows; first += Stretch)
        {
            int length = Math.Min(Stretch, table.Rows - first);
            Span<byte> firstRow = MemoryMarshal.AsBytes(table.Row(first));
            for (int lane = 0; lane < readouts.Length; lane += 8)
            {
                ReadOnlySpan<bool[]> eight = readouts.Slice(lane, Math.Min(8, readouts.Length - lane));
                PackEight(eight, first, length, ref firstRow[lane / 8], (uint)firstRow.Length);
            }
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static void PackEight(ReadOnlySpan<bool[]> readouts, int first, int length, ref byte lanes, nuint rowBytes)
    {
        Debug.Assert(readouts.Length <= 8 && length <= Stretch);

        // Each slice is checked here, so an array that another thread swaps in can't be overrun.
        Span<byte> packed = stackalloc byte[length];
        ref byte target = ref MemoryMarshal.GetReference(packed);
        for (int lane = readouts.Length - 1; lane >= 0; lane--)
        {
            ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(readouts[lane].AsSpan(first, length));
            ref byte source = ref MemoryMarshal.GetReference(outcomes);
            int test = 0;
            for (; Vector128.IsHardwareAccelerated && test + 16 <= length; test += 16)
            {
                Vector128<byte> bits = Vector128.LoadUnsafe(ref target, (nuint)test);
                Vector128<byte> next = Vector128.Min(
                    Vector128.LoadUnsafe(ref source, (nuint)test),
                    Vector128<byte>.One
                );
                (bits + bits + next).StoreUnsafe(ref target, (nuint)test);
            }

            for (; test < length; test++)
                packed[test] = (byte)((packed[test] * 2) + (outcomes[test] != 0 ? 1 : 0));
        }

        for (int test = 0; test < packed.Length; test++)
            Unsafe.Add(ref lanes, (nuint)test * rowBytes) = packed[test];
    }
}
