using Spectre.Console;

namespace GtDsl.Cli;

/// <summary>All use of Spectre.Console, so that it is never loaded for a pipe. Everything is passed as text, never as markup.</summary>
internal static class RichConsole
{
    public static int Width => AnsiConsole.Profile.Width;

    public static void Alarm(string text) =>
        AnsiConsole.Write(
            new Panel(new Text(text, new Style(Color.Red, decoration: Decoration.Bold)))
                .HeavyBorder()
                .BorderColor(Color.Red)
        );

    public static void Table(IReadOnlyList<string[]> rows)
    {
        Table table = new Table().RoundedBorder().HideHeaders().AddColumns([.. rows[0].Select(_ => "")]);
        foreach (string[] row in rows)
            table.AddRow(row.Select(cell => new Text(cell)));
        AnsiConsole.Write(table);
    }

    public static T WithProgress<T>(TextWriter error, Func<IProgress<double>?, T> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context => work(context.AddTask("Trials", maxValue: 1)));
}
