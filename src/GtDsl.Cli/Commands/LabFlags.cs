using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The flags for some rows of one of the lab library's tables of options.</summary>
internal sealed class LabFlags<TOptions>
    where TOptions : class
{
    /// <summary>A longer list of choices goes in the description.</summary>
    private const int LongestPlaceholder = 30;

    private readonly OptionTable<TOptions> _table;
    private readonly List<(LabOption Row, Option Flag)> _flags;

    /// <param name="table">The table.</param>
    /// <param name="rows">The rows that get a flag, each perhaps with a summary of its own; all of them unless given.</param>
    /// <param name="voice">Names the flags.</param>
    public LabFlags(OptionTable<TOptions> table, IEnumerable<LabOption>? rows = null, Voice? voice = null)
    {
        _table = table;
        _flags = [.. (rows ?? table.Rows).Select(row => (row, Flag(row, (voice ?? ToolVoices.Usual).Name(row))))];
    }

    public Option[] All => [.. _flags.Select(each => each.Flag)];

    public Option[] Of(params LabOption[] rows) =>
        [.. _flags.Where(each => rows.Contains(each.Row)).Select(each => each.Flag)];

    /// <summary>The options, with whatever the command line sets.</summary>
    public T Read<T>(ParseResult parsed, T options)
        where T : TOptions
    {
        foreach ((LabOption row, Option flag) in _flags)
        {
            if (ValueOf(parsed, flag) is { } value)
                options = (T)_table.With(options, row.Key, value)!;
        }

        return options;
    }

    /// <summary>Some settings, with whatever the command line sets in their place.</summary>
    public IReadOnlyDictionary<string, string> Over(ParseResult parsed, IReadOnlyDictionary<string, string>? saved)
    {
        Dictionary<string, string> settings = saved?.ToDictionary() ?? [];
        foreach ((LabOption row, Option flag) in _flags)
        {
            if (ValueOf(parsed, flag) is not { } value)
                continue;
            settings[row.Key] = value;
            if (row.Replaces is { } other)
                settings.Remove(LabOption.KeyOf(other));
        }

        return settings;
    }

    private static Option Flag(LabOption row, string name) =>
        row.Kind switch
        {
            OptionKind.Number => Flags.Real(name, row.Placeholder, row.Summary),
            OptionKind.Whole => Flags.Whole(name, row.Placeholder, row.Summary),
            OptionKind.Text => Flags.Text(name, row.Placeholder, row.Summary),
            OptionKind.Choice => string.Join('|', row.Values) is { Length: <= LongestPlaceholder } choices
                ? Flags.Text(name, choices, row.Summary)
                : Flags.Text(name, row.Placeholder, $"{row.Summary} It is one of {string.Join(", ", row.Values)}."),
            _ => throw new ArgumentOutOfRangeException(nameof(row)),
        };

    private static string? ValueOf(ParseResult parsed, Option flag) =>
        flag switch
        {
            Option<double?> real => parsed.GetValue(real) is double number ? Format.Exact(number) : null,
            Option<long?> whole => parsed.GetValue(whole).AsInt(whole) is int number ? Format.Plain(number) : null,
            _ => parsed.GetValue((Option<string?>)flag),
        };
}
