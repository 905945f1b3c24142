namespace GtDsl;

/// <summary>The job that follows an array: it writes the result if every shard is done, and otherwise says which are not.</summary>
internal sealed class MergeJob(JobFolder folder, TextWriter log)
{
    private readonly ShardReader _reader = new();

    /// <summary>Returns whether it wrote the result.</summary>
    public bool Run()
    {
        ExperimentResult total = folder.ReadExperiment();
        List<int> missing = [];
        for (int shard = 1; shard <= folder.Shards; shard++)
        {
            if (Read(shard, total.Experiment) is { } part)
                total = ExperimentResult.Merge([total, part]);
            else
                missing.Add(shard);
        }

        if (missing.Count > 0)
        {
            log.WriteLine(
                $"error: No result was written. Of {Format.Count(folder.Shards, "shard")}, these are missing: {Ranges(missing)}. 'bash submit.sh' runs just those."
            );
            return false;
        }

        total.Save(folder.ResultPath);
        log.WriteLine($"Merged {Format.Count(folder.Shards, "shard")} into result.json.");
        return true;
    }

    /// <summary>Null for a shard that is missing. One that is unusable is set aside, so that the next submission runs it again.</summary>
    private ExperimentResult? Read(int shard, Experiment experiment)
    {
        string path = folder.PathOf(shard);
        if (!File.Exists(path))
            return null;

        try
        {
            ExperimentResult part = _reader.Load(path);
            if (part.Experiment.DifferenceFrom(experiment) is { } difference)
                throw new FileContentException(0, $"It is another experiment's: {difference}");
            return folder.IsWhole(shard, part)
                ? part
                : throw new FileContentException(0, "It does not hold this shard's trials");
        }
        catch (FileContentException error)
        {
            string aside = path + ".rejected";
            File.Move(path, aside, overwrite: true);
            log.WriteLine($"warning: {path}: {error.Message} It is now {aside}.");
            return null;
        }
    }

    /// <summary>Rising numbers, as in "1-3, 7".</summary>
    private static string Ranges(List<int> numbers)
    {
        // The numbers of a run are all the same distance from their places in the list.
        IEnumerable<IEnumerable<int>> runs = Enumerable
            .Range(0, numbers.Count)
            .GroupBy(at => numbers[at] - at, at => numbers[at]);
        return string.Join(
            ", ",
            runs.Select(run =>
                run.Count() == 1 ? Format.Plain(run.First()) : $"{Format.Plain(run.First())}-{Format.Plain(run.Last())}"
            )
        );
    }
}
