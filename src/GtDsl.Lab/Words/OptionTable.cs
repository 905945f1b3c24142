using System.Globalization;

namespace GtDsl.Lab;

/// <summary>The rows of one kind of options, and how each is set from text.</summary>
internal sealed class OptionTable<TOptions>
    where TOptions : class
{
    private readonly List<LabOption> _rows = [];
    private readonly Dictionary<string, Func<TOptions, string, TOptions>> _setters = [];

    /// <summary>In the order in which they are shown.</summary>
    public IReadOnlyList<LabOption> Rows => _rows;

    /// <summary>A copy of the options with one set; null where this table has no such key.</summary>
    public TOptions? With(TOptions options, string key, string value) =>
        key is not null && _setters.TryGetValue(key, out Func<TOptions, string, TOptions>? set)
            ? set(options, value)
            : null;

    public LabOption Text(Func<TOptions, string, TOptions> set, LabOption row)
    {
        _rows.Add(row);
        _setters.Add(row.Key, set);
        return row;
    }

    public LabOption Number(Func<TOptions, double, TOptions> set, LabOption row) =>
        Text(
            (options, text) => set(options, Cell.Number(text) ?? throw Expected(row, "a number", text)),
            row with
            {
                Kind = OptionKind.Number,
            }
        );

    public LabOption Whole(Func<TOptions, int, TOptions> set, LabOption row)
    {
        int Parse(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int value)
                ? value
                : throw Expected(row, "a whole number", text);
        return Text((options, text) => set(options, Parse(text)), row with { Kind = OptionKind.Whole });
    }

    public LabOption Choice<T>(Func<TOptions, T, TOptions> set, LabOption row)
        where T : struct, Enum
    {
        T[] members = Enum.GetValues<T>();
        string[] values = [.. members.Select(member => Spelling.Of(member))];
        T Parse(string text) =>
            Array.FindIndex(values, value => Cell.Is(value, text)) is >= 0 and int found
                ? members[found]
                : throw Expected(row, "one of " + string.Join(", ", values), text);
        return Text(
            (options, text) => set(options, Parse(text)),
            row with
            {
                Kind = OptionKind.Choice,
                EnumType = typeof(T),
                Values = values,
            }
        );
    }

    private static OptionException Expected(LabOption row, string expected, string text) =>
        new($"{row} takes {expected}, not {Format.Quote(text)}");
}
