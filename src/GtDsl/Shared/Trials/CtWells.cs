using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Draws each well's Ct under the Ct model, and holds them until the next readout. Stored results rest on its draws.</summary>
internal sealed class CtWells(Noise noise, CtAssay assay)
{
    /// <summary>Above this mean, a count of copies is drawn from the normal law.</summary>
    private const double ManyCopies = 50;

    private readonly double[] _sharesUpTo = RunningSums(assay.Shares);
    private int[] _sizes = [];
    private double[] _sensitivities = [];
    private double[] _copies = [];

    /// <summary>For each test: its Ct, or null where it did not amplify.</summary>
    public double?[] Cts { get; private set; } = [];

    /// <summary>Takes the sizes of a matrix's pools. It must come before its first readout.</summary>
    public void Prepare(Incidence testsOf)
    {
        _sizes = testsOf.ColumnWeights();
        _sensitivities = [.. _sizes.Select(size => noise.WellSensitivityAt(size))];
        if (Cts.Length == _sizes.Length)
            return;

        _copies = new double[_sizes.Length];
        Cts = new double?[_sizes.Length];
    }

    /// <summary>Overwrites the outcomes: a test is positive if it has a Ct.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Read(Incidence testsOf, ReadOnlySpan<int> defectives, Span<bool> outcomes, ref TrialRandom random)
    {
        Array.Clear(_copies, 0, _copies.Length);
        foreach (int item in defectives)
        {
            double copies = assay.CopiesAt(DrawSampleCt(ref random));
            foreach (int test in testsOf[item])
                _copies[test] += copies;
        }

        for (int test = 0; test < outcomes.Length; test++)
        {
            Cts[test] = DrawWell(test, ref random);
            outcomes[test] = Cts[test] is not null;
        }
    }

    private static double[] RunningSums(ReadOnlySpan<double> shares)
    {
        double[] sums = shares.ToArray();
        for (int step = 1; step < sums.Length; step++)
            sums[step] += sums[step - 1];
        return sums;
    }

    /// <summary>By Box and Muller's method.</summary>
    private static double DrawNormal(ref TrialRandom random) =>
        Math.Sqrt(-2 * Math.Log(random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    private static double DrawPoisson(double mean, ref TrialRandom random)
    {
        if (mean > ManyCopies)
            return Math.Max(1, Math.Round(mean + (Math.Sqrt(mean) * DrawNormal(ref random))));

        int count = 0;
        double chance = Math.Exp(-mean);
        for (double left = random.NextDouble() - chance; left > 0 && chance > 0; left -= chance)
            chance *= mean / ++count;
        return count;
    }

    private double DrawSampleCt(ref TrialRandom random)
    {
        int found = Array.BinarySearch(_sharesUpTo, random.NextDouble());
        int step = Math.Min(found < 0 ? ~found : found, CtAssay.Steps - 1);
        return CtAssay.CtAt(step) + (CtAssay.Step * (random.NextDouble() - 0.5));
    }

    private double? DrawWell(int test, ref TrialRandom random)
    {
        if (random.NextDouble() >= noise.Specificity)
            return CtAssay.LowestCt + ((CtAssay.HighestCt - CtAssay.LowestCt) * random.NextDouble());
        if (_copies[test] == 0 || random.NextDouble() >= _sensitivities[test])
            return null;

        double copies = DrawPoisson(_copies[test] / _sizes[test], ref random);
        return copies == 0 ? null : assay.CtOf(copies) + (assay.CtNoise * DrawNormal(ref random));
    }
}
