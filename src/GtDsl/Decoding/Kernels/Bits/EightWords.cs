using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>A word for each item of a <see cref="ShortList"/>, in two registers. DD runs on their tests without a branch.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct EightWords(Vector256<ulong> firstFour, Vector256<ulong> lastFour)
{
    private readonly Vector256<ulong> _firstFour = firstFour;
    private readonly Vector256<ulong> _lastFour = lastFour;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightWords operator |(EightWords a, EightWords b) =>
        new(a._firstFour | b._firstFour, a._lastFour | b._lastFour);

    /// <summary>One word of each listed item's <see cref="TestSet"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightWords Of<TTests>(ref TTests testsOf, ref ushort items, int word)
        where TTests : unmanaged
    {
        ref TTests shifted = ref Unsafe.AddByteOffset(ref testsOf, word * sizeof(ulong));
        return new(Four(ref shifted, ref items), Four(ref shifted, ref Unsafe.Add(ref items, 4)));
    }

    /// <summary>Of each word, the bits that no other has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EightWords Unshared()
    {
        // Each step joins every element's tally with another's: of two items, then of four, then of eight.
        Vector256<ulong> once = _firstFour | _lastFour;
        Vector256<ulong> twice = _firstFour & _lastFour;
        Vector256<ulong> other = SwapNeighbours(once);
        twice |= SwapNeighbours(twice) | (once & other);
        once |= other;
        twice |= SwapHalves(twice) | (once & SwapHalves(once));
        return new(Vector256.AndNot(_firstFour, twice), Vector256.AndNot(_lastFour, twice));
    }

    /// <summary>All ones for each word that is zero, and zero for the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EightWords AreZero() => new(Vector256.Equals(_firstFour, default), Vector256.Equals(_lastFour, default));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint TopBits() => _firstFour.ExtractMostSignificantBits() | (_lastFour.ExtractMostSignificantBits() << 4);

    /// <summary>The bits of any word, once each has lost those of its mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong UnionWithout(EightWords masks)
    {
        Vector256<ulong> bits =
            Vector256.AndNot(_firstFour, masks._firstFour) | Vector256.AndNot(_lastFour, masks._lastFour);
        bits |= SwapNeighbours(bits);
        return (bits | SwapHalves(bits)).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Four<TTests>(ref TTests testsOf, ref ushort items) =>
        Vector256.Create(
            Unsafe.As<TTests, ulong>(ref Unsafe.Add(ref testsOf, (nuint)items)),
            Unsafe.As<TTests, ulong>(ref Unsafe.Add(ref testsOf, (nuint)Unsafe.Add(ref items, 1))),
            Unsafe.As<TTests, ulong>(ref Unsafe.Add(ref testsOf, (nuint)Unsafe.Add(ref items, 2))),
            Unsafe.As<TTests, ulong>(ref Unsafe.Add(ref testsOf, (nuint)Unsafe.Add(ref items, 3)))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> SwapNeighbours(Vector256<ulong> words) =>
        Vector256.Shuffle(words, Vector256.Create(1UL, 0, 3, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> SwapHalves(Vector256<ulong> words) =>
        Vector256.Shuffle(words, Vector256.Create(2UL, 3, 0, 1));
}
