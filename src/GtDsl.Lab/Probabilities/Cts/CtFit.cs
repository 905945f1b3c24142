namespace GtDsl.Lab;

/// <summary>Holds the measured Cts against those that the positive samples should give, to show where the figures don't fit.</summary>
/// <param name="design">The design.</param>
/// <param name="assay">The figures.</param>
/// <param name="pools">Each pool's wells.</param>
/// <param name="marginals">What was found.</param>
internal sealed class CtFit(PoolingDesign design, CtAssay assay, ILookup<int, WellSignal> pools, Marginals marginals)
{
    /// <summary>A sample's load counts toward its pools above this probability.</summary>
    private const double Likely = 0.9;

    /// <summary>A pool's Ct is not foretold where its other samples' probabilities add up to more than this.</summary>
    private const double MostDoubt = 0.5;

    /// <summary>Right figures stray this far about once in 200 runs.</summary>
    private const double Deviations = 2.6;

    /// <summary>Null for a sample that was never drawn positive.</summary>
    public SampleCt?[] SampleCts { get; } =
    [.. marginals.Levels.Select(counts => counts is null ? null : new SampleCt(counts))];

    /// <summary>The mean of a pool's Cts; null if it has none.</summary>
    public double? MeasuredCt(int test) => pools[test].Average(well => well.Ct);

    /// <summary>What a pool read, beside what its likely samples should give.</summary>
    public string Describe(int test)
    {
        IEnumerable<string> read = pools[test]
            .Select(well =>
                well switch
                {
                    { Ct: double ct } => $"Ct {Cycles(ct)}",
                    { Amplified: true } => "positive",
                    _ => "no Ct",
                }
            );
        double copies = CopiesIn(test);
        string expected =
            copies == 0
                ? "with no sample that is likely positive"
                : $"where its positive samples should give Ct {Cycles(assay.CtOf(Math.Max(1, copies)))}";
        return $"{string.Join(" and ", read)} {expected}";
    }

    public IEnumerable<Sentence> Warnings()
    {
        if (Scatter() is double times)
        {
            yield return $"The figures don't fit this run: the pools' Cts scatter about {Cycles(times)} times as widely as they allow, "
                + $"so the probabilities are too sure. Decode again with a higher {PosteriorOption.CtNoise}.";
        }

        double[] cts = [.. Enumerable.Range(0, design.Items).Where(IsLikely).Select(item => SampleCts[item]!.Value)];
        double mean = assay.Mean(assay.CtOf);
        double spread = Math.Sqrt(
            assay.Mean(copies => Math.Pow(assay.CtOf(copies) - mean, 2)) + WellLaw.Variance(assay, 1e6)
        );

        // Only weaker samples than expected do harm: then more of them are lost than the report says.
        if (cts.Length > 0 && cts.Average() - mean > Deviations * spread / Math.Sqrt(cts.Length))
        {
            yield return $"The figures don't fit this run: its positive samples have a mean Ct of {Cycles(cts.Average())}, where they expect {Cycles(mean)}. "
                + $"More weak positives may be among the negatives than this report says.";
        }
    }

    private static string Cycles(double value) => FormattableString.Invariant($"{value:0.0}");

    private bool IsLikely(int item) => marginals.Samples[item] > Likely && SampleCts[item] is not null;

    private double CopiesIn(int test)
    {
        int[] items = design.ItemsIn(test).ToArray();
        return items.Where(IsLikely).Sum(item => assay.CopiesAt(SampleCts[item]!.Value) / items.Length);
    }

    /// <summary>How many times as widely as expected the Cts scatter, where a chi-squared test finds that too wide.</summary>
    private double? Scatter()
    {
        // A stray well counts as no more than a poor fit.
        const double MostSquare = 9;
        double squares = 0;
        int wells = 0;
        HashSet<int> fitted = [];
        for (int test = 0; test < design.Tests; test++)
        {
            int[] items = design.ItemsIn(test).ToArray();
            double copies = CopiesIn(test);
            if (copies < 1 || items.Where(item => !IsLikely(item)).Sum(item => marginals.Samples[item]) > MostDoubt)
                continue;

            foreach (double ct in pools[test].Select(well => well.Ct).OfType<double>())
            {
                squares += Math.Min(MostSquare, Math.Pow(ct - assay.CtOf(copies), 2) / WellLaw.Variance(assay, copies));
                wells++;
                fitted.UnionWith(items.Where(IsLikely));
            }
        }

        int freedom = wells - fitted.Count;
        if (freedom < 2)
            return null;

        // Wilson and Hilferty's cube root makes a chi-squared variable normal.
        double variance = 2.0 / (9 * freedom);
        bool isTooWide = Math.Cbrt(squares / freedom) > 1 - variance + (Deviations * Math.Sqrt(variance));
        return isTooWide ? Math.Sqrt(squares / freedom) : null;
    }
}
