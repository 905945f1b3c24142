using System.Diagnostics.CodeAnalysis;

namespace GtDsl;

public sealed partial record Experiment
{
    /// <summary>
    /// For each point and decoder, finds the fewest tests at which the measured success rate reaches a target. It varies the one number
    /// that sets the family's tests, and keeps the others. Each size that it tries gets <see cref="Trials"/> trials.
    /// </summary>
    /// <param name="successRate">Above 0 and below 1.</param>
    /// <param name="options">Its threads and progress. A search has no shards and no checkpoint.</param>
    /// <param name="cancellationToken">If it is cancelled, it returns the rows that are done.</param>
    /// <exception cref="ArgumentException">A setting is out of range, or a point measures one matrix.</exception>
    public LeastTestsResult FindLeastTests(
        double successRate,
        RunOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        Problem.ThrowIfAny(Check() ?? CheckCode() ?? Problem.Fraction("SuccessRate", successRate));
        if (options is not { Shard: null, Checkpoint: null })
        {
            throw new ArgumentException(
                "A search for the least tests has no shards and no checkpoint.",
                nameof(options)
            );
        }

        if (Points.FirstOrDefault(point => point.Kind == ExperimentKind.ThisMatrix) is { } matrix)
        {
            throw new Problem(
                nameof(Points),
                $"One matrix has only one number of tests, so the search needs fresh designs, and not {matrix}"
            ).ToException();
        }

        Problem.ThrowIfAny(CheckResizable());
        List<LeastTestsRow> rows = [];
        int searches = Points.Count * Measured.Count;
        foreach (
            (ExperimentPoint point, AlgorithmTraits decoder) in Points.SelectMany(point =>
                Measured.Select(decoder => (point, decoder))
            )
        )
        {
            LeastTestsSearch search = new(
                this,
                point,
                decoder,
                successRate,
                options with
                {
                    Progress = null,
                },
                cancellationToken
            );
            LeastTestsRow row = search.WithInterval();
            if (cancellationToken.IsCancellationRequested)
                break;

            rows.Add(row);
            options.Progress?.Report((double)rows.Count / searches);
        }

        return new(successRate, rows, isComplete: rows.Count == searches);
    }

    /// <summary>As the overload that is given a decoder, for the strongest of this experiment's.</summary>
    public (int? TestsPerItem, ExperimentResult Evidence) FindLeastTestsPerItem(double successRate) =>
        FindLeastTestsPerItem(successRate, CancellationToken.None);

    /// <inheritdoc cref="FindLeastTestsPerItem(double)"/>
    public (int? TestsPerItem, ExperimentResult Evidence) FindLeastTestsPerItem(
        double successRate,
        CancellationToken cancellationToken
    )
    {
        Problem.ThrowIfAny(Check());
        return FindLeastTestsPerItem(successRate, Measured.MaxBy(decoder => decoder.Strength)!, cancellationToken);
    }

    /// <summary>
    /// Finds the least r at which a decoder's measured success rate reaches a target, for this experiment's one point of fresh block designs.
    /// <see cref="FindLeastTests"/> does that for any family, with an interval.
    /// </summary>
    /// <returns>That r, or null if none does or the search was cancelled; and the results of every r tried.</returns>
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "The defaults have been released, and the overloads are chosen before them."
    )]
    public (int? TestsPerItem, ExperimentResult Evidence) FindLeastTestsPerItem(
        double successRate,
        Algorithm algorithm = Algorithm.DD,
        CancellationToken cancellationToken = default
    ) => FindLeastTestsPerItem(successRate, AlgorithmTraits.Of(algorithm), cancellationToken);

    private (int? TestsPerItem, ExperimentResult Evidence) FindLeastTestsPerItem(
        double successRate,
        AlgorithmTraits decoder,
        CancellationToken cancellationToken
    )
    {
        Problem.ThrowIfAny(Problem.Fraction("SuccessRate", successRate) ?? CheckResizable());
        if (Points is not [{ Kind: ExperimentKind.FreshDesigns, Parameters.Family: DesignFamily.DoublyRegular } point])
        {
            throw new InvalidOperationException(
                "The search needs an experiment with one point, of fresh block designs."
            );
        }

        LeastTestsSearch search = new(this, point, decoder, successRate, new(), cancellationToken);
        DesignParameters? least = search.Least();
        return (cancellationToken.IsCancellationRequested ? null : least?.TestsPerItem, search.Evidence());
    }

    private Problem? CheckResizable() =>
        Points.Any(point => point.Beliefs?.Sensitivities is not null)
            ? new(
                nameof(Points),
                "The search changes the number of tests, so belief propagation can't be told a sensitivity for each"
            )
            : null;
}
