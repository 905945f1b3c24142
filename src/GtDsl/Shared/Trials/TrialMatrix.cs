using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// The matrix of one thread's trials, and the means to decode it. This one stays the same, and uses the plain loops that the
/// compiler can load. The library's have kernels, or draw a new matrix for each trial.
/// </summary>
internal class TrialMatrix(Incidence testsOf) : IRowWriter
{
    private BeliefLoops? _beliefs;

    /// <summary>The rows of COMP's items are current, and those that <see cref="WriteRows"/> was asked for.</summary>
    public Incidence TestsOf { get; protected set; } = testsOf;

    /// <summary>Makes a trial's matrix, and returns whether its pools may have other sizes than the last one's.</summary>
    public virtual bool Draw(long trial, ref TrialRandom random) => false;

    public virtual void WriteRows(ReadOnlySpan<int> items) { }

    /// <summary>Lists COMP's items and DD's, ascending, and returns how many of each there are. The arrays have room for every test or item.</summary>
    public (int Possible, int Definite) FindPossibleAndDefinite(
        ReadOnlySpan<bool> outcomes,
        byte[] tallies,
        int[] possible,
        int[] definite
    )
    {
        MemoryMarshal.AsBytes(outcomes).CopyTo(tallies);
        int count = KeepPossible(tallies, possible);
        return (count, PlainDecoding.KeepDefinite(TestsOf, tallies, possible.AsSpan(0, count), definite));
    }

    /// <summary>Belief propagation on the current matrix.</summary>
    /// <param name="describe">Makes its model from each item's tests and each test's items. Every call gives the same one.</param>
    public virtual BeliefLoops Beliefs(Func<Incidence, Incidence, BeliefModel> describe) =>
        _beliefs ??= new(describe(TestsOf, TestsOf.Transpose()));

    /// <summary>Lists the items whose tests are all 1, and returns how many.</summary>
    protected virtual int KeepPossible(byte[] outcomes, int[] possible)
    {
        for (int item = 0; item < TestsOf.Rows; item++)
            possible[item] = item;
        return PlainDecoding.KeepPossible(TestsOf, outcomes, possible.AsSpan(0, TestsOf.Rows));
    }
}
