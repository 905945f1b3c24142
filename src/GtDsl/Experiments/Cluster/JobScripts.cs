namespace GtDsl;

/// <summary>Writes a job folder's scripts. Only settings.sh holds any text of the user's; the others are the same for everyone.</summary>
internal static class JobScripts
{
    public const string Submit = "submit.sh";

    private const string Settings = "settings.sh";

    private static readonly string[] Fixed = ["task.sh", "merge.sh", Submit];

    public static IEnumerable<string> Names => [Settings, .. Fixed];

    public static void Write(string folder, int shards, IReadOnlyList<string> program)
    {
        string settings = $"""
            # Every job reads this first, so it may also load modules or set variables.
            shards={Format.Plain(shards)}

            # The program that the jobs run. Change its path if the nodes have it elsewhere.
            program=({string.Join(' ', program.Select(Quote))})

            """;
        AtomicFile.Write(Path.Combine(folder, Settings), settings.ReplaceLineEndings("\n"));
        foreach (string name in Fixed)
        {
            using StreamReader script = new(typeof(JobScripts).Assembly.GetManifestResourceStream(name)!);
            AtomicFile.Write(Path.Combine(folder, name), script.ReadToEnd());
        }
    }

    /// <summary>The command that starts this process's program again.</summary>
    public static string[] ThisProgram()
    {
        string process = Environment.ProcessPath
            ?? throw new InvalidOperationException("This program's path is not known.");
        bool isHosted = Path.GetFileNameWithoutExtension(process) == "dotnet";
        return isHosted ? [process, Path.GetFullPath(Environment.GetCommandLineArgs()[0])] : [process];
    }

    /// <summary>Within single quotes a shell expands nothing. A quote of the text's own is written between two such runs.</summary>
    private static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
