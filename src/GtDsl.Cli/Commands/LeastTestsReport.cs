namespace GtDsl.Cli;

/// <summary>The result of <c>gtdsl simulate --least-tests</c>, in each format.</summary>
internal sealed class LeastTestsReport(LeastTestsResult result)
{
    public string As(OutputFormat format) =>
        format switch
        {
            OutputFormat.Csv => result.ToCsv(),
            OutputFormat.Json => Json(),
            _ => result + "\n",
        };

    private string Json()
    {
        static Facts Row(LeastTestsRow row) =>
            [.. LeastTestsResult.Columns.Select(column => (column.Name, column.Of(row)))];

        StringWriter text = new() { NewLine = "\n" };
        new Terminal(text, TextWriter.Null, OutIsTerminal: false, ErrorIsTerminal: false).Json([
            ("successRate", result.SuccessRate),
            ("complete", result.IsComplete),
            ("rows", result.Rows.Select(Row).ToList()),
        ]);
        return text.ToString();
    }
}
