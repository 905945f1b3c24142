using System.CommandLine;
using System.CommandLine.Parsing;

namespace GtDsl.Cli;

/// <summary>The part of <c>gtdsl plan</c> that searches for a matrix and writes it.</summary>
internal sealed class PlanSearchOptions(Terminal terminal)
{
    /// <summary>A target below this is taken as a wish for certainty, so a code with a certificate is offered without --out.</summary>
    private const double CertaintyBelow = 0.001;

    private const string UsualFile = "design.csv";

    private readonly Option<string?> _out = Flags.Text(
        "--out",
        "FILE",
        "Search for a matrix with fewer tests than a seed gives, and write it as a design file."
    );
    private readonly Option<long?> _threads = Flags.Whole(
        "--threads",
        "N",
        "With --out: the threads to use. All the cores unless set."
    );
    private readonly Option<bool> _force = Flags.Force();

    public Option[] All => [_out, _threads, _force];

    /// <summary>Refuses a file that can't be written, before any work is done.</summary>
    public OutputFiles CheckOutput(ParseResult parsed, string? input)
    {
        if (parsed.GetValue(_out) is null)
            parsed.Forbid("without --out", _threads, _force);
        return new([parsed.GetValue(_out)], [input], parsed.GetValue(_force));
    }

    /// <summary>With --out, searches and writes the file. Without, gives a code where certainty is wanted and one beats the plan.</summary>
    /// <exception cref="OperationCanceledException">The user interrupted the search, and nothing was written.</exception>
    public FoundMatrix? Find(ParseResult parsed, PlanRequest request, Plan plan, OutputFiles output)
    {
        if (parsed.GetValue(_out) is not { } path)
        {
            SearchResult? certain =
                request.Regime.MaxWrongRuns < CertaintyBelow
                    ? DesignSearch.Certain(request, plan, CancellationToken.None)
                    : null;
            return certain is null
                ? null
                : new(certain, Command(parsed, demandsProof: true), UsualFile, WrittenTo: null);
        }

        SearchOptions options = SearchOptions.Checked(
            new() { Threads = parsed.GetValue(_threads).AsInt(_threads) ?? Environment.ProcessorCount }
        );
        using Interruption interruption = new();
        SearchResult result = terminal.WithProgress(bar =>
            DesignSearch.Improve(
                request,
                plan,
                options with
                {
                    Progress = new Reporter(terminal, bar),
                },
                interruption.Token
            )
        );
        output.Write(path, result.Design.Write);
        return new(result, Command(parsed, demandsProof: false), Path.GetFileName(path), path);
    }

    /// <summary>The user's own command, with only the options that decide the matrix. It finds the same one again.</summary>
    private string Command(ParseResult parsed, bool demandsProof)
    {
        string target = Flags.For(nameof(SublinearRegime.MaxErrorProbability));
        List<string> words = ["gtdsl", "plan"];
        foreach (OptionResult given in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            if (given.Implicit || All.Contains(given.Option) || given.Option is Option<OutputFormat?>)
                continue;

            words.Add(given.Option.Name);
            if (demandsProof && given.Option.Name == target)
            {
                words.Add("0");
            }
            else
            {
                words.AddRange(
                    given.Tokens.Select(token => string.Concat(token.Value.Where(c => !char.IsWhiteSpace(c))))
                );
            }
        }

        return string.Join(" ", [.. words, _out.Name, UsualFile]);
    }

    /// <summary>Moves the bar at a terminal. Elsewhere it writes a line for each tenth of the search.</summary>
    private sealed class Reporter(Terminal terminal, IProgress<double>? bar) : IProgress<SearchProgress>
    {
        private const int Lines = 10;

        private int _lastLine = -1;

        public void Report(SearchProgress value)
        {
            bar?.Report(value.Fraction);
            int line = (int)(value.Fraction * Lines);
            if (bar is null && line > _lastLine)
                terminal.Warn($"Searching: {100 * line / Lines}% done, {Format.Count(value.Tests, "test")} so far.");
            _lastLine = line;
        }
    }
}
