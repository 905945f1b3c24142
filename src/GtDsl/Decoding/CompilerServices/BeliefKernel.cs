using System.ComponentModel;
using System.Numerics;

namespace GtDsl.CompilerServices;

/// <summary>For generated code only: the inner loops of belief propagation. They check nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class BeliefKernel
{
    /// <summary>States the layout, the shape and the constants that the kernel was written for.</summary>
    protected BeliefKernel(
        int layout,
        int items,
        int tests,
        int width,
        int poolsPerRound,
        int largestPool,
        double priorOdds,
        double positiveContrast,
        double negativeContrast
    )
    {
        Layout = layout;
        Shape = new(items, tests, width, poolsPerRound, largestPool, priorOdds, positiveContrast, negativeContrast);
    }

    internal int Layout { get; }

    internal BeliefShape Shape { get; }

    /// <summary>Gives each test the contrast of its outcome, and the divisor that is allowed for it at first.</summary>
    public virtual void Load(
        ref byte outcomes,
        ref double pools,
        ref double allowed,
        double ifPositive,
        double ifNegative
    ) => throw new NotSupportedException();

    /// <summary>Gives each item the highest level, less a drop for each of its negative tests.</summary>
    public virtual void SetLevels(ref byte outcomes, ref Vector<byte> pools, ref int levels, int highest, int drop) =>
        throw new NotSupportedException();

    /// <summary>Adds to the level of every item in the tests that are listed. Each holds the largest pool's number of items, or one fewer.</summary>
    public virtual void Lift(ref int levels, ref int starts, ref int members, ref int tests, int count, int lift) =>
        throw new NotSupportedException();

    /// <summary>Updates the odds and messages of the slots that are listed, and keeps in the list those that moved. Returns how many.</summary>
    public virtual int Sweep(
        ref double pools,
        ref int tests,
        ref double messages,
        ref double odds,
        ref int slots,
        int count,
        double damping,
        double tolerance
    ) => throw new NotSupportedException();
}
