using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace GtDsl.Repository.Tests;

/// <summary>Does what a reader's shell would with the few commands that the manual uses, in a scratch folder.</summary>
internal sealed class ReadersShell : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>The tool's exit code, until <c>echo $?</c> has shown it.</summary>
    public int UnseenExitCode { get; private set; }

    public string[] Run(ShownCommand command) =>
        CommandLineParser.SplitCommandLine(command.Text).ToArray() switch
        {
            ["gtdsl", .. var arguments] => RunTool(arguments),
            ["cat", var file] => ShowOrCreate(file, command.Output),
            ["head", "-n", var count, var file] =>
            [
                .. Lines(file).Take(int.Parse(count, CultureInfo.InvariantCulture)),
            ],
            ["cd", var folder] => CopyFromCheckout(folder),
            ["echo", "$?"] => ShowExitCode(),
            _ => throw new NotSupportedException(
                $"A console block can't run '{command.Text}'. It has gtdsl, cat, head -n, cd and echo $?."
            ),
        };

    public void Dispose() => _folder.Dispose();

    private string[] RunTool(string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        ProcessStartInfo start = new(host, [Path.Combine(AppContext.BaseDirectory, "GtDsl.Cli.dll"), .. arguments])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using Process tool = Process.Start(start);
        Task<string> errors = tool.StandardError.ReadToEndAsync();
        string output = tool.StandardOutput.ReadToEnd();
        tool.WaitForExit();
        UnseenExitCode = tool.ExitCode;
        return Split(output + errors.Result);
    }

    /// <summary>A file that doesn't exist yet is an input, which the reader is to type in.</summary>
    private string[] ShowOrCreate(string file, string[] shown)
    {
        if (!File.Exists(_folder[file]))
            File.WriteAllLines(_folder[file], shown);
        return Lines(file);
    }

    private string[] CopyFromCheckout(string folder)
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf(folder)))
            File.Copy(file, _folder[Path.GetFileName(file)], overwrite: true);
        return [];
    }

    private string[] ShowExitCode()
    {
        string code = UnseenExitCode.ToString(CultureInfo.InvariantCulture);
        UnseenExitCode = 0;
        return [code];
    }

    private string[] Lines(string file) => Split(File.ReadAllText(_folder[file]));

    private static string[] Split(string text) =>
        string.IsNullOrWhiteSpace(text) ? [] : [.. text.TrimEnd().Split('\n').Select(line => line.TrimEnd())];
}
