using System.Numerics;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// A set of tests as the bits of a number, which is a <see cref="ulong"/> for up to 64 tests and a <see cref="UInt128"/> for
/// up to 128. The JIT keeps only the arm for the type.
/// </summary>
internal static class TestSet
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWide<T>() => typeof(T) == typeof(UInt128);

    /// <summary>The set with these words. A narrow one ignores the high word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(ulong low, ulong high) => IsWide<T>() ? (T)(object)new UInt128(high, low) : (T)(object)low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Only<T>(int test)
    {
        ulong bit = 1UL << test;
        ulong ifHigh = IsWide<T>() ? (ulong)-(test >> 6) : 0;
        return Of<T>(bit & ~ifHigh, bit & ifHigh);
    }

    /// <summary>Tests 0 to 63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Low<T>(T tests)
        where T : unmanaged => IsWide<T>() ? (ulong)(UInt128)(object)tests : (ulong)(object)tests;

    /// <summary>Tests 64 to 127.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High<T>(T tests)
        where T : unmanaged => IsWide<T>() ? (ulong)((UInt128)(object)tests >> 64) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty<T>(T tests)
        where T : unmanaged => (Low(tests) | High(tests)) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<T>(T tests)
        where T : unmanaged => BitOperations.PopCount(Low(tests)) + BitOperations.PopCount(High(tests));
}
