using System.Numerics;
using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Sets every item's first level from its number of negative tests, which a kernel counts with byte shuffles.</summary>
internal sealed class NegativeCounts
{
    private readonly BeliefKernel _kernel;

    /// <summary>By vector of items and round: each item's pool within that round.</summary>
    private readonly AlignedBuffer<byte> _pools;

    private NegativeCounts(Incidence testsOf, BeliefKernel kernel)
    {
        _kernel = kernel;
        int lanes = Vector<byte>.Count;
        int rounds = kernel.Shape.Width;
        _pools = new(Divide.Up(testsOf.Rows, lanes) * lanes * rounds);
        Span<byte> pools = _pools.Span;
        for (int item = 0; item < testsOf.Rows; item++)
        {
            int first = (item / lanes * lanes * rounds) + (item % lanes);
            for (int round = 0; round < rounds; round++)
                pools[first + (round * lanes)] = (byte)(testsOf[item][round] - (round * kernel.Shape.RoundStride));
        }
    }

    /// <summary>Null where the kernel does not count, or this processor has no byte shuffle.</summary>
    public static NegativeCounts? For(Incidence testsOf, BeliefKernel kernel) =>
        kernel.Shape.CountsNegatives && ByteLookup.IsSupported ? new(testsOf, kernel) : null;

    /// <param name="state">Its levels are set.</param>
    /// <param name="outcomes">Not zero for each positive test.</param>
    /// <param name="baseLevel">An item's level if all its tests are negative.</param>
    /// <param name="lift">What each positive test adds.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetLevels(BeliefState state, ReadOnlySpan<byte> outcomes, int baseLevel, int lift)
    {
        // The shuffles' tables are made from bytes that are 0 or 1, and a bool can be any byte.
        Span<byte> copy = state.Outcomes;
        outcomes.CopyTo(copy);
        for (nuint test = 0; test < (uint)outcomes.Length; test += (uint)Vector<byte>.Count)
            Vector.Min(Vector.LoadUnsafe(ref copy[0], test), Vector<byte>.One).StoreUnsafe(ref copy[0], test);

        int withNoNegative = baseLevel + (_kernel.Shape.Width * lift);
        _kernel.SetLevels(
            ref copy[0],
            ref Unsafe.As<byte, Vector<byte>>(ref _pools.Start),
            ref state.Levels[0],
            withNoNegative,
            lift
        );
    }
}
