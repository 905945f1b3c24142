using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace GtDsl;

/// <summary>
/// Runs an experiment in waves. In a wave, threads claim consecutive chunks of trials and finish each one they claim, so
/// whenever a wave ends, the trials done are a prefix of those asked for. Tallies are exact, so their order is immaterial.
/// </summary>
internal sealed class ExperimentRun
{
    internal const int MostThreads = 1_024;
    private static readonly TimeSpan QuickChunk = TimeSpan.FromMicroseconds(200);
    private static readonly TimeSpan WaveLength = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(1);

    private readonly Experiment _experiment;
    private readonly RunOptions _options;
    private readonly TrialRange _range;
    private readonly PointTally[] _tallies;
    private readonly CancellationToken _cancellationToken;
    private readonly Stopwatch _sinceSaved = Stopwatch.StartNew();

    public ExperimentRun(Experiment experiment, RunOptions options, CancellationToken cancellationToken)
    {
        _experiment = experiment;
        _options = options;
        _cancellationToken = cancellationToken;
        _range = options.Shard ?? new(0, experiment.Trials);
        Problem.ThrowIfAny(Problem.Range(nameof(options.Threads), options.Threads, 1, MostThreads) ?? CheckShard());
        _tallies = File.Exists(options.Checkpoint)
            ? Resume(options.Checkpoint)
            : [.. experiment.Points.Select(experiment.EmptyTally)];
    }

    public ExperimentResult Finish()
    {
        // At once, so that a path that can't be written fails before any work is done.
        Save();
        try
        {
            for (int point = 0; point < _tallies.Length; point++)
                RunPoint(point);
        }
        finally
        {
            Save();
        }

        return new(_experiment, _tallies);
    }

    private Problem? CheckShard()
    {
        const string Shard = nameof(RunOptions.Shard);
        if (_range.First < 0 || _range.Count < 0 || _range.Count > _experiment.Trials - _range.First)
            return new(Shard, $"A shard must lie within the {Format.Count(_experiment.Trials, "trial")}");
        if (_options.Shard is not null && _experiment.Precision is not null)
            return new(Shard, "A shard can't stop at a precision, since it doesn't see the other shards' trials");
        return null;
    }

    private PointTally[] Resume(string path)
    {
        ExperimentResult saved = ExperimentResult.Load(path);
        if (saved.Experiment.DifferenceFrom(_experiment) is { } difference)
            throw new FileContentException(0, $"The checkpoint is another experiment's: {difference}");
        return saved.Tallies.All(tally =>
            tally.Ranges is [] || (tally.Ranges is [var done] && done.First == _range.First && done.End <= _range.End)
        )
            ? [.. saved.Tallies]
            : throw new FileContentException(0, "The checkpoint is another shard's: its trials don't begin this run's");
    }

    private void RunPoint(int index)
    {
        ExperimentPoint point = _experiment.Points[index];
        PointTally tally = _tallies[index];
        PointTrials trials = new(_experiment, index);
        ITrialRunner?[] runners = new ITrialRunner?[_options.Threads];
        while (
            !_cancellationToken.IsCancellationRequested
            && tally.Trials < _range.Count
            && !PrecisionRule.IsMet(_experiment, tally)
        )
        {
            long first = _range.First + tally.Trials;
            long end = _experiment.Precision is null
                ? _range.End
                : Math.Min(_range.End, PrecisionRule.NextLook(tally.Trials));
            foreach (PointTally part in RunWave(point, first, end, trials, runners))
            {
                tally.Add(part);
            }

            double shareOfPoint = PrecisionRule.IsMet(_experiment, tally) ? 1 : (double)tally.Trials / _range.Count;
            _options.Progress?.Report((index + shareOfPoint) / _tallies.Length);
            if (_sinceSaved.Elapsed >= CheckpointInterval)
                Save();
        }
    }

    private PointTally[] RunWave(
        ExperimentPoint point,
        long first,
        long end,
        PointTrials trials,
        ITrialRunner?[] runners
    )
    {
        PointTally[] parts = new PointTally[_options.Threads];
        long next = first;
        long started = Stopwatch.GetTimestamp();
        void Work(int thread)
        {
            // Each thread makes its own, so that no two write to one cache line.
            ITrialRunner runner = runners[thread] ??= trials.CreateRunner();
            PointTally part = parts[thread] = _experiment.EmptyTally(point);
            TrialStreams streams = trials.CreateStreams();
            (int size, int most) = runner.ChunkSizes;
            do
            {
                long start = Interlocked.Add(ref next, size) - size;
                long claimed = Stopwatch.GetTimestamp();
                if (start >= end)
                    return;
                runner.Run(streams, start, (int)Math.Min(size, end - start), part);

                // A trial may take a microsecond or a minute, so chunks grow only while they are quick.
                if (size < most && Stopwatch.GetElapsedTime(claimed) < QuickChunk)
                    size *= 2;
            } while (!_cancellationToken.IsCancellationRequested && Stopwatch.GetElapsedTime(started) < WaveLength);
        }

        try
        {
            Parallel.For(0, parts.Length, Work);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(
                error.InnerExceptions.MinBy(inner => (inner as TrialFailedException)?.Trial ?? 0)!
            );
        }

        parts[0].Ranges.Add(new(first, Math.Min(next, end) - first));
        return parts;
    }

    private void Save()
    {
        if (_options.Checkpoint is { } path)
            AtomicFile.Write(path, ResultJson.Write(new(_experiment, _tallies), withRows: false));
        _sinceSaved.Restart();
    }
}
