namespace GtDsl;

/// <summary>An experiment and the trials of it that are done. <see cref="ToString"/> gives a table.</summary>
public sealed class ExperimentResult
{
    private IReadOnlyList<ResultRow>? _rows;

    internal ExperimentResult(Experiment experiment, IReadOnlyList<PointTally> tallies)
    {
        Experiment = experiment;
        Tallies = tallies;
    }

    /// <summary>What was run. It can be run again, also after <see cref="Load"/>, unless it needs code of your own.</summary>
    public Experiment Experiment { get; }

    /// <summary>False for a shard, a cancelled run, or a merge with shards missing.</summary>
    public bool IsComplete =>
        Tallies.All(tally => tally.Trials == Experiment.Trials || PrecisionRule.IsMet(Experiment, tally));

    /// <summary>A row for each decoder at each point that has any trials.</summary>
    public IReadOnlyList<ResultRow> Rows =>
        _rows ??= [
            .. from pair in Experiment.Points.Zip(Tallies)
            where pair.Second.Trials > 0
            let predicted = new PointPrediction(pair.First)
            from decoder in Experiment.Measured
            select new ResultRow(pair.First, decoder, pair.Second, predicted),
        ];

    internal IReadOnlyList<PointTally> Tallies { get; }

    /// <summary>Joins shards of one experiment. All of them together give exactly the result of a single run.</summary>
    /// <exception cref="ArgumentException">They are of different experiments, or share a trial.</exception>
    public static ExperimentResult Merge(IEnumerable<ExperimentResult> shards)
    {
        ExperimentResult[] all = [.. shards ?? throw new ArgumentNullException(nameof(shards))];
        if (all.Length == 0 || all.Any(shard => shard is null))
            throw new ArgumentException("A merge needs at least one shard, and none may be null.", nameof(shards));

        PointTally[] merged = [.. all[0].Experiment.Points.Select(all[0].Experiment.EmptyTally)];
        for (int shard = 0; shard < all.Length; shard++)
        {
            if (all[0].Experiment.DifferenceFrom(all[shard].Experiment) is { } difference)
            {
                throw new ArgumentException(
                    $"Shards 1 and {Format.Count(shard + 1)} are of different experiments: {difference}.",
                    nameof(shards)
                );
            }

            foreach ((PointTally total, PointTally part) in merged.Zip(all[shard].Tallies))
            {
                if (total.Overlap(part) is long trial)
                {
                    throw new ArgumentException(
                        $"Shard {Format.Count(shard + 1)} overlaps an earlier one: both hold trial {Format.Count(trial)}.",
                        nameof(shards)
                    );
                }

                total.Add(part);
            }
        }

        return new(all[0].Experiment, merged);
    }

    /// <summary>Reads what <see cref="ToJson"/> wrote, in this release or an earlier one.</summary>
    /// <exception cref="FileContentException">The text is damaged, or from a later release.</exception>
    public static ExperimentResult FromJson(string json) =>
        ResultJson.Read(json ?? throw new ArgumentNullException(nameof(json)), new());

    /// <summary>Reads a JSON result or a checkpoint.</summary>
    /// <exception cref="FileContentException">The file is damaged, or from a later release.</exception>
    public static ExperimentResult Load(string path) => new ShardReader().Load(path);

    /// <summary>Writes CSV if the path ends in .csv, and otherwise JSON. A file that is there is replaced whole or not at all.</summary>
    public void Save(string path) =>
        AtomicFile.Write(path, Cell.Is(Path.GetExtension(path), ".csv") ? ToCsv() : ToJson());

    /// <summary>The experiment, its exact tallies and its rows: all that a merge or a rerun needs.</summary>
    public string ToJson() => ResultJson.Write(this, withRows: true);

    /// <summary>A line for each row, with every interval and prediction.</summary>
    public string ToCsv() => ResultColumns.Csv(ResultColumns.For(Experiment), Rows);

    /// <summary>Tables for a person, with each measurement beside its prediction.</summary>
    public override string ToString() => ResultTable.Render(this);
}
