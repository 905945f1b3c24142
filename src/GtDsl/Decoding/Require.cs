using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Argument checks, with the throws kept out of the hot paths.</summary>
internal static class Require
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int index, int count, [CallerArgumentExpression(nameof(index))] string? name = null)
    {
        if ((uint)index >= (uint)count)
            ThrowIndex(index, count, name);
        return index;
    }

    public static void OnePerTest(int length, int tests, string name)
    {
        if (length != tests)
            ThrowLength(length, tests, name);
    }

    public static void Defined(ReadOnlySpan<PoolResult> results)
    {
        for (int test = 0; test < results.Length; test++)
        {
            if (results[test] is < PoolResult.NoResult or > PoolResult.Positive)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(results),
                    $"Element {Format.Count(test)} is not a member of PoolResult."
                );
            }
        }
    }

    public static void BatchesFit(PoolingDesign design, ReadoutBatch readouts, ResultBatch results)
    {
        ArgumentNullException.ThrowIfNull(readouts);
        ArgumentNullException.ThrowIfNull(results);
        OnePerTest(readouts.Tests, design.Tests, nameof(readouts));
        if (results.Items != design.Items || results.Tests != design.Tests)
            throw new ArgumentException("The batch was made for a design of another size.", nameof(results));
        SameCapacity(readouts.Lanes.Capacity, results.Lanes.Capacity, nameof(results));
    }

    public static void OneBitPerTest(ReadOnlySpan<ulong> words, int tests, string name)
    {
        if (words.Length != OutcomeBits.WordsFor(tests) || words[^1] > OutcomeBits.LastWordMask(tests))
            ThrowBits(words.Length, tests, name);
    }

    public static void Capacity(int capacity)
    {
        if (capacity is not (ReadoutBatch.Capacity or ReadoutBatch.WideCapacity))
        {
            throw new ArgumentOutOfRangeException(
                nameof(capacity),
                $"A batch's capacity is {Format.Count(ReadoutBatch.Capacity)} or {Format.Count(ReadoutBatch.WideCapacity)}, not {Format.Count(capacity)}."
            );
        }
    }

    private static void SameCapacity(int readouts, int results, string name)
    {
        if (readouts != results)
        {
            throw new ArgumentException(
                $"The readouts' batch has a capacity of {Format.Count(readouts)}, but the results' has {Format.Count(results)}. Make them with the same.",
                name
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Room(int length, int found, string name)
    {
        if (length < found)
            ThrowRoom(length, found, name);
    }

    [DoesNotReturn]
    private static void ThrowIndex(int index, int count, string? name) =>
        throw new ArgumentOutOfRangeException(
            name,
            $"{Format.Count(index)} is out of range: there are {Format.Count(count)}, counted from 0."
        );

    [DoesNotReturn]
    private static void ThrowLength(int length, int tests, string name) =>
        throw new ArgumentException(
            $"Expected one outcome for each of {Format.Count(tests, "test")}, but got {Format.Count(length)}.",
            name
        );

    [DoesNotReturn]
    private static void ThrowBits(int words, int tests, string name) =>
        throw new ArgumentException(
            words == OutcomeBits.WordsFor(tests)
                ? $"A bit is set past the last of {Format.Count(tests, "test")}. Test t is bit t % 64 of word t / 64, counted from the lowest."
                : $"Expected {Format.Count(OutcomeBits.WordsFor(tests), "word")} of 64 bits for {Format.Count(tests, "test")}, but got {Format.Count(words)}.",
            name
        );

    [DoesNotReturn]
    private static void ThrowRoom(int length, int found, string name) =>
        throw new ArgumentException(
            $"There is room for {Format.Count(length, "item")}, but the decoder found {Format.Count(found)}. Room for all the design's items is always enough.",
            name
        );
}
