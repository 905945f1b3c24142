using System.Runtime.CompilerServices;
using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>
/// The inner loops of belief propagation, for any matrix and with no vector instructions. A generated kernel overrides them, and
/// must give the same bits. They keep nothing, so threads can share them.
/// </summary>
internal class BeliefLoops(BeliefModel model)
{
    public BeliefModel Model { get; } = model;

    /// <summary>Sets each test's <see cref="BeliefState.Pools"/> and <see cref="BeliefState.Allowed"/>, and each item's level.</summary>
    [MethodImpl(Jit.Optimize)]
    public virtual void Load(BeliefState state, ReadOnlySpan<bool> isPositive, ReadOnlySpan<bool> hasNoResult)
    {
        Model.BaseLevels.AsSpan().CopyTo(state.Levels);
        for (int test = 0; test < isPositive.Length; test++)
        {
            TestModel assay = Model.Tests[test];
            ResultModel result = isPositive[test] ? assay.Positive : assay.Negative;
            if (!hasNoResult.IsEmpty && hasNoResult[test])
                result = ResultModel.None;
            if (result.Level != assay.Negative.Level)
                Lift(state, test, result.Level - assay.Negative.Level);
            state.Pools[test] = result.Contrast;
            state.Allowed[test] = result.Allowed;
        }
    }

    /// <summary>Adds to the level of every item in a test.</summary>
    [MethodImpl(Jit.Optimize)]
    public virtual void Lift(BeliefState state, int test, int lift)
    {
        int[] levels = state.Levels;
        foreach (int item in Model.ItemsIn[test])
            levels[item] = unchecked(levels[item] + lift);
    }

    /// <summary>Lists, ascending, the items whose level has reached a bar, after the active ones in <see cref="BeliefState.Items"/>. Returns how many.</summary>
    [MethodImpl(Jit.Optimize)]
    public virtual int ListRisen(BeliefState state, int bar)
    {
        ReadOnlySpan<int> levels = state.Levels.AsSpan(0, Model.TestsOf.Rows);
        Span<int> risen = state.Items.AsSpan(state.ActiveCount);
        int count = 0;
        for (int item = 0; item < levels.Length; item++)
        {
            risen[count] = item;
            count += levels[item] >= bar ? 1 : 0;
        }

        return count;
    }

    /// <summary>Lists, ascending, the tests whose divisor is below what is allowed for, or over twice that, in <see cref="BeliefState.Listed"/>. Returns how many.</summary>
    [MethodImpl(Jit.Optimize)]
    public virtual int ListChanged(BeliefState state)
    {
        ReadOnlySpan<double> pools = state.Pools.AsSpan(0, Model.Tests.Length);
        double[] allowed = state.Allowed;
        int count = 0;
        for (int test = 0; test < pools.Length; test++)
        {
            double divisor = Divisor(pools[test]);
            if (divisor < allowed[test] || divisor > 2 * allowed[test])
                state.Listed[count++] = test;
        }

        return count;
    }

    /// <summary>Updates the first so many slots of <see cref="BeliefState.Unsettled"/> in turn, and keeps those that moved. Returns how many.</summary>
    /// <param name="state">The messages.</param>
    /// <param name="count">How many slots are listed.</param>
    /// <param name="damping">The weight that an old message keeps, from 0 up to 1.</param>
    [MethodImpl(Jit.Optimize)]
    public virtual int Sweep(BeliefState state, int count, double damping)
    {
        double[] pools = state.Pools;
        int[] unsettled = state.Unsettled;
        int kept = 0;
        for (int at = 0; at < count; at++)
        {
            int slot = unsettled[at];
            int start = state.Starts[slot];
            ReadOnlySpan<int> tests = state.Tests.AsSpan(start, state.Starts[slot + 1] - start);
            Span<double> messages = state.Messages.AsSpan(start, tests.Length);
            double odds = OddsGiven(Model.PriorOdds[state.Items[slot]], pools, tests, messages);
            for (int entry = 0; entry < tests.Length; entry++)
            {
                double old = messages[entry];
                double others = pools[tests[entry]] * old;
                double message = Lesser(1 + (odds * Divisor(others)), Certain);
                if (damping > 0)
                    message = message * old / (old + (damping * (message - old)));
                messages[entry] = message;
                pools[tests[entry]] = others / message;
            }

            unsettled[kept] = slot;
            kept += Moved(state.Odds[slot], odds, Model.Tolerance) ? 1 : 0;
            state.Odds[slot] = odds;
        }

        return kept;
    }

    /// <summary>Writes the probability that each item has if it is not active.</summary>
    [MethodImpl(Jit.Optimize)]
    public virtual void WriteInactiveProbabilities(BeliefState state, Span<double> probabilities)
    {
        // An inactive item's messages are all 1.
        Span<double> ones = state.Spare.AsSpan(0, Model.MostTestsPerItem);
        ones.Fill(1);
        for (int item = 0; item < probabilities.Length; item++)
        {
            ReadOnlySpan<int> tests = Model.TestsOf[item];
            double odds = IsCleared(state.Pools, tests)
                ? 0
                : OddsGiven(Model.PriorOdds[item], state.Pools, tests, ones);
            probabilities[item] = ProbabilityOf(Lesser(odds, Model.NegligibleOdds));
        }
    }

    /// <summary>A test's divisor, from its contrast times the chance that no other item is defective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Divisor(double others) => Greater(1 + others, LeastDivisor);

    /// <summary>An item's odds. The divisors are multiplied in the order of a kernel's four lanes, so that both round alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OddsGiven(double prior, double[] pools, ReadOnlySpan<int> tests, ReadOnlySpan<double> messages)
    {
        if (tests.Length > MostFactors)
            return OddsByLogarithms(prior, pools, tests, messages);

        // The four products take turns. However far they end up rotated, the same ones are paired.
        double first = 1;
        double second = 1;
        double third = 1;
        double fourth = 1;
        for (int entry = 0; entry < tests.Length; entry++)
        {
            double product = first * Divisor(pools[tests[entry]] * messages[entry]);
            first = second;
            second = third;
            third = fourth;
            fourth = product;
        }

        return Lesser(prior / ((first * third) * (second * fourth)), LargestOdds);
    }

    private static bool IsCleared(double[] pools, ReadOnlySpan<int> tests)
    {
        foreach (int test in tests)
        {
            if (pools[test] == Certain)
                return true;
        }

        return false;
    }

    private static double OddsByLogarithms(
        double prior,
        double[] pools,
        ReadOnlySpan<int> tests,
        ReadOnlySpan<double> messages
    )
    {
        double logarithm = Math.Log(prior);
        for (int entry = 0; entry < tests.Length; entry++)
            logarithm -= Math.Log(Divisor(pools[tests[entry]] * messages[entry]));
        return Lesser(Math.Exp(logarithm), LargestOdds);
    }
}
