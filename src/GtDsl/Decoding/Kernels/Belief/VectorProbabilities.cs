using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary><see cref="BeliefLoops.WriteInactiveProbabilities"/>, with each test's divisor found once, and the divisions in vectors.</summary>
internal static class VectorProbabilities
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(BeliefModel model, BeliefState state, Span<double> probabilities)
    {
        // An infinite divisor leaves odds of 0.
        double[] divisors = state.Spare;
        for (int test = 0; test < model.Tests.Length; test++)
        {
            divisors[test] =
                state.Pools[test] == BeliefMath.Certain
                    ? double.PositiveInfinity
                    : BeliefLoops.Divisor(state.Pools[test]);
        }

        MultiplyDivisors(model.TestsOf, divisors, probabilities);
        double[] priors = model.PriorOdds;
        Vector256<double> negligible = Vector256.Create(model.NegligibleOdds);
        int item = 0;
        for (; item + Vector256<double>.Count <= priors.Length; item += Vector256<double>.Count)
        {
            Vector256<double> odds =
                Vector256.LoadUnsafe(ref priors[item]) / Vector256.LoadUnsafe(ref probabilities[item]);
            odds = Vector256.ConditionalSelect(Vector256.LessThan(odds, negligible), odds, negligible);
            (odds / (Vector256<double>.One + odds)).StoreUnsafe(ref probabilities[item]);
        }

        for (; item < priors.Length; item++)
        {
            probabilities[item] = BeliefMath.ProbabilityOf(
                BeliefMath.Lesser(priors[item] / probabilities[item], model.NegligibleOdds)
            );
        }
    }

    /// <summary>Writes the product of each item's divisors, in the order of <see cref="BeliefLoops.OddsGiven"/>.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private static void MultiplyDivisors(Incidence testsOf, double[] byTest, Span<double> products)
    {
        Assume.Room(byTest.Length, testsOf.Columns);
        ref double divisors = ref byTest[0];
        ref int tests = ref MemoryMarshal.GetArrayDataReference(testsOf.Entries);
        ReadOnlySpan<int> ends = testsOf.Starts.AsSpan(1, products.Length);
        nuint entry = 0;
        for (int item = 0; item < ends.Length; item++)
        {
            nuint end = (uint)ends[item];
            double first = 1;
            double second = 1;
            double third = 1;
            double fourth = 1;
            for (; entry + 4 <= end; entry += 4)
            {
                first *= At(ref divisors, ref tests, entry);
                second *= At(ref divisors, ref tests, entry + 1);
                third *= At(ref divisors, ref tests, entry + 2);
                fourth *= At(ref divisors, ref tests, entry + 3);
            }

            if (entry < end)
                first *= At(ref divisors, ref tests, entry);
            if (entry + 1 < end)
                second *= At(ref divisors, ref tests, entry + 1);
            if (entry + 2 < end)
                third *= At(ref divisors, ref tests, entry + 2);
            products[item] = (first * third) * (second * fourth);
            entry = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double At(ref double divisors, ref int tests, nuint entry) =>
        Unsafe.Add(ref divisors, (uint)Unsafe.Add(ref tests, entry));
}
