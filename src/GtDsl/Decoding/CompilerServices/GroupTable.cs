using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GtDsl.CompilerServices;

/// <summary>
/// For generated code only: the table for a design of few tests. For each block of 512 items, each group of four tests and each
/// of the group's 16 outcomes, a row has a bit for each item that those outcomes do not clear.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GroupTable
{
    internal const int RowBytes = KernelShape.ItemsPerBlock / 8;
    internal const int GroupBytes = Outcomes * RowBytes;

    private const int Outcomes = 1 << KernelShape.TestsPerGroup;
    private const int RowBytesLog2 = 6;

    /// <summary>The row that a readout chooses for one group of a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte Row(ref byte block, ulong positives, int group)
    {
        // One rotation both brings the group's bits down and multiplies them by the row's length.
        ulong rotated = BitOperations.RotateRight(positives, (group * KernelShape.TestsPerGroup) - RowBytesLog2);
        return ref Unsafe.Add(ref block, (nuint)(group * GroupBytes) + (nuint)(rotated & (GroupBytes - RowBytes)));
    }

    internal static int BytesFor(KernelShape shape) => shape.ItemBlocks * shape.TestGroups * GroupBytes;

    /// <summary>Fills a table of zeros from each item's tests as one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Fill(Span<byte> table, KernelShape shape, ReadOnlySpan<ulong> testsOf)
    {
        int groups = shape.TestGroups;
        for (int item = 0; item < shape.Items; item++)
        {
            (int block, int bit) = Math.DivRem(item, KernelShape.ItemsPerBlock);
            for (int group = 0; group < groups; group++)
            {
                int needed = (int)(testsOf[item] >> (group * KernelShape.TestsPerGroup)) & (Outcomes - 1);
                int first = (((block * groups) + group) * GroupBytes) + (bit / 8);
                for (int outcome = 0; outcome < Outcomes; outcome++)
                {
                    if ((needed & ~outcome) == 0)
                        table[first + (outcome * RowBytes)] |= (byte)(1 << (bit % 8));
                }
            }
        }
    }
}
