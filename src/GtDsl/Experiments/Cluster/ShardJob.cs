namespace GtDsl;

/// <summary>One task of a job array: it runs a shard's trials, from its checkpoint if there is one.</summary>
internal sealed class ShardJob(JobFolder folder, int shard, TextWriter log)
{
    /// <summary>Returns whether the shard is done. With no experiment given, it runs the folder's.</summary>
    public bool Run(Experiment? own, int threads, CancellationToken cancellationToken)
    {
        string name = $"Shard {Format.Plain(shard)} of {Format.Plain(folder.Shards)}";
        if (File.Exists(folder.PathOf(shard)))
        {
            log.WriteLine($"{name} is done already.");
            return true;
        }

        Experiment written = folder.ReadExperiment().Experiment;
        if (own?.DifferenceFrom(written) is { } difference)
            throw new IOException($"The program's experiment has changed since this folder was written: {difference}.");

        string checkpoint = folder.CheckpointOf(shard);
        RunOptions options = new()
        {
            Shard = folder.TrialsOf(shard, written),
            Threads = threads,
            Checkpoint = checkpoint,
        };
        Directory.CreateDirectory(folder.ShardsPath);
        string start = File.Exists(checkpoint) ? "resumes from its checkpoint" : "starts";
        log.WriteLine($"{name} {start}, on {Format.Count(threads, "thread")}.");
        ExperimentResult result = JobFolder.Reading(checkpoint, () => (own ?? written).Run(options, cancellationToken));
        if (!folder.IsWhole(shard, result))
        {
            log.WriteLine($"{name} was stopped. Its checkpoint is kept, and 'bash submit.sh' resumes it.");
            return false;
        }

        AtomicFile.Write(folder.PathOf(shard), ResultJson.Write(result, withRows: false));
        File.Delete(checkpoint);
        log.WriteLine($"{name} is done.");
        return true;
    }
}
