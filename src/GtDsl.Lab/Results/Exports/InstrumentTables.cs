using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Finds the tables of results in an instrument's export, among its preamble, curves and footers.</summary>
internal static partial class InstrumentTables
{
    /// <summary>Every table of every instrument has one of these headings, which makes the search through its curves quick.</summary>
    private static readonly HashSet<string> WellHeadings = new(
        ["Well", "Wells", "Well Position", "Pos", "Position", "No."],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>None, unless the rows are a known instrument's.</summary>
    public static List<ResultsTable> Find(List<Row> rows, ReadingContext context)
    {
        List<ResultsTable> tables = [];
        (string Target, string Dye) title = ("", "");
        OpenTable? open = null;
        foreach (Row row in rows)
        {
            if (row.Cells.Any(WellHeadings.Contains) && Instrument.Of(row) is { } instrument)
            {
                tables.Add(new(row, []) { Instrument = instrument, Title = title });
                open = new(tables[^1], context);
            }
            else if (row.Length == 1 && ChannelTitle().Match(row[0]) is { Success: true } match)
            {
                title = (match.Groups["page"].Value, match.Groups["channel"].Value);
            }
            else if (open?.Offer(row) == false)
            {
                open = null;
            }
        }

        tables.ForEach(table => table.CheckRowsFitHeader());
        return [.. tables.Select(table => table.Instrument!.Tidy(table, context.Options))];
    }

    /// <summary>The model that the preamble names, as in "* Instrument Type = ViiA 7".</summary>
    public static string? Model(List<Row> rows, Row header)
    {
        const string Label = "Instrument Type";
        Row row = rows.Find(row =>
            row.Line < header.Line && row[0].Contains(Label, StringComparison.OrdinalIgnoreCase)
        );
        if (row.Cells is null)
            return null;

        string rest = row[0]
            [(row[0].IndexOf(Label, StringComparison.OrdinalIgnoreCase) + Label.Length)..]
            .Trim(' ', '=', ':');
        string model = rest.Length > 0 ? rest : row[1];
        return model.Length > 0 ? model : null;
    }

    /// <summary>Rotor-Gene's "Quantitative analysis of Cycling A.Green (Page 1)". A lab may rename the page after its target.</summary>
    [GeneratedRegex(
        @"of Cycling [A-Z]\.(?<channel>[^()]+?)( \((Page [0-9]+|(?<page>.*))\))?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ChannelTitle();

    /// <summary>A table whose rows are being gathered.</summary>
    private sealed class OpenTable
    {
        private readonly ResultsTable _table;
        private readonly ReadingContext _context;
        private readonly int[] _wells;
        private readonly int[] _results;

        public OpenTable(ResultsTable table, ReadingContext context)
        {
            Row header = table.Header!.Value;
            int[] columns = [.. Enumerable.Range(0, header.Length)];
            _table = table;
            _context = context;
            _wells = [.. columns.Where(column => WellHeadings.Contains(header[column]))];
            _results =
            [
                .. columns.Where(column =>
                    ResultHeadings.MentionsCt(header[column]) || ResultHeadings.IsCall(header[column])
                ),
            ];
        }

        /// <summary>Adds a row of data, and passes over a summary such as "Reference Sample, P1". False once the table has ended.</summary>
        public bool Offer(Row row)
        {
            bool startsSection = row.Cells is [['[', .., ']']];
            if (startsSection || _wells.Any(column => WellHeadings.Contains(row[column])))
                return false;

            bool hasWell = _wells.Any(column => IsWell(row[column]));
            if (
                hasWell || (row.Cells.Any(_context.Names.Has) && _results.Any(column => _context.IsResult(row[column])))
            )
            {
                _table.Body.Add(row);
            }

            return true;
        }

        /// <summary>A sample's call lists all its wells, as in "A1, B1".</summary>
        private static bool IsWell(string cell) =>
            WellName.Parse(cell.Split(',')[0]) is not null || WellName.Number(cell) is not null;
    }
}
