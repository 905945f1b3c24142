using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>The run-time loops of belief propagation: the portable ones, with vector instructions.</summary>
internal class VectorBeliefLoops(BeliefModel model) : BeliefLoops(model)
{
    /// <summary>The elements that one turn of a scan looks at. <see cref="BeliefState.Slack"/> covers its overrun.</summary>
    private const int Stretch = 32;

    /// <summary>Whether every item's divisors can be multiplied in vectors.</summary>
    private bool UsesLanes =>
        Vector128.IsHardwareAccelerated && Model.MostTestsPerItem is > 0 and <= BeliefMath.MostFactors;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int ListRisen(BeliefState state, int bar)
    {
        if (!Vector128.IsHardwareAccelerated)
            return base.ListRisen(state, bar);

        int items = Model.TestsOf.Rows;
        state.Levels.AsSpan(items, Stretch).Fill(int.MinValue);
        Assume.Room(state.Items.Length, items + BitPositions.Slack);
        ref int levels = ref state.Levels[0];
        ref int risen = ref state.Items[state.ActiveCount];
        Vector256<int> belowBar = Vector256.Create(bar - 1);
        int count = 0;
        for (nuint first = 0; first < (uint)items; first += Stretch)
        {
            Vector256<int> first8 = Vector256.GreaterThan(Vector256.LoadUnsafe(ref levels, first), belowBar);
            Vector256<int> second8 = Vector256.GreaterThan(Vector256.LoadUnsafe(ref levels, first + 8), belowBar);
            Vector256<int> third8 = Vector256.GreaterThan(Vector256.LoadUnsafe(ref levels, first + 16), belowBar);
            Vector256<int> fourth8 = Vector256.GreaterThan(Vector256.LoadUnsafe(ref levels, first + 24), belowBar);
            if ((first8 | second8 | third8 | fourth8) == Vector256<int>.Zero)
                continue;

            uint reached =
                first8.ExtractMostSignificantBits()
                | (second8.ExtractMostSignificantBits() << 8)
                | (third8.ExtractMostSignificantBits() << 16)
                | (fourth8.ExtractMostSignificantBits() << 24);
            count = BitPositions.Append(reached, (int)first, ref risen, count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int ListChanged(BeliefState state)
    {
        if (!Vector128.IsHardwareAccelerated)
            return base.ListChanged(state);

        int tests = Model.Tests.Length;
        state.Allowed.AsSpan(tests, Stretch).Fill(double.NaN);
        Assume.Room(state.Pools.Length, tests + Stretch);
        Assume.Room(state.Listed.Length, tests + BitPositions.Slack);
        ref double pools = ref state.Pools[0];
        ref double allowed = ref state.Allowed[0];
        ref int listed = ref state.Listed[0];
        int count = 0;
        for (nuint first = 0; first < (uint)tests; first += Stretch)
        {
            uint changed = 0;
            for (int lane = 0; lane < Stretch; lane += 2 * Vector256<double>.Count)
            {
                nuint test = first + (uint)lane;
                uint low = Changed(ref pools, ref allowed, test);
                uint high = Changed(ref pools, ref allowed, test + (uint)Vector256<double>.Count);
                changed |= (low | (high << Vector256<double>.Count)) << lane;
            }

            if (changed != 0)
                count = BitPositions.Append(changed, (int)first, ref listed, count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Lift(BeliefState state, int test, int lift)
    {
        Assume.Below(Model.ItemsIn[test], state.Levels.Length);
        ref int levels = ref state.Levels[0];
        ReadOnlySpan<int> items = Model.ItemsIn[test];
        ref int item = ref MemoryMarshal.GetReference(items);
        nuint at = 0;
        for (; at + 4 <= (uint)items.Length; at += 4)
        {
            Unsafe.Add(ref levels, (uint)Unsafe.Add(ref item, at)) += lift;
            Unsafe.Add(ref levels, (uint)Unsafe.Add(ref item, at + 1)) += lift;
            Unsafe.Add(ref levels, (uint)Unsafe.Add(ref item, at + 2)) += lift;
            Unsafe.Add(ref levels, (uint)Unsafe.Add(ref item, at + 3)) += lift;
        }

        for (; at < (uint)items.Length; at++)
            Unsafe.Add(ref levels, (uint)Unsafe.Add(ref item, at)) += lift;
    }

    public override int Sweep(BeliefState state, int count, double damping) =>
        UsesLanes ? VectorSweep.Run(Model, state, count, damping) : base.Sweep(state, count, damping);

    public sealed override void WriteInactiveProbabilities(BeliefState state, Span<double> probabilities)
    {
        if (UsesLanes)
            VectorProbabilities.Write(Model, state, probabilities);
        else
            base.WriteInactiveProbabilities(state, probabilities);
    }

    /// <summary>A bit for each of four tests whose divisor has left its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Changed(ref double pools, ref double allowed, nuint test)
    {
        Vector256<double> divisors = BeliefLanes.Divisors(Vector256.LoadUnsafe(ref pools, test));
        Vector256<double> least = Vector256.LoadUnsafe(ref allowed, test);
        return (
            Vector256.LessThan(divisors, least) | Vector256.GreaterThan(divisors, least + least)
        ).ExtractMostSignificantBits();
    }
}
