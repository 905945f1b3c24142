namespace GtDsl.Lab;

/// <summary>
/// The decoder of <c>gtdsl decode</c>, for experiments. It weighs the Cts where there are any, and names each sample that is
/// likelier positive than not. It needs a prior.
/// </summary>
public sealed class PosteriorDecoder : ICustomDecoder
{
    /// <summary>Its name in the tool.</summary>
    internal const string Name = "posterior";

    /// <summary>That is a small part of the steps of a report, whose probabilities must be good to a percent.</summary>
    private const long StepsASample = 100_000;

    /// <inheritdoc/>
    public void Decode(Observation seen, ICollection<int> found)
    {
        ArgumentNullException.ThrowIfNull(seen);
        ArgumentNullException.ThrowIfNull(found);
        int items = seen.Design.Items;
        Prior prior = seen.Prior
            ?? throw new InvalidOperationException($"{nameof(PosteriorDecoder)} needs a prior; declare a regime.");
        Noise noise = seen.Noise ?? new(1, 1);
        PosteriorOptions options = new(noise)
        {
            Prevalence = prior.Mean(items) / items,
            Budget = Math.Min(StepsASample * items, Sampler.Budget(items, noise)),
        };

        LabDesign design = new(seen.Design);
        Readout readout = seen.Cts is { } cts
            ? Readout.OfCts(design, cts)
            : new(design, seen.Outcomes.Select(isPositive => isPositive ? PoolResult.Positive : PoolResult.Negative));
        IReadOnlyList<Chance> samples = Posterior.Compute(readout, options).Samples;
        foreach (int item in Enumerable.Range(0, items).Where(item => samples[item].Probability > 0.5))
            found.Add(item);
    }
}
