using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>The options by which <c>simulate</c> writes a Slurm job array in place of running.</summary>
internal sealed class SlurmOptions
{
    private readonly Option<string?> _folder = Flags.Text(
        "--slurm",
        "DIR",
        "Run nothing, but write a Slurm job array there. 'bash submit.sh' in DIR ends in result.json."
    );
    private readonly Option<long?> _jobs = Flags.Whole(
        "--jobs",
        "N",
        "With --slurm: the number of tasks to share the trials."
    );

    public Option[] All => [_folder, _jobs];

    public bool AreGiven(ParseResult parsed) =>
        parsed.GetValue(_folder) is not null || parsed.GetValue(_jobs) is not null;

    public void Write(ParseResult parsed, Experiment experiment, bool force, OutputFormat format, Terminal terminal)
    {
        if (
            parsed.GetValue(_folder) is not { Length: > 0 } folder
            || parsed.GetValue(_jobs).AsInt(_jobs) is not int jobs
        )
        {
            throw new UsageException("A job array needs both --slurm DIR and --jobs N.");
        }

        string submit = Path.Combine(folder, JobScripts.Submit);
        if (File.Exists(submit) && !force)
        {
            throw new InputException(
                $"{submit} exists already. Run it again to finish its experiment; --force rewrites the scripts."
            );
        }

        SlurmJobs.Write(experiment, folder, jobs);
        string result = new JobFolder(folder, jobs).ResultPath;
        if (format == OutputFormat.Table)
        {
            terminal.Out.WriteLine($"Wrote {Format.Count(jobs, "job")} for {experiment}.");
            terminal.Out.WriteLine(
                $"Run 'bash submit.sh' in {Format.Printable(folder)}, with any options for sbatch. The result will be {Format.Printable(result)}."
            );
        }
        else
        {
            terminal.Print(
                format,
                "arrays",
                [
                    new()
                    {
                        { "jobs", jobs },
                        { "submit", submit },
                        { "result", result },
                    },
                ]
            );
        }
    }
}
