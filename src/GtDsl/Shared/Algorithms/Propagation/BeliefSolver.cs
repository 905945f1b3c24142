using System.Runtime.CompilerServices;
using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>
/// Runs belief propagation on one readout at a time, and holds the result until the next. Only items that may be defective pass
/// messages, and they are called <i>active</i>. It serves any model, and each thread needs its own.
/// </summary>
/// <remarks>
/// <para>
/// Every item has a <i>level</i>, which is roughly the logarithm of its odds. At first it depends only on the item's prior and its
/// negative tests, and the items with the fewest of those are active. A <i>sweep</i> updates items one after another.
/// </para>
/// <para>
/// Where a test's divisor has changed much, its items' levels are changed to match. That happens when a positive test is left
/// unexplained, or a negative one looks false. An item becomes active if its level is no longer negligible. After the first iteration
/// only the strongest join, since they may explain the tests that raised the rest.
/// </para>
/// <para>
/// It has converged when a sweep of all the active items moves no probability by more than the tolerance, and no item joins. An
/// inactive item's probability comes from the tests' final numbers, and so ignores the other inactive items.
/// </para>
/// </remarks>
internal sealed class BeliefSolver
{
    /// <summary>An iteration sweeps all the active items, then only those that moved, and then looks for more to make active.</summary>
    private const int MostIterations = 40;

    private const int SweepsOfTheMoved = 2;

    /// <summary>Most readouts have settled by then, and damping would only slow them.</summary>
    private const int UndampedIterations = 7;

    /// <summary>The weight that an old message keeps in later iterations, which stops them from swinging to and fro.</summary>
    private const double Damping = 0.5;

    /// <summary>Measured: updating one entry costs about this many nanoseconds.</summary>
    private const int StepsPerEntry = 3;

    /// <summary>The share of a divisor that is allowed for, so that a small fall needs no change of levels.</summary>
    private const double Margin = 0.8;

    private BeliefState _state = new(0, 0, 0);
    private BeliefLoops _loops = null!;
    private long _stepsPerItem;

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
        _stepsPerItem = 1 + ((long)StepsPerEntry * Model.TestsOf.Entries.Length / Model.TestsOf.Rows);
        ActivateRisen(Model.FirstBar);

        Converged = false;
        bool mayAnyJoin = true;
        for (int iteration = 0; iteration < MostIterations && !Converged; iteration++)
        {
            double damping = iteration < UndampedIterations ? 0 : Damping;
            for (int slot = 0; slot < state.ActiveCount; slot++)
                state.Unsettled[slot] = slot;
            int moved = Sweep(state.ActiveCount, damping);
            Converged = moved == 0;
            for (int sweep = 0; sweep < SweepsOfTheMoved && moved > 0; sweep++)
                moved = Sweep(moved, damping);

            mayAnyJoin |= UpdateLevels();
            if (iteration == 0 && ActivateRisen(Model.SecondBar) > 0)
            {
                Converged = false;
            }
            else if (mayAnyJoin)
            {
                Converged &= ActivateRisen(0) == 0;
                mayAnyJoin = false;
            }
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
        _loops.WriteInactiveProbabilities(state, probabilities.Slice(0, Model.TestsOf.Rows));
        for (int slot = 0; slot < state.ActiveCount; slot++)
            probabilities[state.Items[slot]] = ProbabilityOf(state.Odds[slot]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Sweep(int count, double damping)
    {
        Work += count * _stepsPerItem;
        return _loops.Sweep(_state, count, damping);
    }

    /// <summary>Gives a slot to each item whose level has reached a bar, and returns how many there were.</summary>
    [MethodImpl(Jit.Optimize)]
    private int ActivateRisen(int bar)
    {
        BeliefState state = _state;
        int first = state.ActiveCount;
        int count = _loops.ListRisen(state, bar);
        Work += Model.TestsOf.Rows;
        if (count == 0)
            return 0;

        Model.RowWriter?.WriteRows(state.Items.AsSpan(first, count));
        Incidence testsOf = Model.TestsOf;
        int[] tests = state.Tests;
        int entry = state.Starts[first];
        for (int slot = first; slot < first + count; slot++)
        {
            int item = state.Items[slot];
            state.Levels[item] = BeliefState.ActiveLevel;
            foreach (int test in testsOf[item])
                tests[entry++] = test;
            state.Starts[slot + 1] = entry;
        }

        // A message of 1 says that the item is sound, as the pools have taken it to be so far.
        state.Messages.AsSpan(state.Starts[first], entry - state.Starts[first]).Fill(1);
        state.Odds.AsSpan(first, count).Clear();
        state.ActiveCount += count;
        return count;
    }

    /// <summary>Where a test's divisor has left the range that was allowed for, changes the levels of its items to match. True if any rose.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool UpdateLevels()
    {
        BeliefState state = _state;
        Work += Model.Tests.Length;
        bool hasAnyRisen = false;
        foreach (int test in state.Listed.AsSpan(0, _loops.ListChanged(state)))
        {
            double allowed = Margin * BeliefLoops.Divisor(state.Pools[test]);
            int lift = RoughLevelOf(state.Allowed[test], over: allowed);
            _loops.Lift(state, test, lift);
            state.Allowed[test] = allowed;
            hasAnyRisen |= lift > 0;
        }

        return hasAnyRisen;
    }
}
