using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>Parses the command line, runs a command, and turns what goes wrong into a message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        if (SlurmJobs.TryRun(args, experiment: null, terminal.Error, out int exitCode))
            return exitCode;

        // Not a RootCommand, which would take its name from the assembly.
        Command root = new(
            "gtdsl",
            $"Group testing: plan a design, pool samples, decode the results and simulate.\n\n{ExitCode.Help}"
        )
        {
            new HelpOption(),
            new VersionOption(),
            new PlanCommand(terminal),
            new DesignCommand(terminal),
            new DecodeCommand(terminal),
            new SimulateCommand(terminal),
            new FiguresCommand(terminal),
        };

        // A file's name may start with @.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new() { ResponseFileTokenReplacer = null }
        );
        try
        {
            if (parsed.Action is ParseErrorAction)
                throw new UsageException(string.Join(" ", parsed.Errors.Select(error => error.Message)));
            int code = parsed.Invoke(
                new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Out.Flush();
            return code;
        }
        catch (Exception error) when (error is UsageException or OptionException)
        {
            Command command = parsed.CommandResult.Command;
            string help = command == root ? "gtdsl --help" : $"gtdsl {command.Name} --help";
            terminal.Warn($"error: {ToolVoices.Say(error)} See '{help}'.");
            return ExitCode.Usage;
        }
        catch (ArgumentException error)
        {
            terminal.Warn("error: " + Flags.InToolsWords(error));
            return ExitCode.Usage;
        }
        catch (OutOfMemoryException)
        {
            terminal.Warn("error: There is not enough memory for a problem of this size.");
            return ExitCode.BadInput;
        }
        catch (Exception error) when (IsAboutAFile(error))
        {
            terminal.Warn("error: " + ToolVoices.Say(error));
            return ExitCode.BadInput;
        }
    }

    private static bool IsAboutAFile(Exception error) =>
        error
            is InputException
                or LabFileException
                or FileContentException
                or IOException
                or UnauthorizedAccessException;
}
