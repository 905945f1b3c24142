namespace GtDsl.Repository.Tests;

/// <summary>Runs every <c>console</c> block of the manual. docs/contributing.md says how to write one.</summary>
[Trait("Suite", "Long")]
public class ConsoleBlockTests
{
    private const string RefreshVariable = "GTDSL_REFRESH_DOCS";

    public static TheoryData<string> Pages =>
        [
            .. Repository
                .Files("docs", "*.md")
                .Prepend("README.md")
                .Where(page => File.ReadLines(Repository.PathOf(page)).Contains("```console")),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void ThePageShowsWhatTheToolPrints(string page)
    {
        string path = Repository.PathOf(page);
        string[] lines = File.ReadAllLines(path);
        List<StaleOutput> stale = FindStale(lines);

        if (stale.Count > 0 && Environment.GetEnvironmentVariable(RefreshVariable) == "1")
        {
            lines = Refresh(lines, stale);
            File.WriteAllText(path, string.Join('\n', lines) + "\n");
            stale = FindStale(lines);
        }

        Assert.True(stale.Count == 0, $"{page} is stale; {RefreshVariable}=1 rewrites it.\n{string.Join('\n', stale)}");
    }

    [Fact]
    public void AWrongOutputIsFoundAndRefreshed()
    {
        string[] page = ["```console", "$ cat a.txt", "one", "two", "$ head -n 1 \\", "  a.txt", "two", "```", "End"];

        Assert.Equal([.. page[..6], "one", .. page[7..]], Refresh(page, FindStale(page)));
    }

    [Theory]
    [InlineData("a ... d", true)]
    [InlineData("... b c ...", true)]
    [InlineData("a ... c", false)]
    [InlineData("a b c", false)]
    public void DotsStandForAnyLines(string shown, bool isTrue) =>
        Assert.Equal(isTrue, new ShownCommand("", 0, shown.Split(' ')).Shows(["a", "b", "c", "d"]));

    [Fact]
    public void AFailureMustBeShownAsOne()
    {
        string[] failing = ["```console", "$ gtdsl plan", "..."];

        Assert.Throws<InvalidOperationException>(() => FindStale([.. failing, "```"]));
        Assert.Empty(FindStale([.. failing, "$ echo $?", "2", "```"]));
    }

    private static List<StaleOutput> FindStale(string[] page)
    {
        using ReadersShell shell = new();
        List<ShownCommand> commands = ShownCommand.In(page);
        List<StaleOutput> stale = [];
        foreach ((int index, ShownCommand command) in commands.Index())
        {
            StaleOutput run = new(command, shell.Run(command));
            if (shell.UnseenExitCode != 0 && commands.ElementAtOrDefault(index + 1)?.Text != "echo $?")
                throw new InvalidOperationException($"A command failed, and no 'echo $?' follows to say so.\n{run}");
            if (!command.Shows(run.Actual))
                stale.Add(run);
        }

        return stale;
    }

    private static string[] Refresh(string[] page, List<StaleOutput> stale)
    {
        List<string> lines = [.. page];

        // Last first, so that the earlier commands keep their places.
        foreach ((ShownCommand command, string[] actual) in Enumerable.Reverse(stale))
        {
            lines.RemoveRange(command.OutputStart, command.Output.Length);
            lines.InsertRange(command.OutputStart, actual);
        }

        return [.. lines];
    }

    private sealed record StaleOutput(ShownCommand Command, string[] Actual)
    {
        public override string ToString() =>
            $"Line {Command.OutputStart}: '{Command.Text}' prints\n{string.Join('\n', Actual)}";
    }
}
