using System.Globalization;
using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// Runs an experiment as a Slurm job array. The jobs start this same program again, so a declared experiment keeps its
/// generated kernels. Call <see cref="TryRun(Experiment, string[], out int)"/> first, and <see cref="Write"/> if it returns false.
/// </summary>
public static class SlurmJobs
{
    /// <summary>The first argument that the scripts give the program.</summary>
    private const string Marker = "--gtdsl-slurm-job";

    private const int Failed = 1;
    private const int Interrupted = 130;

    /// <summary>Writes a folder in which <c>bash submit.sh</c> ends in <c>result.json</c>, equal to one process's result.</summary>
    /// <param name="experiment">What to run. It can't have a <see cref="Experiment.Precision"/>.</param>
    /// <param name="folder">Where the nodes can reach it. If it has this experiment already, its finished shards are kept.</param>
    /// <param name="jobs">The number of shards, each a task with an equal part of the trials.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="IOException">The folder holds another experiment, or other files with the names that it needs.</exception>
    public static void Write(Experiment experiment, string folder, int jobs)
    {
        ArgumentNullException.ThrowIfNull(experiment);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        if (Environment.GetCommandLineArgs().Contains(Marker))
        {
            throw new InvalidOperationException(
                "This process is a Slurm job. Call SlurmJobs.TryRun first, and return if it gives true."
            );
        }

        new JobFolder(folder, jobs).Create(experiment, JobScripts.ThisProgram());
    }

    /// <summary>If a job's script started this process, does that job, and reports on the console.</summary>
    /// <param name="experiment">The one that was written. A job refuses any other.</param>
    /// <param name="args">The program's arguments.</param>
    /// <param name="exitCode">For the program to return: 0 if the job is done, 1 if it failed, and 130 if it was stopped.</param>
    /// <returns>False, having done nothing, if these are not a job's arguments.</returns>
    public static bool TryRun(Experiment experiment, string[] args, out int exitCode)
    {
        ArgumentNullException.ThrowIfNull(experiment);
        ArgumentNullException.ThrowIfNull(args);
        return TryRun(args, experiment, Console.Error, out exitCode);
    }

    /// <summary>With no experiment given, it runs the folder's.</summary>
    internal static bool TryRun(string[] args, Experiment? experiment, TextWriter log, out int exitCode)
    {
        exitCode = 0;
        if (args is not [Marker, .. var job])
            return false;

        try
        {
            exitCode = job switch
            {
                ["shard", var folder, var shards, var shard] => RunShard(
                    new(folder, Whole(shards)),
                    experiment,
                    Whole(shard),
                    log
                ),
                ["merge", var folder, var shards] => Merge(new(folder, Whole(shards)), log),
                _ => throw new ArgumentException("These are not the arguments of a job; write the folder again."),
            };
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or FormatException
                        or ArgumentException
                        or TrialFailedException
            )
        {
            log.WriteLine($"error: {error.Message}");
            exitCode = Failed;
        }

        return true;
    }

    private static int RunShard(JobFolder folder, Experiment? experiment, int shard, TextWriter log)
    {
        // Slurm sends SIGTERM when it cancels or preempts a task, or its time is up.
        using CancellationTokenSource stop = new();
        using PosixSignalRegistration signal = PosixSignalRegistration.Create(PosixSignal.SIGTERM, context =>
        {
            context.Cancel = true;
            stop.Cancel();
        });

        return new ShardJob(folder, shard, log).Run(experiment, GrantedThreads(), stop.Token) ? 0 : Interrupted;
    }

    private static int Merge(JobFolder folder, TextWriter log) => new MergeJob(folder, log).Run() ? 0 : Failed;

    /// <summary>Not the node's cores, which other jobs may have.</summary>
    private static int GrantedThreads()
    {
        string? granted = Environment.GetEnvironmentVariable("SLURM_CPUS_ON_NODE")
            ?? Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK");
        return int.TryParse(granted, CultureInfo.InvariantCulture, out int cpus)
            ? Math.Clamp(cpus, 1, ExperimentRun.MostThreads)
            : 1;
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
