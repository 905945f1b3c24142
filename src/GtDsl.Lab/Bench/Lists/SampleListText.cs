namespace GtDsl.Lab;

/// <summary>Puts what was understood of a sample list into sentences, with every line that is not pooled.</summary>
internal sealed class SampleListText(
    Sheet sheet,
    SampleTable table,
    PositionColumns? positions,
    IReadOnlyList<string> names
)
{
    /// <summary>A spreadsheet keeps this many digits of a number, and turns the rest to zeros.</summary>
    private const int DigitsKept = 15;

    private bool HasWells => positions is not { Wells: null };

    /// <summary>The places where a tube may stand that is not pooled.</summary>
    public IEnumerable<(string Place, string Reason)> Unread =>
        Lacking(Absence.Unread).Select(row => (PlaceOf(row), $"its name was not read ({row[table.Names]})"));

    public string PlaceOf(Row row) => WellOf(row) ?? LineOf(row);

    public IEnumerable<Sentence> Warnings() =>
        [.. HiddenRows(), .. UnreadTubes(), .. LinesThatAreNoSamples(), .. ShortenedNumbers()];

    /// <summary>Some scanners write no line for a tube that they can't read.</summary>
    public IEnumerable<Sentence> Unlisted(IEnumerable<string> gaps)
    {
        if (positions is not { Wells.IsNumbered: false })
            yield break;
        if (gaps.Except(table.Body.Select(PlaceOf)).ToArray() is { Length: > 0 } unlisted)
            yield return $"Not in the list, and so NOT POOLED: {Some(unlisted)}. If a tube stands there, give its name or test it alone.";
    }

    public IEnumerable<Sentence> Notes(double?[]? priors)
    {
        string column = table.Width > 1 ? $", from column {table.Labels([table.Names])}" : "";
        yield return $"Samples: {Format.Count(names.Count, "name")}, {Spelling.Span(item => names[item], names.Count)}{column}.";
        if (table.Skipped.Count > 0)
            yield return $"Skipped above the samples: {Format.Some([.. table.Skipped.Select(row => string.Join(" ", row.Cells))])}.";
        if (Lacking(Absence.Empty) is { Length: > 0 } empty)
            yield return $"Empty places ({Format.Count(empty.Length)}): {Some(empty.Select(Where))}.";
        if (priors is not null)
            yield return $"Priors: the list gives {Format.Count(priors.Count(prior => prior is not null))}.";
    }

    private IEnumerable<Sentence> HiddenRows()
    {
        string[] hidden =
        [
            .. sheet
                .Rows.Where(sheet.IsHidden)
                .Select(row => $"{Format.Plain(row.Line)} ({Format.Quote(row[table.Names])})"),
        ];
        if (hidden.Length > 0)
        {
            string wells = HasWells ? "" : " A hidden row takes up no well.";
            yield return $"Hidden in the sheet, and NOT POOLED: row {Some(hidden)}. To pool a row, unhide it.{wells}";
        }
    }

    private IEnumerable<Sentence> UnreadTubes()
    {
        if (Lacking(Absence.Unread) is not { Length: > 0 } unread)
            yield break;
        string places = Some(unread.Select(row => $"{Where(row)} ({Format.Quote(row[table.Names])})"));
        string wells = HasWells ? "" : " Each keeps its well, which is skipped.";
        yield return $"No name, and so NOT POOLED: {places}. If a tube stands there, give its name or test it alone.{wells}";
    }

    private IEnumerable<Sentence> LinesThatAreNoSamples()
    {
        Mention pool = SampleListOption.NonSamples.SetTo(NonSamples.Pool);
        if (table.Body.Where(table.HasControl).ToArray() is { Length: > 0 } controls)
        {
            string places = Some(controls.Select(row => $"{Where(row)} ({Format.Quote(row[table.Names])})"));
            string wells = HasWells ? "" : " Each keeps its well, which is skipped.";
            yield return $"Taken for controls, and so NOT POOLED: {places}.{wells} If they are samples, set {pool}.";
        }

        if (table.DoubtfulNames.Length > 0)
        {
            yield return $"Pooled as samples, though they may be controls: {Format.Some(table.DoubtfulNames)}. "
                + $"To leave a control out, name it in {ReadOption.NegativeControls} or {ReadOption.PositiveControls}.";
        }

        if (table.Remarks.Count > 0)
        {
            string lines = Some(
                table.Remarks.Select(row =>
                    $"line {Format.Plain(row.Line)} ({Format.Quote(string.Join(" ", row.Cells).Trim())})"
                )
            );
            yield return $"Taken for a total or a version, and so NOT POOLED: {lines}. If it is a sample, set {pool}.";
        }
    }

    private IEnumerable<Sentence> ShortenedNumbers()
    {
        bool IsShortened(string name) =>
            (Cell.Number(name) is not null && name.Contains("E+", StringComparison.OrdinalIgnoreCase))
            || (sheet.Name is not null && name.Length > DigitsKept && name.All(char.IsAsciiDigit) && name[^1] == '0');

        string[] shortened = [.. names.Where(IsShortened)];
        if (shortened.Length > 0)
            yield return $"A spreadsheet may have dropped digits of {Format.Some(shortened)}; check them against the tubes.";
    }

    private Row[] Lacking(Absence absence) =>
        [.. table.Body.Where(row => EmptyPlaces.Meaning(row[table.Names]) == absence)];

    /// <summary>A line's plate and well as the list has them, or else its number.</summary>
    private string Where(Row row) => WellOf(row) is { } well ? $"{well} on {LineOf(row)}" : LineOf(row);

    private static string LineOf(Row row) => $"line {Format.Plain(row.Line)}";

    private string? WellOf(Row row)
    {
        if (positions is not { Wells: { } wells } || WellSource.Split(wells.Text(row)) is not { } well)
            return null;
        string? plate = positions.PlateOf(row);
        return KeptPlaces.LabelOf(new(plate ?? "", well.Row, well.Column, PlateSize.Largest), plate is not null);
    }

    private static string Some(IEnumerable<string> places)
    {
        const int Most = 20;
        return Format.FirstFew([.. places], Most);
    }
}
