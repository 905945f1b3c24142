using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A batch's 256 lanes, for a processor without vectors. The JIT keeps these words in registers, which it does not do for a vector's stand-in.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct FourWords(ulong first, ulong second, ulong third, ulong fourth)
{
    private readonly ulong _first = first;
    private readonly ulong _second = second;
    private readonly ulong _third = third;
    private readonly ulong _fourth = fourth;

    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_first | _second | _third | _fourth) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FourWords operator &(FourWords a, FourWords b) =>
        new(a._first & b._first, a._second & b._second, a._third & b._third, a._fourth & b._fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FourWords operator |(FourWords a, FourWords b) =>
        new(a._first | b._first, a._second | b._second, a._third | b._third, a._fourth | b._fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FourWords operator ~(FourWords a) => new(~a._first, ~a._second, ~a._third, ~a._fourth);
}
