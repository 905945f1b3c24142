using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: belief propagation's arithmetic on four of an item's tests at once. It rounds as the library's loops do.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BeliefLanes
{
    /// <summary>For each of four outcomes, the first value if it is positive and otherwise the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Choose(ref byte outcomes, double ifPositive, double ifNegative)
    {
        Vector256<ulong> ownByte = Vector256.Create(0xFFUL, 0xFF00, 0xFF_0000, 0xFF00_0000);
        Vector256<ulong> bytes = Vector256.Create(Unsafe.ReadUnaligned<uint>(ref outcomes)).AsUInt64() & ownByte;
        Vector256<double> isNegative = Vector256.Equals(bytes, Vector256<ulong>.Zero).AsDouble();
        return Vector256.ConditionalSelect(isNegative, Vector256.Create(ifNegative), Vector256.Create(ifPositive));
    }

    /// <summary>Stores a level for each of a vector of items: the highest, less a drop for each of its negative tests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreLevels(Vector<byte> negatives, ref int levels, int highest, int drop)
    {
        Vector.Widen(negatives, out Vector<ushort> low, out Vector<ushort> high);
        StoreLevels(low, ref levels, highest, drop);
        StoreLevels(high, ref Unsafe.Add(ref levels, Vector<ushort>.Count), highest, drop);
    }

    /// <summary>The values of up to four tests. A lane with no test has 0, whose divisor is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Gather(ref double pools, ref int tests, int count) =>
        Vector256.Create(
            At(ref pools, ref tests, 0),
            count > 1 ? At(ref pools, ref tests, 1) : 0,
            count > 2 ? At(ref pools, ref tests, 2) : 0,
            count > 3 ? At(ref pools, ref tests, 3) : 0
        );

    /// <summary>Each test's divisor, from its contrast times the chance that no other item is defective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Divisors(Vector256<double> others)
    {
        Vector256<double> divisors = Vector256.Create(1.0) + others;
        Vector256<double> least = Vector256.Create(BeliefMath.LeastDivisor);
        return Avx.IsSupported ? Avx.Max(divisors, least) : Vector256.Max(divisors, least);
    }

    /// <summary>An item's odds, in every lane, from the products of its divisors in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Odds(double prior, Vector256<double> products)
    {
        Vector256<double> pairs = products * Vector256.Shuffle(products, Vector256.Create(2L, 3, 0, 1));
        Vector256<double> whole = pairs * Vector256.Shuffle(pairs, Vector256.Create(1L, 0, 3, 2));
        return AtMost(Vector256.Create(prior) / whole, BeliefMath.LargestOdds);
    }

    /// <summary>An item's new messages to four tests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Messages(
        Vector256<double> odds,
        Vector256<double> divisors,
        Vector256<double> old,
        double damping
    )
    {
        Vector256<double> messages = AtMost(Vector256.Create(1.0) + (odds * divisors), BeliefMath.Certain);
        if (damping > 0)
            messages = messages * old / (old + (Vector256.Create(damping) * (messages - old)));
        return messages;
    }

    /// <summary>Stores the values of up to four tests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Vector256<double> values, ref double pools, ref int tests, int count)
    {
        At(ref pools, ref tests, 0) = values.ToScalar();
        if (count > 1)
            At(ref pools, ref tests, 1) = values.GetLower().GetElement(1);
        Vector128<double> upper = values.GetUpper();
        if (count > 2)
            At(ref pools, ref tests, 2) = upper.ToScalar();
        if (count > 3)
            At(ref pools, ref tests, 3) = upper.GetElement(1);
    }

    /// <summary>Stores the first lanes side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector256<double> values, ref double first, int count)
    {
        if (count == 1)
            first = values.ToScalar();
        else if (count == BeliefShape.Lanes)
            values.StoreUnsafe(ref first);
        else
            values.GetLower().StoreUnsafe(ref first);
        if (count == 3)
            Unsafe.Add(ref first, 2) = values.GetElement(2);
    }

    /// <summary>Replaces an item's odds. Returns 1 if its probability has moved, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Replace(ref double odds, Vector256<double> updated, double tolerance)
    {
        bool moved = BeliefMath.Moved(odds, updated.ToScalar(), tolerance);
        odds = updated.ToScalar();
        return Unsafe.BitCast<bool, byte>(moved);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreLevels(Vector<ushort> negatives, ref int levels, int highest, int drop)
    {
        Vector.Widen(negatives, out Vector<uint> low, out Vector<uint> high);
        (new Vector<int>(highest) - (Vector.AsVectorInt32(low) * drop)).StoreUnsafe(ref levels);
        (new Vector<int>(highest) - (Vector.AsVectorInt32(high) * drop)).StoreUnsafe(
            ref levels,
            (uint)Vector<int>.Count
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double At(ref double pools, ref int tests, int lane) =>
        ref Unsafe.Add(ref pools, (uint)Unsafe.Add(ref tests, lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> AtMost(Vector256<double> values, double most) =>
        Avx.IsSupported ? Avx.Min(values, Vector256.Create(most)) : Vector256.Min(values, Vector256.Create(most));
}
