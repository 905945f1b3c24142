using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>The run-time loops of belief propagation: the portable ones, with vector instructions for the scans.</summary>
internal class VectorBeliefLoops(BeliefModel model) : BeliefLoops(model)
{
    /// <summary>The elements that one turn of a scan looks at. <see cref="BeliefState.Slack"/> covers its overrun.</summary>
    private const int Stretch = 32;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int ListRisen(BeliefState state)
    {
        if (!Vector128.IsHardwareAccelerated)
            return base.ListRisen(state);

        int items = Model.TestsOf.Rows;
        state.Levels.AsSpan(items, Stretch).Fill(-1);
        ref int levels = ref state.Levels[0];
        ref int risen = ref state.Items[state.ActiveCount];
        int count = 0;
        for (nuint first = 0; first < (uint)items; first += Stretch)
        {
            uint below =
                Vector256.LoadUnsafe(ref levels, first).ExtractMostSignificantBits()
                | (Vector256.LoadUnsafe(ref levels, first + 8).ExtractMostSignificantBits() << 8)
                | (Vector256.LoadUnsafe(ref levels, first + 16).ExtractMostSignificantBits() << 16)
                | (Vector256.LoadUnsafe(ref levels, first + 24).ExtractMostSignificantBits() << 24);
            if (below != uint.MaxValue)
                count = BitPositions.Append(~below, (int)first, ref risen, count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int ListSurprising(BeliefState state)
    {
        if (!Vector128.IsHardwareAccelerated)
            return base.ListSurprising(state);

        int tests = Model.Tests.Length;
        state.Allowed.AsSpan(tests, Stretch).Fill(double.NegativeInfinity);
        ref double pools = ref state.Pools[0];
        ref double allowed = ref state.Allowed[0];
        ref int listed = ref state.Listed[0];
        int count = 0;
        for (nuint first = 0; first < (uint)tests; first += Stretch)
        {
            uint surprising = 0;
            for (int lane = 0; lane < Stretch; lane += Vector256<double>.Count)
            {
                Vector256<double> divisors =
                    Vector256.Create(1.0) + Vector256.LoadUnsafe(ref pools, first + (uint)lane);
                Vector256<double> isLess = Vector256.LessThan(
                    divisors,
                    Vector256.LoadUnsafe(ref allowed, first + (uint)lane)
                );
                surprising |= isLess.ExtractMostSignificantBits() << lane;
            }

            if (surprising != 0)
                count = BitPositions.Append(surprising, (int)first, ref listed, count);
        }

        return count;
    }
}
