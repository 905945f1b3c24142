namespace GtDsl;

/// <summary>The files of an experiment that runs on a cluster. docs/cluster.md lists them. Shards count from 1.</summary>
internal sealed class JobFolder(string root, int shards)
{
    private const int MostShards = 100_000;

    public int Shards => shards;

    public string ExperimentPath => Path.Combine(root, "experiment.json");

    public string ResultPath => Path.Combine(root, "result.json");

    public string ShardsPath => Path.Combine(root, "shards");

    /// <summary>It exists only once the shard is done. Its name has the number of shards, so no two splits are ever mixed.</summary>
    public string PathOf(int shard) => Path.Combine(ShardsPath, $"{NameOf(shard)}.json");

    public string CheckpointOf(int shard) => Path.Combine(ShardsPath, $"{NameOf(shard)}.checkpoint");

    public TrialRange TrialsOf(int shard, Experiment experiment) =>
        TrialRange.Part(shard - 1, shards, experiment.Trials);

    public bool IsWhole(int shard, ExperimentResult result) =>
        result.Tallies.All(tally => tally.Ranges is [var done] && done == TrialsOf(shard, result.Experiment));

    /// <summary>The experiment, with no trials done.</summary>
    public ExperimentResult ReadExperiment() => Reading(ExperimentPath, () => ExperimentResult.Load(ExperimentPath));

    public void Create(Experiment experiment, IReadOnlyList<string> program)
    {
        // A run of no trials makes every check that the jobs will, before any is queued.
        ExperimentResult empty = experiment.Run(new() { Shard = new TrialRange(0, 0) });
        Problem.ThrowIfAny(Problem.Range("Jobs", shards, 1, Math.Min(MostShards, experiment.Trials)));
        CheckVacantFor(experiment);

        Directory.CreateDirectory(root);
        AtomicFile.Write(ExperimentPath, ResultJson.Write(empty, withRows: false));
        JobScripts.Write(root, shards, program);
    }

    /// <summary>Names the file in an error about its content.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileContentException error)
        {
            throw new IOException($"{path}: {error.Message}", error);
        }
    }

    private void CheckVacantFor(Experiment experiment)
    {
        if (File.Exists(ExperimentPath))
        {
            if (ReadExperiment().Experiment.DifferenceFrom(experiment) is { } difference)
            {
                throw new IOException(
                    $"{root} holds another experiment: {difference}. Choose another folder, or delete that one."
                );
            }

            return;
        }

        string[] needed = [ResultPath, ShardsPath, .. JobScripts.Names.Select(name => Path.Combine(root, name))];
        if (needed.FirstOrDefault(Path.Exists) is { } taken)
            throw new IOException($"{taken} exists already, and the jobs need that name. Choose another folder.");
    }

    private string NameOf(int shard) => $"{Format.Plain(shard)}-of-{Format.Plain(shards)}";
}
