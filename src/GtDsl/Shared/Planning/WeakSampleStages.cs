namespace GtDsl;

/// <summary>
/// Two-stage testing under the Ct model. A sample has one load in all its pools and in its retest, so each chance is found for a
/// load and then averaged. With one round and independent defectives it is exact.
/// </summary>
/// <param name="noise">One with a Ct model.</param>
/// <param name="items">n.</param>
/// <param name="round">The pools of one round.</param>
/// <param name="rounds">r.</param>
internal sealed class WeakSampleStages(Noise noise, long items, RoundShape round, int rounds)
{
    /// <summary>The chance that each other item is defective, given that one is.</summary>
    public static double ShareBesideADefective(Prior prior, long items) =>
        prior.Prevalence ?? ((prior.Mean(items) - 1) / Math.Max(1, items - 1));

    /// <summary>The chance that an item's pool has a Ct, by the item's copies. Another defective there may supply it.</summary>
    /// <param name="noise">One with a Ct model.</param>
    /// <param name="size">The pool's.</param>
    /// <param name="share">The chance that each other item is defective.</param>
    public static Func<double, double> InPoolOf(Noise noise, long size, double share)
    {
        double noOtherCopy = Numerics.None(share * (1 - noise.Cts!.LostShare(size)), size - 1);
        return copies => noise.ChanceOfCt(size, noOtherCopy * Math.Exp(-copies / size));
    }

    /// <summary>The chances that a defective is retested, and that its retest then has a Ct too.</summary>
    /// <param name="noise">One with a Ct model.</param>
    /// <param name="passes">The chance that all its pools have a Ct, by its copies.</param>
    public static (double Retested, double Confirmed) OfADefective(Noise noise, Func<double, double> passes)
    {
        Func<double, double> alone = InPoolOf(noise, size: 1, share: 0);
        return (noise.Cts!.Mean(passes), noise.Cts.Mean(copies => passes(copies) * alone(copies)));
    }

    public PassedOn PassOn(Prior prior)
    {
        double defectives = prior.Mean(items);
        Func<double, double> readsPositive = ReadsPositive(ShareBesideADefective(prior, items));
        (double retested, double confirmed) = OfADefective(noise, copies => Math.Pow(readsPositive(copies), rounds));

        double SoundRetests(long count) =>
            (items - count) * Math.Pow(ReadsPositive(Math.Min(1, (double)count / Math.Max(1, items - 1)))(0), rounds);

        return new(defectives * retested, prior.Weights(items).Sum(term => term.Weight * SoundRetests(term.Defectives)))
        {
            Confirmed = defectives * confirmed,
        };
    }

    /// <summary><see cref="InPoolOf"/>, as a mean over a round's pools.</summary>
    private Func<double, double> ReadsPositive(double share)
    {
        Func<double, double> inLargest = InPoolOf(noise, round.Largest, share);
        Func<double, double> inSmallest = InPoolOf(noise, Math.Max(1, round.Smallest), share);
        return copies => round.MeanOverItems(items, inLargest(copies), inSmallest(copies));
    }
}
