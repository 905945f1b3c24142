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
    private readonly CtAssay _assay = noise.Cts!;

    public PassedOn PassOn(Prior prior)
    {
        double defectives = prior.Mean(items);
        double share = prior.Prevalence ?? ((defectives - 1) / Math.Max(1, items - 1));
        Func<double, double> readsPositive = ReadsPositive(share);
        double Passes(double copies) => Math.Pow(readsPositive(copies), rounds);

        double SoundRetests(long count) =>
            (items - count) * Math.Pow(ReadsPositive(Math.Min(1, (double)count / Math.Max(1, items - 1)))(0), rounds);

        return new(
            defectives * _assay.Mean(Passes),
            prior.Weights(items).Sum(term => term.Weight * SoundRetests(term.Defectives))
        )
        {
            Confirmed = defectives * _assay.Mean(copies => Passes(copies) * noise.ChanceOfCt(1, Math.Exp(-copies))),
        };
    }

    /// <summary>The chance that one of an item's pools has a Ct, by the item's copies. Another defective there may supply it.</summary>
    /// <param name="share">The chance that each other item is defective.</param>
    private Func<double, double> ReadsPositive(double share)
    {
        Func<double, double> InPoolOf(long size)
        {
            double noOtherCopy = Numerics.None(share * (1 - _assay.LostShare(size)), size - 1);
            return copies => noise.ChanceOfCt(size, noOtherCopy * Math.Exp(-copies / size));
        }

        Func<double, double> inLargest = InPoolOf(round.Largest);
        Func<double, double> inSmallest = InPoolOf(Math.Max(1, round.Smallest));
        return copies => round.MeanOverItems(items, inLargest(copies), inSmallest(copies));
    }
}
