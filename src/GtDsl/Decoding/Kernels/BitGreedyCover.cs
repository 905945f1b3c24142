using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary><see cref="GreedyCover"/>, SCOMP's step, on the kernels' bits. It keeps nothing between calls.</summary>
internal sealed class BitGreedyCover : IBitSolver
{
    /// <summary>A gain is counted in four vectors, a binary digit in each.</summary>
    private const int GainBits = 4;

    private const int MostGain = (1 << GainBits) - 1;

    public static BitGreedyCover Instance { get; } = new();

    public int MostTestsAcrossLanes => MostGain;

    public int Extend(ulong[] testsOf, ulong unexplained, ReadOnlySpan<int> possible, int[] found, int definite) =>
        ExtendSets(testsOf, unexplained, possible, found, definite);

    public int Extend(UInt128[] testsOf, UInt128 unexplained, ReadOnlySpan<int> possible, int[] found, int definite) =>
        ExtendSets(testsOf, unexplained, possible, found, definite);

    /// <remarks>
    /// As in <see cref="GreedyCover.Choose"/>, an ascending pass for each gain is the greedy order; here it is so in every lane at once.
    /// A candidate is listed with a bound on its gain in any lane, and is looked at again only in the pass for that bound.
    /// </remarks>
    [MethodImpl(Jit.OptimizeApart)]
    public void ExtendLanes<TLanes>(
        Incidence testsOf,
        ReadOnlySpan<TLanes> outcomes,
        Span<TLanes> unexplained,
        Span<TLanes> items,
        Span<int> spare
    )
        where TLanes : unmanaged
    {
        Assume.Room(outcomes.Length, testsOf.Columns);
        Assume.Room(unexplained.Length, testsOf.Columns);
        ref TLanes positive = ref MemoryMarshal.GetReference(outcomes);
        ref TLanes open = ref MemoryMarshal.GetReference(unexplained);
        int count = 0;
        for (int item = 0; item < items.Length; item++)
        {
            spare[count] = item;
            count += IsCandidate(testsOf[item], ref positive, ref open) ? 1 : 0;
        }

        Span<int> candidates = spare[..count];
        int highest = 0;
        foreach (ref int candidate in candidates)
        {
            int bound = BestGain(testsOf[candidate], ref positive, ref open, out _);
            candidate = (candidate << GainBits) | bound;
            highest = Larger(highest, bound);
        }

        for (int gain = highest; gain > 0; gain--)
        {
            foreach (ref int candidate in candidates)
            {
                if ((candidate & MostGain) != gain)
                    continue;

                int item = candidate >> GainBits;
                ReadOnlySpan<int> tests = testsOf[item];
                int bound = BestGain(tests, ref positive, ref open, out TLanes takers);
                if (bound == gain)
                {
                    items[item] = Lanes.Or(items[item], takers);
                    foreach (int test in tests)
                        unexplained[test] = Lanes.AndNot(unexplained[test], takers);
                    bound--;
                }

                candidate = (item << GainBits) | bound;
            }
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static int ExtendSets<TTests>(
        TTests[] testsOf,
        TTests unexplained,
        ReadOnlySpan<int> possible,
        int[] found,
        int definite
    )
        where TTests : unmanaged, IBitwiseOperators<TTests, TTests, TTests>
    {
        // One number ranks an item: its gain in the high half, and below that the lower item first.
        const int GainShift = 16;
        const int LastItem = (1 << GainShift) - 1;
        Assume.Below(possible, Math.Min(testsOf.Length, LastItem + 1));
        ref TTests firstTests = ref MemoryMarshal.GetArrayDataReference(testsOf);
        int count = definite;
        while (!TestSet.IsEmpty(unexplained))
        {
            // A vector register takes a maximum in one step, where a whole number needs four or a branch.
            Vector128<int> bestSoFar = default;
            foreach (int item in possible)
            {
                int gain = TestSet.Count(Unsafe.Add(ref firstTests, (uint)item) & unexplained);
                int rank = (gain << GainShift) + LastItem - item;
                bestSoFar = Vector128.Max(bestSoFar, Vector128.CreateScalarUnsafe(rank));
            }

            int best = bestSoFar.ToScalar();

            if (best <= LastItem)
                break;

            int chosen = LastItem - (best & LastItem);
            unexplained &= ~testsOf[chosen];
            foreach (ref int earlier in found.AsSpan(0, count))
            {
                int larger = Larger(earlier, chosen);
                earlier += chosen - larger;
                chosen = larger;
            }

            found[count++] = chosen;
        }

        return count;
    }

    /// <summary>Without a branch, which the JIT would use for <see cref="Math.Max(int, int)"/> in a loop. Neither may be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Larger(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    /// <summary>Whether, in any lane, an item is possibly defective and in an unexplained test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCandidate<TLanes>(ReadOnlySpan<int> tests, ref TLanes outcomes, ref TLanes unexplained)
        where TLanes : unmanaged
    {
        TLanes possible = Lanes.All<TLanes>();
        TLanes useful = default;
        foreach (int test in tests)
        {
            possible = Lanes.And(possible, Unsafe.Add(ref outcomes, (uint)test));
            useful = Lanes.Or(useful, Unsafe.Add(ref unexplained, (uint)test));
        }

        return !Lanes.IsEmpty(Lanes.And(possible, useful));
    }

    /// <summary>An item's highest gain in a lane where it is possibly defective, and the lanes that have that gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BestGain<TLanes>(
        ReadOnlySpan<int> tests,
        ref TLanes outcomes,
        ref TLanes unexplained,
        out TLanes best
    )
        where TLanes : unmanaged
    {
        Debug.Assert(tests.Length <= MostGain);
        TLanes possible = Lanes.All<TLanes>();
        TLanes ones = default;
        TLanes twos = default;
        TLanes fours = default;
        TLanes eights = default;
        foreach (int test in tests)
        {
            possible = Lanes.And(possible, Unsafe.Add(ref outcomes, (uint)test));
            TLanes carry = AddTo(ref ones, Unsafe.Add(ref unexplained, (uint)test));
            carry = AddTo(ref twos, carry);
            carry = AddTo(ref fours, carry);
            eights = Lanes.Or(eights, carry);
        }

        int gain = 8 * KeepIfAny(ref possible, eights);
        gain += 4 * KeepIfAny(ref possible, fours);
        gain += 2 * KeepIfAny(ref possible, twos);
        gain += KeepIfAny(ref possible, ones);
        best = possible;
        return gain;
    }

    /// <summary>Adds a bit to a binary digit in every lane, and returns the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes AddTo<TLanes>(ref TLanes digit, TLanes bit)
        where TLanes : unmanaged
    {
        TLanes carry = Lanes.And(digit, bit);
        digit = Lanes.Xor(digit, bit);
        return carry;
    }

    /// <summary>Narrows the lanes to those with a digit set, and returns 1; or returns 0 if none of them has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KeepIfAny<TLanes>(ref TLanes lanes, TLanes digit)
        where TLanes : unmanaged
    {
        TLanes narrowed = Lanes.And(lanes, digit);
        if (Lanes.IsEmpty(narrowed))
            return 0;
        lanes = narrowed;
        return 1;
    }
}
