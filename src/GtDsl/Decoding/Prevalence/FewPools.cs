namespace GtDsl;

/// <summary>
/// The exact likelihood of a few pools that overlap: a sum over the sets of pools that may be the ones with a defective. By inclusion
/// and exclusion, that becomes a term for each set of pools, times the chance that every defective is in those pools alone.
/// </summary>
internal sealed class FewPools : PrevalenceLikelihood
{
    /// <summary>With more, the terms are too many, and cancel too much.</summary>
    public const int Most = 16;

    /// <summary>Rounding may leave this share of the terms that cancelled.</summary>
    private const double Rounding = 1e-15;

    /// <summary>A precise likelihood is so many times what rounding may leave.</summary>
    private const double Precise = 1e3;

    /// <summary>For the sets that leave out so many items: the sum of their terms, and that sum if nothing cancelled.</summary>
    private readonly (int Items, double Sum, double Size)[] _terms;

    public FewPools(Incidence testsOf, Incidence itemsIn, bool[] isPositive, Noise? noise)
    {
        int sets = 1 << isPositive.Length;
        (int[] itemsWithin, int[] poolsReached) = ItemsWithin(testsOf, sets);
        (double IfSound, double IfDefective)[] chances =
        [
            .. isPositive.Select((positive, test) => ChanceOf(positive, itemsIn[test].Length, noise)),
        ];

        // A set that no defectives give would cancel to nothing, but its rounding could drown all the others.
        double[] terms = new double[sets];
        for (int set = 0; set < sets; set++)
            terms[set] = poolsReached[set] == set ? ChanceOfReadout(chances, set) : 0;

        double[] sizes = [.. terms];
        foreach ((int set, int larger) in Steps(sets))
        {
            terms[set] -= terms[larger];
            sizes[set] += sizes[larger];
        }

        _terms =
        [
            .. Enumerable
                .Range(0, sets)
                .GroupBy(set => testsOf.Rows - itemsWithin[set])
                .Select(alike => (alike.Key, alike.Sum(set => terms[set]), alike.Sum(set => sizes[set]))),
        ];
    }

    /// <summary>A likelihood that rounding could explain counts as none.</summary>
    public override double LogLikelihood(double prevalence)
    {
        (double likelihood, double error) = Evaluate(prevalence);
        return Math.Log(likelihood > error ? likelihood : 0);
    }

    /// <summary>False where the readout is so unlikely that rounding matters.</summary>
    public bool IsPreciseAt(double prevalence)
    {
        (double likelihood, double error) = Evaluate(prevalence);
        return likelihood > Precise * error;
    }

    /// <summary>The readout's chance, if the pools of this set hold a defective and no others do.</summary>
    private static double ChanceOfReadout((double IfSound, double IfDefective)[] chances, int set)
    {
        double chance = 1;
        for (int test = 0; test < chances.Length; test++)
            chance *= (set >> test & 1) == 1 ? chances[test].IfDefective : chances[test].IfSound;
        return chance;
    }

    /// <summary>For each set of pools: how many items are in no other pool, and the set of those items' pools.</summary>
    private static (int[] Counts, int[] Pools) ItemsWithin(Incidence testsOf, int sets)
    {
        int[] counts = new int[sets];
        int[] pools = new int[sets];
        for (int item = 0; item < testsOf.Rows; item++)
        {
            int set = 0;
            foreach (int test in testsOf[item])
                set |= 1 << test;
            counts[set]++;
            pools[set] = set;
        }

        foreach ((int set, int larger) in Steps(sets))
        {
            counts[larger] += counts[set];
            pools[larger] |= pools[set];
        }

        return (counts, pools);
    }

    /// <summary>Each set with the set that has one more pool, pool by pool. Adding along these sums over all subsets, or all supersets.</summary>
    private static IEnumerable<(int Set, int Larger)> Steps(int sets)
    {
        for (int pool = 1; pool < sets; pool *= 2)
        {
            for (int set = 0; set < sets; set++)
            {
                if ((set & pool) == 0)
                    yield return (set, set | pool);
            }
        }
    }

    private (double Likelihood, double Error) Evaluate(double prevalence)
    {
        double likelihood = 0;
        double uncancelled = 0;
        foreach ((int items, double sum, double size) in _terms)
        {
            double noneDefective = Numerics.None(prevalence, items);
            likelihood += sum * noneDefective;
            uncancelled += size * noneDefective;
        }

        return (likelihood, Rounding * uncancelled);
    }
}
