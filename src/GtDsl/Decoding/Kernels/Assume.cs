using System.Diagnostics;
using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>
/// What an unchecked loop assumes. A Debug build asserts it; in Release the calls and their arguments are not compiled.
/// A loop that is given only references can't know their lengths, so its caller asserts those.
/// </summary>
internal static class Assume
{
    /// <summary>A buffer of this length has all the elements that the loop may touch.</summary>
    [Conditional("DEBUG")]
    public static void Room(long length, long needed, [CallerArgumentExpression(nameof(length))] string? name = null)
    {
        if (length < needed)
            Debug.Fail($"{name} is {length}, but the loop needs {needed}.");
    }

    /// <summary>A list of this length takes these words' set bits from <see cref="BitPositions"/>, which writes past the last.</summary>
    [Conditional("DEBUG")]
    [MethodImpl(Jit.OptimizeApart)]
    public static void RoomForBits(
        int length,
        ReadOnlySpan<ulong> words,
        [CallerArgumentExpression(nameof(length))] string? name = null
    ) => Room(length, BitPositions.Count(words) + BitPositions.Slack, name);

    /// <summary>Every index is at least 0, and below the end.</summary>
    [Conditional("DEBUG")]
    [MethodImpl(Jit.OptimizeApart)]
    public static void Below(
        ReadOnlySpan<int> indices,
        int end,
        [CallerArgumentExpression(nameof(indices))] string? name = null
    )
    {
        foreach (int index in indices)
        {
            if ((uint)index >= (uint)end)
                Debug.Fail($"{name} holds {index}, but its range ends before {end}.");
        }
    }

    /// <summary>Kernels add an outcome to their write position, so it must be 0 or 1.</summary>
    [Conditional("DEBUG")]
    [MethodImpl(Jit.OptimizeApart)]
    public static void ZerosAndOnes(ReadOnlySpan<byte> outcomes) =>
        Debug.Assert(!outcomes.ContainsAnyExcept((byte)0, (byte)1), "An outcome is neither 0 nor 1.");

    /// <summary>The memory starts on a cache line.</summary>
    [Conditional("DEBUG")]
    public static unsafe void Aligned<T>(ref T start, [CallerArgumentExpression(nameof(start))] string? name = null)
    {
        if ((nuint)Unsafe.AsPointer(ref start) % Alignment.CacheLine != 0)
            Debug.Fail($"{name} does not start on a cache line.");
    }

    /// <summary>The table has a row for each item, and each index in it leads to a test. This is for when it is built.</summary>
    [Conditional("DEBUG")]
    [MethodImpl(Jit.OptimizeApart)]
    public static void RowsFit(IndexTable rows, KernelShape shape)
    {
        Debug.Assert(rows.IndexBytes == shape.IndexBytes, "The indices have another width than the kernel's.");
        int width = shape.Width;
        int stride = shape.RoundStride;
        int tests = shape.Tests + (shape.IsRagged ? 1 : 0);
        for (int item = 0; item < shape.Items; item++)
        {
            for (int round = 0; round < width; round++)
            {
                int test = (round * stride) + rows[(item * width) + round];
                Debug.Assert((uint)test < (uint)tests, "An index leads past the tests.");
            }
        }
    }

    /// <summary>A kernel may follow these items' rows to their outcomes, which include the extra test's.</summary>
    [Conditional("DEBUG")]
    public static void ItemsFit(ReadOnlySpan<int> items, ReadOnlySpan<byte> outcomes, KernelShape shape)
    {
        Below(items, shape.Items);
        Room(outcomes.Length, shape.Tests + 1);
    }

    /// <summary>A kernel may read and write a row of lanes for each item, and two rows of work for each test.</summary>
    [Conditional("DEBUG")]
    public static void BatchFits(ResultBatch results, KernelShape shape)
    {
        Debug.Assert(results.Lanes.Rows == shape.Items, "The results are for another number of items.");
        Room(results.Work.Span.Length, 2L * shape.Tests * (results.Lanes.Capacity / 64));
        Debug.Assert(
            !results.Lanes.Row(shape.Items).ContainsAnyExcept(0UL),
            "The extra item, which fills short pools, is in some lane."
        );
    }

    /// <summary>A kernel may also read a row of as many lanes for each test, and for the extra test.</summary>
    [Conditional("DEBUG")]
    public static void BatchesFit(ReadoutBatch readouts, ResultBatch results, KernelShape shape)
    {
        BatchFits(results, shape);
        Debug.Assert(readouts.Lanes.Rows == shape.Tests, "The readouts are for another number of tests.");
        Debug.Assert(readouts.Lanes.Capacity == results.Lanes.Capacity, "The batches differ in capacity.");
        Debug.Assert(
            !readouts.Lanes.Row(shape.Tests).ContainsAnyExcept(ulong.MaxValue),
            "The extra test is not positive in every lane."
        );
    }
}
