namespace GtDsl.Lab;

/// <summary>
/// Which columns of a table hold the names and the results. Exports have controls, counters and flags that look just like
/// those, so only a plain heading settles a choice.
/// </summary>
internal sealed class ResultsColumns
{
    private const int MostHeadingsListed = 30;

    private readonly ResultsTable _table;
    private readonly Row _header;
    private readonly NameLookup _names;
    private readonly ReadingContext _context;
    private readonly int[] _all;
    private readonly string[] _keys;

    public ResultsColumns(ResultsTable table, ReadingContext context)
    {
        _table = table;
        _header = table.Header ?? new(0, []);
        _context = context;
        _names = context.Names;
        _all = [.. Enumerable.Range(0, _header.Length)];
        _keys = [.. _header.Cells.Select(ResultHeadings.Key)];
        if (_header.Length < 2)
        {
            Name = table.Body.Exists(row => row.Length > 1) ? 0 : null;
            Result = Name is null ? 0 : 1;
            return;
        }

        int[] wells = Keyed(ResultHeadings.Well);
        Well = FirstOf([.. wells.Where(column => Mostly(column, cell => WellName.Parse(cell) is not null)), .. wells]);
        Name = ChooseName();
        InternalControl = ColumnOfTarget(Options.ControlTarget);
        int? asked = AskedFor(Options.ResultColumn, ResultsOption.ResultColumn) ?? ColumnOfTarget(Options.Target);
        Result = asked ?? ChooseResult();
        WasResultAskedFor = asked is not null;
        Calls =
        [
            .. Headed(ResultHeadings.IsCall)
                .Concat(Keyed(["EDITEDCALL"]))
                .Where(column => column != Result && HoldsCalls(column)),
        ];
    }

    /// <summary>Null where there is one result a line, in the design's order, or where only the wells tell the pools.</summary>
    public int? Name { get; }

    public int Result { get; }

    /// <summary>Whether an option chose the results. A call beside them can then void them, but not contradict them.</summary>
    public bool WasResultAskedFor { get; }

    /// <summary>The internal control's results, where it has a column rather than rows of its own.</summary>
    public int? InternalControl { get; }

    public int? Well { get; }

    /// <summary>The calls beside the results.</summary>
    public int[] Calls { get; } = [];

    private ResultsOptions Options => _context.Options;

    /// <summary>The heading of a column that looks like an internal control's, but is not read as one.</summary>
    public string? UncheckedControl =>
        InternalControl is null
        && Headed(ResultHeadings.IsInternalControl).Except([Result]).ToArray() is [int first, ..]
            ? _header[first]
            : null;

    public string Heading(int? column) => column is null ? "" : _header[column.Value];

    /// <summary>The columns of Ct values that are passed over, where the results are calls.</summary>
    public int[] UnreadCts =>
        ResultHeadings.IsCall(Heading(Result)) ? [.. Headed(ResultHeadings.IsPlainCt).Except([Result])] : [];

    /// <summary>The columns with these headings, in the order of the headings, apart from the names and the results.</summary>
    public int[] Others(string[] keys) =>
        [.. Keyed(keys).Where(column => column != Name && column != Result && column != InternalControl)];

    private static int? FirstOf(int[] columns) => columns.Length > 0 ? columns[0] : null;

    private int[] Keyed(string[] keys) => [.. keys.SelectMany(key => _all.Where(column => _keys[column] == key))];

    private int[] Headed(Func<string, bool> test) => [.. _all.Where(column => test(_header[column]))];

    private IEnumerable<string> Filled(int column) =>
        _table.Body.Select(row => row[column]).Where(cell => cell.Length > 0);

    private bool Mostly(int column, Func<string, bool> test) =>
        Filled(column).Any() && 2 * Filled(column).Count(test) >= Filled(column).Count();

    /// <summary>Under "Value" or "Result" may stand a measurement. It is a call only if its numbers are 0 and 1.</summary>
    private bool HoldsCalls(int column) =>
        !Filled(column).Any(cell => ResultValue.Parse(cell) is { HasNumber: true, IsBit: false });

    /// <summary>A file of retests is read with the pools' options, which apply only where it has such a column.</summary>
    private int? AskedFor(string? heading, LabOption option)
    {
        if (heading is null)
            return null;

        int[] found = Headed(label => Cell.Key(label) == Cell.Key(heading));
        if (found.Length == 0 && !_names.ArePools)
            return null;
        return found is [int only]
            ? only
            : throw Ask($"No single column is called {Format.Quote(heading)}", option, _all);
    }

    /// <summary>The column of a target that has one to itself, as "N1" has in "N1 Cq".</summary>
    private int? ColumnOfTarget(string? target)
    {
        if (target is null || _table.Instrument is { NamesDyeInCt: false, GivesOnlyCalls: false })
            return null;

        bool IsOfTarget(string label) =>
            !ResultHeadings.IsDerived(label)
            && (Cell.Key(label) == Cell.Key(target) || Cell.Key(ResultHeadings.Qualifier(label)) == Cell.Key(target));
        return Headed(IsOfTarget) is [int only] && only != Name ? only : null;
    }

    private int? ChooseName()
    {
        if (AskedFor(Options.PoolColumn, ResultsOption.PoolColumn) is int asked)
            return asked;

        int[] unclaimed = Headed(label =>
            !ResultHeadings.MentionsCt(label) && !ResultHeadings.IsCall(label) && !ResultHeadings.IsSetting(label)
        );
        int[] labelled = [.. unclaimed.Where(column => Labels.MeansPools(_header[column]) == _names.ArePools)];
        int[] matching =
        [
            .. unclaimed.Where(column => !ResultHeadings.IsCounter(_header[column]) && HoldsNames(column)),
        ];
        if (_table.Instrument is { } instrument)
        {
            // An instrument's own columns are full of small numbers, so any other must be headed "Pool" or spell the names out.
            int[] own = Keyed(ResultHeadings.Keys(instrument.NameHeading));
            IEnumerable<int> added = labelled
                .Intersect(matching)
                .Where(column => _keys[column].StartsWith("POOL", StringComparison.Ordinal));
            IEnumerable<int> spelt = matching.Where(column => Filled(column).All(cell => Cell.Number(cell) is null));
            return FirstOf([.. added, .. own.Where(column => Filled(column).Any(_names.Has)), .. spelt, .. own]);
        }

        if (Options.Match == PoolMatch.Wells)
        {
            return FirstOf([
                .. labelled.Intersect(matching),
                .. unclaimed.Where(column => column != Well && Labels.IsHeading(_header[column])),
            ]);
        }

        int[][] tiers =
        [
            [.. labelled.Intersect(matching)],
            matching,
            labelled,
            _header.Length == 2 ? [.. unclaimed.Take(1)] : [],
        ];
        if (Array.Find(tiers, tier => tier.Length > 0) is [int only])
            return only;

        Sentence? advice = null;
        if (Well is not null && _names.ArePools)
            advice = $", or find the pools by their wells with {ResultsOption.Match.SetTo(PoolMatch.Wells)}";
        throw Ask($"It is ambiguous which column holds the {_names.Noun}s", ResultsOption.PoolColumn, _all, advice);
    }

    /// <summary>Whether half of a column's cells are pools, controls apart, or half of the pools are in it.</summary>
    private bool HoldsNames(int column)
    {
        int?[] found =
        [
            .. Filled(column)
                .Where(cell => _names.Has(cell) || _context.Controls.Kind("", cell) is null)
                .Select(_names.Find),
        ];
        int[] names = [.. found.OfType<int>()];
        return names.Length > 0 && (2 * names.Length >= found.Length || 2 * names.Distinct().Count() > _names.Count);
    }

    private int ChooseResult()
    {
        int[] free = [.. _all.Where(column => column != Name && column != InternalControl)];
        if (Options.Match == PoolMatch.Wells)
            free = [.. free.Where(column => column != Well)];

        int[] own = [.. free.Where(column => !ResultHeadings.IsDerived(_header[column]))];
        int[] cts = [.. own.Where(HoldsCts)];
        int[] calls =
        [
            .. free.Where(column =>
                ResultHeadings.IsCall(_header[column]) && (cts.Length == 0 || Filled(column).Any())
            ),
        ];
        int[] plainCts =
            _table.Instrument is not null || cts.Any(column => ResultHeadings.IsPlainCt(_header[column])) ? cts : [];
        int[][] headed = Options switch
        {
            _ when _table.Instrument is { GivesOnlyCalls: true } => [calls],
            { PositiveAbove: not null } =>
            [
                [.. own.Where(column => ResultHeadings.IsAmount(_header[column]))],
                calls,
            ],
            { PrefersCts: true } => [plainCts, cts.Length > 0 ? [] : calls],
            _ => [calls, plainCts],
        };
        int[] candidates = Array.Find(headed, tier => tier.Length > 0)
            ?? [.. free.Where(column => Mostly(column, _context.MayBeResult))];
        if (candidates.Length == 0)
            candidates = free;

        return candidates is [int only]
            ? only
            : throw Ask("It is ambiguous which column holds the results", ResultsOption.ResultColumn, candidates);
    }

    /// <summary>In a lab's own table, a column such as "Repeat" shows by its "Undetermined" that it holds Ct values too.</summary>
    private bool HoldsCts(int column) =>
        ResultHeadings.MentionsCt(_header[column])
        || (
            _table.Instrument is null
            && !ResultHeadings.IsCall(_header[column])
            && !ResultHeadings.IsAmount(_header[column])
            && Filled(column).Any(cell => ResultValue.Parse(cell)?.Kind == ValueKind.NoAmplification)
        );

    private QuestionException Ask(string doubt, LabOption option, int[] candidates, Sentence? alternative = null) =>
        _header
            .Error($"{doubt}; the columns are {Format.Some(_header.Cells, MostHeadingsListed)}")
            .Asking(
                option,
                $". Name one with {option}{alternative}",
                candidates.Select(column => _header[column]).Where(heading => heading.Length > 0)
            );
}
