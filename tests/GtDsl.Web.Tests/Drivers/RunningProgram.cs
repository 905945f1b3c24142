using System.Diagnostics;

namespace GtDsl.Web.Tests;

/// <summary>gtdsl-web as a user starts it. Its home, temporary and working folder is one empty folder.</summary>
public sealed class RunningProgram : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Process _process;
    private readonly string _firstLine;

    public RunningProgram(string[] arguments = null, Dictionary<string, string> environment = null)
    {
        // CI names the file that it published.
        string published = Environment.GetEnvironmentVariable("GTDSL_WEB");
        string[] command = published is null
            ? ["dotnet", Path.Combine(AppContext.BaseDirectory, "GtDsl.Web.dll")]
            : [published];
        ProcessStartInfo start = new(command[0], [.. command[1..], .. arguments ?? ["--no-browser"]])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in new[] { "HOME", "TMPDIR", "TMP", "TEMP", "ASPNETCORE_TEMP" })
            start.Environment[name] = _folder.Root;
        foreach ((string name, string value) in environment ?? [])
            start.Environment[name] = value;

        _process = Process.Start(start);
        _firstLine = _process.StandardOutput.ReadLine();
    }

    public Uri Address => new(_firstLine[_firstLine.IndexOf("http://", StringComparison.Ordinal)..]);

    /// <summary>The files that it has written, apart from the pipes that the runtime makes for a debugger.</summary>
    public string[] WrittenFiles =>
        [
            .. Directory
                .GetFiles(_folder.Root, "*", SearchOption.AllDirectories)
                .Where(path => new FileInfo(path).Length > 0),
        ];

    public int WaitForExitCode()
    {
        _process.WaitForExit();
        return _process.ExitCode;
    }

    /// <summary>Ends it, and gives every line that it printed.</summary>
    public string[] Stop()
    {
        _process.Kill();
        string printed = $"{_firstLine}\n{_process.StandardOutput.ReadToEnd()}\n{_process.StandardError.ReadToEnd()}";
        return printed.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }
}
