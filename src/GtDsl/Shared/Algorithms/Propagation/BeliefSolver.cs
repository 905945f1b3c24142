using System.Runtime.CompilerServices;
using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>
/// Runs belief propagation on one readout at a time, and holds the result until the next. Only items that may be defective pass
/// messages: docs/decoders.md. It serves any model, and each thread needs its own.
/// </summary>
internal sealed class BeliefSolver
{
    /// <summary>A round sweeps all the active items, then only those that moved, and then looks for more to make active.</summary>
    private const int MostRounds = 30;

    private const int SweepsOfTheMoved = 3;

    /// <summary>Most readouts have settled by then, and damping would only slow them.</summary>
    private const int UndampedRounds = 6;

    /// <summary>The weight that an old message keeps in later rounds, which stops them from swinging to and fro.</summary>
    private const double Damping = 0.5;

    /// <summary>Measured: updating one entry costs about this many nanoseconds.</summary>
    private const int StepsPerEntry = 3;

    private const int MantissaBits = 52;

    private BeliefState _state = new(0, 0, 0);
    private BeliefLoops _loops = null!;

    /// <summary>Whether the last run ended because nothing moved, and not at its limit.</summary>
    public bool Converged { get; private set; }

    /// <summary>The steps of the last run, each about a nanosecond. They are the same on every machine.</summary>
    public long Work { get; private set; }

    private BeliefModel Model => _loops.Model;

    /// <summary>Passes messages until they settle.</summary>
    /// <param name="loops">The model, with the loops to run it on.</param>
    /// <param name="isPositive">One for each test.</param>
    /// <param name="hasNoResult">Empty, or one for each test. A test with no result says nothing.</param>
    [MethodImpl(Jit.Optimize)]
    public void Run(BeliefLoops loops, ReadOnlySpan<bool> isPositive, ReadOnlySpan<bool> hasNoResult = default)
    {
        _loops = loops;
        BeliefState state = _state = _state.WithRoomFor(Model.TestsOf);
        state.ActiveCount = 0;
        loops.Load(state, isPositive, hasNoResult);
        Work = Model.TestsOf.Entries.Length;
        ActivateRisen();

        Converged = false;
        for (int round = 0; round < MostRounds && !Converged; round++)
        {
            double damping = round < UndampedRounds ? 0 : Damping;
            for (int slot = 0; slot < state.ActiveCount; slot++)
                state.Unsettled[slot] = slot;
            int moved = Sweep(state.ActiveCount, damping);
            Converged = moved == 0;
            for (int sweep = 0; sweep < SweepsOfTheMoved && moved > 0; sweep++)
                moved = Sweep(moved, damping);

            if (LiftSurprising() && ActivateRisen() > 0)
                Converged = false;
        }
    }

    /// <summary>The items whose probability is above one half, in no order. They hold until the next run.</summary>
    [MethodImpl(Jit.Optimize)]
    public Span<int> Likely()
    {
        BeliefState state = _state;
        int[] likely = state.Unsettled;
        int count = 0;
        for (int slot = 0; slot < state.ActiveCount; slot++)
        {
            likely[count] = state.Items[slot];
            count += ProbabilityOf(state.Odds[slot]) > 0.5 ? 1 : 0;
        }

        return likely.AsSpan(0, count);
    }

    /// <summary>As <see cref="Likely"/>, in order.</summary>
    public Span<int> LikelyAscending()
    {
        Span<int> likely = Likely();
        Array.Sort(_state.Unsettled, 0, likely.Length);
        return likely;
    }

    /// <summary>Writes every item's probability. It takes time in proportion to the whole matrix.</summary>
    [MethodImpl(Jit.Optimize)]
    public void WriteProbabilities(Span<double> probabilities)
    {
        BeliefState state = _state;
        Incidence testsOf = Model.TestsOf;

        // An inactive item's messages are all 1. Its entries have room that the active items did not need.
        int used = state.Starts[state.ActiveCount];
        Span<double> ones = state.Messages.AsSpan(
            used,
            Math.Min(Model.MostTestsPerItem, testsOf.Entries.Length - used)
        );
        ones.Fill(1);

        const double NotYetKnown = -1;
        probabilities.Fill(NotYetKnown);
        for (int slot = 0; slot < state.ActiveCount; slot++)
            probabilities[state.Items[slot]] = ProbabilityOf(state.Odds[slot]);
        for (int item = 0; item < testsOf.Rows; item++)
        {
            if (probabilities[item] != NotYetKnown)
                continue;
            ReadOnlySpan<int> tests = testsOf[item];
            double odds = IsCleared(tests) ? 0 : BeliefLoops.OddsGiven(Model.PriorOdds[item], state.Pools, tests, ones);
            probabilities[item] = ProbabilityOf(Lesser(odds, Model.NegligibleOdds));
        }
    }

    private bool IsCleared(ReadOnlySpan<int> tests)
    {
        foreach (int test in tests)
        {
            if (_state.Pools[test] == Certain)
                return true;
        }

        return false;
    }

    private int Sweep(int count, double damping)
    {
        Work += (long)count * Model.TestsOf.Entries.Length / Model.TestsOf.Rows * StepsPerEntry;
        return _loops.Sweep(_state, count, damping);
    }

    /// <summary>Gives a slot to each item whose level has reached 0, and returns how many there were.</summary>
    [MethodImpl(Jit.Optimize)]
    private int ActivateRisen()
    {
        BeliefState state = _state;
        int first = state.ActiveCount;
        int count = _loops.ListRisen(state);
        int entry = state.Starts[first];
        for (int slot = first; slot < first + count; slot++)
        {
            int item = state.Items[slot];
            state.Levels[item] = BeliefState.ActiveLevel;
            foreach (int test in Model.TestsOf[item])
            {
                state.Tests[entry] = test;
                state.Messages[entry++] = 1;
            }

            state.Odds[slot] = 0;
            state.Starts[slot + 1] = entry;
        }

        state.ActiveCount += count;
        return count;
    }

    /// <summary>Where a test now favours its items more than their levels allow for, raises those. True if there was any.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool LiftSurprising()
    {
        BeliefState state = _state;
        bool isAnyLifted = false;
        foreach (int test in state.Listed.AsSpan(0, _loops.ListSurprising(state)))
        {
            // A positive double's bits grow by 2^52 when it doubles, so this halves the allowance until it is below the divisor.
            long allowed = BitConverter.DoubleToInt64Bits(state.Allowed[test]);
            long excess = allowed - BitConverter.DoubleToInt64Bits(BeliefLoops.Divisor(state.Pools[test]));
            if (excess <= 0)
                continue;
            long halvings = (excess >> MantissaBits) + 1;
            state.Allowed[test] = BitConverter.Int64BitsToDouble(allowed - (halvings << MantissaBits));
            _loops.Lift(state, test, (int)halvings * LevelsPerBit);
            isAnyLifted = true;
        }

        return isAnyLifted;
    }
}
