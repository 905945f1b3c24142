using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary><see cref="BeliefLoops.Sweep"/> with a generated kernel's arithmetic, in a loop over each item's tests.</summary>
internal static class VectorSweep
{
    private const int Lanes = BeliefShape.Lanes;

    /// <summary>How many of an item's tests are left over after its whole vectors. As a type argument, it lets the JIT know.</summary>
    private interface IRest
    {
        static abstract int Of(int tests);
    }

    public static int Run(BeliefModel model, BeliefState state, int count, double damping)
    {
        bool areRowsAlike = model.TestsOf.Entries.Length == (long)model.TestsOf.Rows * model.MostTestsPerItem;
        return (areRowsAlike, model.MostTestsPerItem % Lanes) switch
        {
            (true, 1) => Run<One>(model, state, count, damping),
            (true, 2) => Run<Two>(model, state, count, damping),
            (true, 3) => Run<Three>(model, state, count, damping),
            _ => Run<Any>(model, state, count, damping),
        };
    }

    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private static int Run<TRest>(BeliefModel model, BeliefState state, int count, double damping)
        where TRest : struct, IRest
    {
        Assume.Room(BeliefMath.MostFactors, model.MostTestsPerItem);
        Assume.Room(state.Messages.Length, state.Starts[state.ActiveCount] + Lanes);
        Assume.Below(state.Tests.AsSpan(0, state.Starts[state.ActiveCount]), state.Pools.Length);
        Assume.Below(state.Unsettled.AsSpan(0, count), state.ActiveCount);
        Span<double> room = stackalloc double[BeliefMath.MostFactors];
        ref double others = ref room[0];
        ref double pools = ref state.Pools[0];
        ref int slots = ref state.Unsettled[0];
        nuint kept = 0;
        for (nuint at = 0; at < (uint)count; at++)
        {
            int slot = Unsafe.Add(ref slots, at);
            int start = At(state.Starts, slot);
            int width = At(state.Starts, slot + 1) - start;
            int rest = TRest.Of(width);
            nuint whole = (uint)(width - rest);
            ref int tests = ref At(state.Tests, start);
            ref double sent = ref At(state.Messages, start);

            Vector256<double> products = Vector256<double>.One;
            for (nuint entry = 0; entry < whole; entry += Lanes)
                products *= TakeOut(ref pools, ref tests, ref sent, ref others, entry, Lanes);
            if (rest > 0)
                products *= TakeOut(ref pools, ref tests, ref sent, ref others, whole, TRest.Of(width));

            Vector256<double> odds = BeliefLanes.Odds(model.PriorOdds[At(state.Items, slot)], products);
            for (nuint entry = 0; entry < whole; entry += Lanes)
                PutIn(odds, damping, ref pools, ref tests, ref sent, ref others, entry, Lanes);
            if (rest > 0)
                PutIn(odds, damping, ref pools, ref tests, ref sent, ref others, whole, TRest.Of(width));

            Unsafe.Add(ref slots, kept) = slot;
            kept += BeliefLanes.Replace(ref At(state.Odds, slot), odds, model.Tolerance);
        }

        return (int)kept;
    }

    /// <summary>Takes an item's old messages out of up to four pools, keeps what is left in <paramref name="others"/>, and returns the divisors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> TakeOut(
        ref double pools,
        ref int tests,
        ref double sent,
        ref double others,
        nuint entry,
        int count
    )
    {
        Vector256<double> left =
            Vector256.LoadUnsafe(ref sent, entry)
            * BeliefLanes.Gather(ref pools, ref Unsafe.Add(ref tests, entry), count);
        left.StoreUnsafe(ref others, entry);
        return BeliefLanes.Divisors(left);
    }

    /// <summary>Puts an item's new messages into up to four pools.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PutIn(
        Vector256<double> odds,
        double damping,
        ref double pools,
        ref int tests,
        ref double sent,
        ref double others,
        nuint entry,
        int count
    )
    {
        Vector256<double> left = Vector256.LoadUnsafe(ref others, entry);
        Vector256<double> messages = BeliefLanes.Messages(
            odds,
            BeliefLanes.Divisors(left),
            Vector256.LoadUnsafe(ref sent, entry),
            damping
        );
        BeliefLanes.Store(messages, ref Unsafe.Add(ref sent, entry), count);
        BeliefLanes.Scatter(left / messages, ref pools, ref Unsafe.Add(ref tests, entry), count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] array, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    private readonly struct One : IRest
    {
        public static int Of(int tests) => 1;
    }

    private readonly struct Two : IRest
    {
        public static int Of(int tests) => 2;
    }

    private readonly struct Three : IRest
    {
        public static int Of(int tests) => 3;
    }

    private readonly struct Any : IRest
    {
        public static int Of(int tests) => tests & (Lanes - 1);
    }
}
