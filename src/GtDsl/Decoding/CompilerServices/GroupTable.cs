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

    /// <summary>The row that a readout chooses for one group of a block, given the word of the readout that holds the group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte Row(ref byte block, ulong positives, int group)
    {
        // One rotation both brings the group's bits down and multiplies them by the row's length.
        ulong rotated = BitOperations.RotateRight(positives, (group * KernelShape.TestsPerGroup) - RowBytesLog2);
        return ref Unsafe.Add(ref block, (nuint)(group * GroupBytes) + (nuint)(rotated & (GroupBytes - RowBytes)));
    }

    internal static int BytesFor(KernelShape shape) => shape.ItemBlocks * shape.TestGroups * GroupBytes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Fill(Span<byte> table, KernelShape shape, Incidence testsOf)
    {
        // At first every row has every item, and then each loses those with a test that its outcomes make negative.
        // The places past the last item are cleared by the first group, whatever its outcomes.
        table.Fill(byte.MaxValue);
        int blockBytes = shape.TestGroups * GroupBytes;
        for (int item = 0; item < shape.ItemBlocks * KernelShape.ItemsPerBlock; item++)
        {
            (int block, int bit) = Math.DivRem(item, KernelShape.ItemsPerBlock);
            Span<byte> rows = table[((block * blockBytes) + (bit / 8))..];
            byte others = (byte)~(1 << (bit % 8));
            if (item >= shape.Items)
            {
                for (int outcome = 0; outcome < Outcomes; outcome++)
                    rows[outcome * RowBytes] &= others;
                continue;
            }

            foreach (int test in testsOf[item])
            {
                (int group, int place) = Math.DivRem(test, KernelShape.TestsPerGroup);
                for (int outcome = 0; outcome < Outcomes; outcome++)
                {
                    if (((outcome >> place) & 1) == 0)
                        rows[(group * GroupBytes) + (outcome * RowBytes)] &= others;
                }
            }
        }
    }
}
