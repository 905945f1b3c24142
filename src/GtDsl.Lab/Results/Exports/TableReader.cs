using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Turns each row of a table into measurements. This one reader serves every instrument, RDML, grids and a lab's own tables.</summary>
internal sealed partial class TableReader
{
    private readonly ResultsTable _table;
    private readonly Sheet _sheet;
    private readonly ResultsOptions _options;
    private readonly int[] _run;
    private readonly int[] _analysed;
    private readonly int[] _unreadCts;
    private readonly int[] _role;
    private readonly int[] _target;
    private readonly int[] _dye;
    private readonly int[] _omit;
    private readonly int[] _include;
    private readonly int[] _ampStatus;
    private readonly int[] _status;
    private readonly int[] _remarks;

    public TableReader(ResultsTable table, Sheet sheet, ReadingContext context)
    {
        _table = table;
        _sheet = table.IsGrid ? new([]) : sheet;
        _options = context.Options;

        // A heading that is merged across two columns heads them both.
        if (table.Header is { } header)
        {
            table = table with
            {
                Header = new(header.Line, [.. header.Cells.Select((_, column) => _sheet.Shown(header, column))]),
            };
        }

        Columns = new(table, context);

        // Eppendorf has a "Target FAM" beside its "Ct FAM".
        string qualifier = ResultHeadings.Qualifier(Columns.Heading(Columns.Result));
        _target = Columns.Others([ResultHeadings.Key("Target " + qualifier), .. ResultHeadings.Target]);
        _run = RunColumns();
        _analysed = Columns.Others(ResultHeadings.Analysed);
        _unreadCts = Columns.UnreadCts;
        _role = Columns.Others(ResultHeadings.Role);
        _dye = Columns.Others(ResultHeadings.Dye);
        _omit = Columns.Others(ResultHeadings.Omit);
        _include = Columns.Others(ResultHeadings.Include);
        _ampStatus = Columns.Others(ResultHeadings.AmpStatus);
        _status = Columns.Others(ResultHeadings.Status);
        _remarks = Columns.Others(ResultHeadings.Remarks);
    }

    public ResultsColumns Columns { get; }

    public IEnumerable<Measurement> Read()
    {
        string columnsTarget = TargetOfColumn(Columns.Result, _options.Target);
        string controlsTarget = Columns.InternalControl is int column
            ? TargetOfColumn(column, _options.ControlTarget)
            : "";
        foreach (Row row in _table.Body)
        {
            Measurement well = Describe(row, Columns.Result);
            yield return well with
            {
                Target = First(row, _target) ?? _table.Title.Target,
                Dye = First(row, _dye) ?? (columnsTarget.Length > 0 ? columnsTarget : _table.Title.Dye),
                Calls = [.. Columns.Calls.Select(call => _sheet.Shown(row, call)).Where(call => call.Length > 0)],
                AmpStatus = First(row, _ampStatus) ?? "",
                Fault = FaultOf(row),
                HasUnreadCt = _unreadCts.Any(ct => Cell.Number(row[ct]) > 0),
            };
            if (Columns.InternalControl is int control)
            {
                yield return Describe(row, control) with
                {
                    Dye = controlsTarget,
                };
            }
        }
    }

    /// <summary>The target that a column has to itself, if the user named it so or the instrument does.</summary>
    private string TargetOfColumn(int column, string? asked)
    {
        string heading = Columns.Heading(column);
        string qualifier = ResultHeadings.Qualifier(heading);
        if (asked is not null && (Cell.Key(asked) == Cell.Key(heading) || Cell.Key(asked) == Cell.Key(qualifier)))
            return asked;
        return _table.Instrument is { NamesDyeInCt: true } ? qualifier : "";
    }

    /// <summary>Of the columns that name a run or a plate, those that tell the rows apart, or else the first.</summary>
    private int[] RunColumns()
    {
        int[] columns = Columns.Others(ResultHeadings.Run);
        int[] varying =
        [
            .. columns.Where(column => _table.Body.DistinctBy(row => _sheet.Shown(row, column)).Skip(1).Any()),
        ];
        return varying.Length > 0 ? varying : [.. columns.Take(1)];
    }

    private Measurement Describe(Row row, int result)
    {
        bool isBlank = _table.Instrument is { MinusOneIsBlank: true } && Cell.Number(row[result]) == -1;
        string well = Columns.Well is int wells ? _sheet.Shown(row, wells) : "";
        return new(row.Line, isBlank ? "" : row[result])
        {
            Name = Columns.Name is int names ? _sheet.Shown(row, names) : "",
            Well = WellName.Parse(well) ?? Cell.WithoutPoint(well),
            Run = string.Join(" / ", _run.Select(column => _sheet.Shown(row, column)).Where(cell => cell.Length > 0)),
            IsUnanalysed =
                _analysed.Any(column => IsUnticked(_sheet.Shown(row, column))) || IsLeftBlankAsNotRun(row, result),
            Role = First(row, _role) ?? "",
            IsOmitted =
                _omit.Any(column => IsTicked(_sheet.Shown(row, column)))
                || _include.Any(column => IsUnticked(_sheet.Shown(row, column))),
            IsMerged = _sheet.FlawAt(row, result) == CellFlaw.Merged,
            IsHidden = _sheet.IsHidden(row),
        };
    }

    private bool IsLeftBlankAsNotRun(Row row, int result) =>
        _status.Concat(_remarks).Any(column => NotRun().IsMatch(row[column]))
        && ResultValue.Parse(row[result])?.Kind == ValueKind.Blank;

    private string? First(Row row, int[] columns) =>
        columns.Select(column => _sheet.Shown(row, column)).FirstOrDefault(cell => cell.Length > 0);

    /// <summary>Under "Omit", a word that we don't know is a tick, so that the well clears nobody.</summary>
    private static bool IsTicked(string cell) => cell.Length > 0 && !IsUnticked(cell) && cell != "-";

    private static bool IsUnticked(string cell) =>
        Cell.Bit(cell) == false || Cell.Key(cell) is "NO" or "N" or "UNCHECKED" or "FALSCH" or "FAUX" or "FALSO";

    private string? FaultOf(Row row)
    {
        foreach (int column in _status)
        {
            // The LightCycler 96 writes "None" under "Failure".
            string cell = _sheet.Shown(row, column);
            bool listsFailures = Cell.Is(Columns.Heading(column), "Failure");
            if (listsFailures ? IsTicked(cell) && !Cell.Is(cell, "None") : IsFault(cell))
                return cell;
        }

        return _remarks
            .Select(column => row[column])
            .FirstOrDefault(cell => ResultValue.Parse(cell)?.Kind == ValueKind.NoResult);
    }

    /// <summary>Whether a text has a word such as "failed" or "invalid".</summary>
    public static bool IsFault(string cell) =>
        FaultWord().IsMatch(cell) && !cell.StartsWith("no error", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(
        @"^(not (yet )?(run|tested|measured|analy[sz]ed|done)|untested|pending)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NotRun();

    /// <summary>Rotor-Gene leaves the Ct blank for "NEG (Multi Ct)", a curve that crosses the threshold twice.</summary>
    [GeneratedRegex(
        @"\b(invalid|fail|inconclusive|uncertain\b|omit|exclu|inhibit|error|reject|multi ct|not valid|no result)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FaultWord();
}
