using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// Bitwise operations on a batch's vector, which is a <see cref="Vector256{T}"/> or a <see cref="Vector512{T}"/> of
/// <see cref="ulong"/>. The JIT keeps only the arm for the type, so one loop serves both widths at no cost.
/// The operations of COMP and DD also take <see cref="FourWords"/>.
/// </summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T And<T>(T a, T b)
        where T : unmanaged =>
        typeof(T) == typeof(FourWords) ? (T)(object)((FourWords)(object)a & (FourWords)(object)b)
        : typeof(T) == typeof(Vector256<ulong>) ? (T)(object)(Narrow(a) & Narrow(b))
        : (T)(object)(Wide(a) & Wide(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Or<T>(T a, T b)
        where T : unmanaged =>
        typeof(T) == typeof(FourWords) ? (T)(object)((FourWords)(object)a | (FourWords)(object)b)
        : typeof(T) == typeof(Vector256<ulong>) ? (T)(object)(Narrow(a) | Narrow(b))
        : (T)(object)(Wide(a) | Wide(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Xor<T>(T a, T b)
        where T : unmanaged =>
        typeof(T) == typeof(Vector256<ulong>) ? (T)(object)(Narrow(a) ^ Narrow(b)) : (T)(object)(Wide(a) ^ Wide(b));

    /// <summary>The lanes of <paramref name="a"/> that are not in <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AndNot<T>(T a, T b)
        where T : unmanaged =>
        typeof(T) == typeof(FourWords) ? (T)(object)((FourWords)(object)a & ~(FourWords)(object)b)
        : typeof(T) == typeof(Vector256<ulong>) ? (T)(object)Vector256.AndNot(Narrow(a), Narrow(b))
        : (T)(object)Vector512.AndNot(Wide(a), Wide(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T All<T>()
        where T : unmanaged =>
        typeof(T) == typeof(Vector256<ulong>)
            ? (T)(object)Vector256<ulong>.AllBitsSet
            : (T)(object)Vector512<ulong>.AllBitsSet;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty<T>(T lanes)
        where T : unmanaged =>
        typeof(T) == typeof(FourWords) ? ((FourWords)(object)lanes).IsEmpty
        : typeof(T) == typeof(Vector256<ulong>) ? Narrow(lanes) == Vector256<ulong>.Zero
        : Wide(lanes) == Vector512<ulong>.Zero;

    /// <summary>Counts a possible defective in a test, which is two vectors: the lanes with two or more, and then the lanes with any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tally<T>(ref T test, T possible)
        where T : unmanaged
    {
        T once = Unsafe.Add(ref test, 1);
        test = Or(test, And(once, possible));
        Unsafe.Add(ref test, 1) = Or(once, possible);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Narrow<T>(T lanes)
        where T : unmanaged => (Vector256<ulong>)(object)lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Wide<T>(T lanes)
        where T : unmanaged => (Vector512<ulong>)(object)lanes;
}
