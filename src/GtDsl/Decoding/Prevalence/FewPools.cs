namespace GtDsl;

/// <summary>
/// The exact likelihood of a few pools that overlap. A result's chance is a + b if its pool holds no defective, and a otherwise. Multiplied
/// out, that gives a term for each set of pools, times the chance that none of their items is defective.
/// </summary>
internal sealed class FewPools : PrevalenceLikelihood
{
    /// <summary>With more, the terms are too many, and cancel too much.</summary>
    public const int Most = 16;

    /// <summary>The sum of the terms of the sets that hold so many items.</summary>
    private readonly (int Items, double Sum)[] _terms;

    public FewPools(Incidence testsOf, Incidence itemsIn, bool[] isPositive, Noise? noise)
    {
        int sets = 1 << isPositive.Length;
        int[] itemsWithin = CountItemsWithin(testsOf, sets);
        (double IfSound, double IfDefective)[] chances =
        [
            .. isPositive.Select((positive, test) => ChanceOf(positive, itemsIn[test].Length, noise)),
        ];

        Dictionary<int, double> sums = [];
        for (int set = 0; set < sets; set++)
        {
            double term = 1;
            for (int test = 0; test < chances.Length; test++)
            {
                term *=
                    (set >> test & 1) == 1
                        ? chances[test].IfSound - chances[test].IfDefective
                        : chances[test].IfDefective;
            }

            int held = testsOf.Rows - itemsWithin[sets - 1 - set];
            sums[held] = sums.GetValueOrDefault(held) + term;
        }

        _terms = [.. sums.Select(sum => (sum.Key, sum.Value))];
    }

    /// <summary>Rounding may leave a sum below 0, where the likelihood is next to nothing.</summary>
    public override double LogLikelihood(double prevalence) =>
        Math.Log(Math.Max(0, _terms.Sum(term => term.Sum * Numerics.None(prevalence, term.Items))));

    /// <summary>For each set of pools, the items that are in no other pool.</summary>
    private static int[] CountItemsWithin(Incidence testsOf, int sets)
    {
        int[] counts = new int[sets];
        for (int item = 0; item < testsOf.Rows; item++)
        {
            int set = 0;
            foreach (int test in testsOf[item])
                set |= 1 << test;
            counts[set]++;
        }

        for (int bit = 1; bit < sets; bit *= 2)
        {
            for (int set = 0; set < sets; set++)
                counts[set] += (set & bit) == 0 ? 0 : counts[set - bit];
        }

        return counts;
    }
}
