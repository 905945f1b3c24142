namespace GtDsl.Lab;

/// <summary>The answer to some <see cref="Evidence"/>.</summary>
/// <param name="Samples">Each sample's probability of being positive.</param>
/// <param name="Pools">Each pool's probability of holding a positive sample; under the Ct model, of a stray or failed well.</param>
/// <param name="Lowest">The least that any chain gave each sample.</param>
/// <param name="Highest">The most that any chain gave each sample.</param>
internal sealed record Marginals(double[] Samples, double[] Pools, double[] Lowest, double[] Highest)
{
    /// <summary>The number of samples whose probability was estimated by sampling, not summed exactly.</summary>
    public int Sampled { get; private init; }

    /// <summary>Under the Ct model, how often each sample was drawn at each of the <see cref="LoadGrid"/>'s levels; null if never positive.</summary>
    public double[]?[] Levels { get; init; } = new double[Samples.Length][];

    /// <summary>The most that two chains differ on any sample.</summary>
    public double Spread => Highest.Zip(Lowest, (high, low) => high - low).Max();

    /// <summary>Sums over the small groups of samples, and samples the others within one budget.</summary>
    public static Marginals Of(
        Evidence evidence,
        long seed,
        long budget,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        (Evidence Part, int[] Samples, int[] Pools)[] parts = [.. evidence.Split()];
        Marginals whole = new(
            new double[evidence.Samples],
            new double[evidence.Pools],
            new double[evidence.Samples],
            new double[evidence.Samples]
        );

        int done = 0;
        int sampled = 0;
        foreach ((Evidence part, int[] samples, int[] pools) in parts)
        {
            cancellationToken.ThrowIfCancellationRequested();
            long share = budget * part.Samples / evidence.Samples;
            void Report(double fraction) => progress?.Report((done + (fraction * part.Samples)) / evidence.Samples);

            bool isSmall = part.Loads is null && Enumeration.Work(part) <= share;
            Marginals answer = isSmall
                ? Enumeration.Run(part, cancellationToken)
                : new Sampler(part, seed, firstSample: samples[0]).Run(share, Report, cancellationToken);
            Scatter(answer.Samples, samples, whole.Samples);
            Scatter(answer.Lowest, samples, whole.Lowest);
            Scatter(answer.Highest, samples, whole.Highest);
            Scatter(answer.Levels, samples, whole.Levels);
            Scatter(answer.Pools, pools, whole.Pools);
            sampled += isSmall ? 0 : part.Samples;
            done += part.Samples;
        }

        progress?.Report(1);
        return whole with { Sampled = sampled };
    }

    /// <summary>The weighted mean of answers for the same samples and pools.</summary>
    public static Marginals Mix((Marginals Answer, double Weight)[] parts)
    {
        double total = parts.Sum(part => part.Weight);
        double[] Mean(Func<Marginals, double[]> of) =>
            [.. of(parts[0].Answer).Select((_, at) => parts.Sum(part => part.Weight * of(part.Answer)[at]) / total)];

        // The answers rest on different numbers of draws, so each one's counts become shares of its probability.
        double[]? LevelsOf(int sample)
        {
            double[]? mixed = null;
            foreach ((Marginals answer, double weight) in parts)
            {
                if (answer.Levels[sample] is not { } counts)
                    continue;

                double scale = weight * answer.Samples[sample] / counts.Sum();
                mixed = [.. counts.Zip(mixed ?? new double[counts.Length], (count, sum) => sum + (scale * count))];
            }

            return mixed;
        }

        return new(
            Mean(answer => answer.Samples),
            Mean(answer => answer.Pools),
            Mean(answer => answer.Lowest),
            Mean(answer => answer.Highest)
        )
        {
            Sampled = parts.Max(part => part.Answer.Sampled),
            Levels = [.. parts[0].Answer.Samples.Select((_, sample) => LevelsOf(sample))],
        };
    }

    private static void Scatter<T>(T[] values, int[] places, T[] into)
    {
        for (int index = 0; index < values.Length; index++)
            into[places[index]] = values[index];
    }
}
