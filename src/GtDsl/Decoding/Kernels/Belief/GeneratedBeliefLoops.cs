using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Belief propagation on a generated kernel, whose shape must be that of the model.</summary>
internal sealed class GeneratedBeliefLoops : VectorBeliefLoops
{
    /// <summary>Whether the pools have the sizes that the kernel's own loading and lifting are written for.</summary>
    private readonly bool _arePoolsAlike;

    /// <summary>Null where each positive test must lift its items instead.</summary>
    private readonly NegativeCounts? _negatives;

    public GeneratedBeliefLoops(BeliefModel model, BeliefKernel kernel)
        : base(model)
    {
        Kernel = kernel;
        (int smallest, int largest) = model.ItemsIn.RowWeights();
        _arePoolsAlike = largest == kernel.Shape.LargestPool && smallest >= largest - 1;
        _negatives = model.RowWriter is null ? NegativeCounts.For(model.TestsOf, kernel) : null;
    }

    public BeliefKernel Kernel { get; }

    /// <summary>The kernel's loops where it can be used, and otherwise the library's.</summary>
    public static BeliefLoops Best(BeliefModel model, BeliefKernel? kernel) =>
        kernel is not null && GeneratedDesign.IsOptimised(kernel) && Fit(model, kernel)
            ? new GeneratedBeliefLoops(model, kernel)
            : new VectorBeliefLoops(model);

    /// <summary>Whether a kernel is for this model and can run here. Kernels check no index, so they rest on this.</summary>
    public static bool Fit(BeliefModel model, BeliefKernel kernel)
    {
        BeliefShape shape = kernel.Shape;
        return Vector128.IsHardwareAccelerated
            && kernel.Layout == BeliefShape.Layout
            && shape.Items == model.TestsOf.Rows
            && shape.Tests == model.Tests.Length
            && (shape.PoolsPerRound == 0 || shape.PoolsPerRound * shape.Width == shape.Tests)
            && model.TestsOf.RowWeights() == (shape.Width, shape.Width)
            && Array.TrueForAll(model.PriorOdds, odds => odds == shape.PriorOdds)
            && Array.TrueForAll(model.Tests, test =>
                test.Positive.Contrast == shape.PositiveContrast && test.Negative.Contrast == shape.NegativeContrast
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load(BeliefState state, ReadOnlySpan<bool> isPositive, ReadOnlySpan<bool> hasNoResult)
    {
        if (!hasNoResult.IsEmpty || (_negatives is null && !_arePoolsAlike))
        {
            base.Load(state, isPositive, hasNoResult);
            return;
        }

        Assume.Room(isPositive.Length, Kernel.Shape.Tests);
        Assume.Room(state.Pools.Length, Kernel.Shape.Tests);
        Assume.Room(state.Levels.Length, Kernel.Shape.Items + BeliefState.Slack);
        TestModel assay = Model.Tests[0];
        ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(isPositive);
        Kernel.Load(
            ref MemoryMarshal.GetReference(outcomes),
            ref state.Pools[0],
            ref state.Allowed[0],
            assay.Positive.Allowed,
            assay.Negative.Allowed
        );
        if (_negatives is not null)
        {
            _negatives.SetLevels(state, outcomes, Model.BaseLevels[0], assay.Lift);
            return;
        }

        state.Levels.AsSpan(0, Model.TestsOf.Rows).Fill(Model.BaseLevels[0]);
        LiftListed(state, ref state.Listed[0], ListPositive(outcomes, state.Listed), assay.Lift);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Lift(BeliefState state, int test, int lift)
    {
        if (_arePoolsAlike)
            LiftListed(state, ref test, 1, lift);
        else
            base.Lift(state, test, lift);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Sweep(BeliefState state, int count, double damping)
    {
        Assume.Room(state.Messages.Length, ((long)state.ActiveCount * Kernel.Shape.Width) + BeliefShape.Lanes);
        Assume.Below(state.Tests.AsSpan(0, state.ActiveCount * Kernel.Shape.Width), state.Pools.Length);
        Assume.Below(state.Unsettled.AsSpan(0, count), state.ActiveCount);
        return Kernel.Sweep(
            ref state.Pools[0],
            ref state.Tests[0],
            ref state.Messages[0],
            ref state.Odds[0],
            ref state.Unsettled[0],
            count,
            damping,
            Model.Tolerance
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ListPositive(ReadOnlySpan<byte> outcomes, int[] listed)
    {
        int count = 0;
        int test = 0;
        for (; test + Vector256<byte>.Count <= outcomes.Length; test += Vector256<byte>.Count)
        {
            Vector256<byte> bytes = Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(outcomes), (uint)test);
            uint positive = ~Vector256.Equals(bytes, Vector256<byte>.Zero).ExtractMostSignificantBits();
            count = BitPositions.Append(positive, test, ref listed[0], count);
        }

        for (; test < outcomes.Length; test++)
        {
            listed[count] = test;
            count += -outcomes[test] >>> 31;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LiftListed(BeliefState state, ref int tests, int count, int lift) =>
        Kernel.Lift(
            ref state.Levels[0],
            ref Model.ItemsIn.Starts[0],
            ref Model.ItemsIn.Entries[0],
            ref tests,
            count,
            lift
        );
}
