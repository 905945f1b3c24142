using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>Sorts distinct items without comparing them, at a cost in proportion to how many they are.</summary>
internal static class ItemOrder
{
    /// <summary>Up to this many, comparing is quicker after all.</summary>
    private const int Few = 12;

    private const int LeastDigitBits = 5;
    private const int MostDigitBits = 11;

    /// <summary>Sorts the first <paramref name="count"/> items.</summary>
    /// <param name="items">Has <see cref="BitPositions.Slack"/> spare elements.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="range">Every item is below this.</param>
    /// <param name="spare">As long as the items.</param>
    /// <param name="bits">Room for a bit for each value in the range, in whole vectors.</param>
    [MethodImpl(Jit.OptimizeApart)]
    public static void Sort(int[] items, int count, int range, int[] spare, Span<ulong> bits)
    {
        Assume.Below(items.AsSpan(0, count), range);
        int words = BitPositions.Padded(OutcomeBits.WordsFor(range));
        if (words <= BitPositions.VectorWords + (2 * count))
            ThroughBitmap(items, count, bits[..words]);
        else if (count <= Few)
            items.AsSpan(0, count).Sort();
        else
            ByDigits(items.AsSpan(0, count), spare.AsSpan(0, count), BitOperations.Log2((uint)range - 1) + 1);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static void ThroughBitmap(int[] items, int count, Span<ulong> words)
    {
        words.Clear();
        foreach (int item in items.AsSpan(0, count))
            words[item >> 6] |= 1UL << item;
        Assume.RoomForBits(items.Length, words);
        BitPositions.Of(words, 0, ref items[0]);
    }

    /// <summary>A radix sort, with about as many values for a digit as there are items.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private static void ByDigits(Span<int> items, Span<int> spare, int itemBits)
    {
        Assume.Room(spare.Length, items.Length);
        int mostBits = Math.Clamp(BitOperations.Log2((uint)items.Length) + 1, LeastDigitBits, MostDigitBits);
        int digitBits = Divide.Up(itemBits, Divide.Up(itemBits, mostBits));
        Span<int> places = stackalloc int[1 << digitBits];
        Span<int> source = items;
        Span<int> target = spare;
        for (int shift = 0; shift < itemBits; shift += digitBits)
        {
            ByOneDigit(source, ref target[0], shift, places);
            Span<int> sorted = target;
            target = source;
            source = sorted;
        }

        if (source != items)
            source.CopyTo(items);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static void ByOneDigit(ReadOnlySpan<int> source, ref int target, int shift, Span<int> places)
    {
        Debug.Assert(BitOperations.IsPow2(places.Length));
        ref int placeOf = ref MemoryMarshal.GetReference(places);
        uint digits = (uint)places.Length - 1;
        places.Clear();
        foreach (int item in source)
            Unsafe.Add(ref placeOf, ((uint)item >> shift) & digits)++;

        int before = 0;
        foreach (ref int place in places)
        {
            int alike = place;
            place = before;
            before += alike;
        }

        foreach (int item in source)
            Unsafe.Add(ref target, (uint)Unsafe.Add(ref placeOf, ((uint)item >> shift) & digits)++) = item;
    }
}
