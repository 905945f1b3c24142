namespace GtDsl;

/// <summary>Exact hypergeometric and binomial draws in constant expected time, by Stadlober's ratio of uniforms.</summary>
internal static class DiscreteSampler
{
    /// <summary>Up to this many draws are quicker made one at a time.</summary>
    public const int Few = 32;

    /// <summary>2√(2/e). The hat's width is this times √(variance + ½), plus <see cref="HatMargin"/>.</summary>
    public const double HatScale = 1.7155277699214135;

    /// <summary>3 − 2√(3/e).</summary>
    public const double HatMargin = 0.8989161620588988;

    private interface ILaw
    {
        /// <summary>ln P(mode + step) − ln P(mode).</summary>
        double LogRatio(long mode, long step);
    }

    /// <summary>How many marked ones there are among those drawn without replacement.</summary>
    public static long Hypergeometric(long population, long marked, long drawn, ref TrialRandom random)
    {
        // By symmetry, count within the smaller side of each split.
        long offset = 0;
        long sign = 1;
        if (2 * marked > population)
        {
            offset = drawn;
            sign = -1;
            marked = population - marked;
        }

        if (2 * drawn > population)
        {
            offset += sign * marked;
            sign = -sign;
            drawn = population - drawn;
        }

        return offset + (sign * Overlap(population, Math.Max(marked, drawn), Math.Min(marked, drawn), ref random));
    }

    public static long Binomial(long trials, double chance, ref TrialRandom random) =>
        chance <= 0 || trials == 0 ? 0
        : chance > 0.5 ? trials - Binomial(trials, 1 - chance, ref random)
        : Draw(
            new BinomialLaw(trials, Math.Log(chance) - Numerics.Log1P(-chance)),
            trials * chance,
            trials * chance * (1 - chance),
            (long)((trials + 1.0) * chance),
            trials,
            ref random
        );

    private static long Overlap(long population, long marked, long drawn, ref TrialRandom random)
    {
        if (drawn <= Few)
        {
            TrialRandom local = random;
            long left = marked;
            for (long remaining = population; remaining > population - drawn; remaining--)
                left += (local.Below(remaining) - left) >> 63;
            random = local;
            return marked - left;
        }

        double share = (double)marked / population;
        long mode = (long)((drawn + 1.0) * (marked + 1.0) / (population + 2.0));
        double variance = drawn * share * (1 - share) * (population - drawn) / (population - 1);
        return Draw(
            new HypergeometricLaw(marked, drawn, population - marked - drawn),
            drawn * share,
            variance,
            mode,
            drawn,
            ref random
        );
    }

    private static long Draw<TLaw>(TLaw law, double mean, double variance, long mode, long most, ref TrialRandom random)
        where TLaw : struct, ILaw
    {
        double width = (HatScale * Math.Sqrt(variance + 0.5)) + HatMargin;
        while (true)
        {
            double u = random.NextDouble();
            double x = mean + 0.5 + (width * (random.NextDouble() - 0.5) / u);
            if (x < 0 || x >= most + 1)
                continue;

            // The usual squeezes would save this logarithm, but their mispredicted branches cost more than it does.
            if (2 * Math.Log(u) <= law.LogRatio(mode, (long)x - mode))
                return (long)x;
        }
    }

    private readonly struct HypergeometricLaw(long marked, long drawn, long neither) : ILaw
    {
        public double LogRatio(long mode, long step) =>
            -Numerics.LogFactorialRatio(mode, step)
            - Numerics.LogFactorialRatio(marked - mode, -step)
            - Numerics.LogFactorialRatio(drawn - mode, -step)
            - Numerics.LogFactorialRatio(neither + mode, step);
    }

    private readonly struct BinomialLaw(long trials, double logOdds) : ILaw
    {
        public double LogRatio(long mode, long step) =>
            (step * logOdds)
            - Numerics.LogFactorialRatio(mode, step)
            - Numerics.LogFactorialRatio(trials - mode, -step);
    }
}
