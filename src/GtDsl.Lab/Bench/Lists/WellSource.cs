using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>A column of a sample list that may say where each tube stands, or a pair with the row and the column.</summary>
/// <param name="Columns">One column, or the row's and then the column's.</param>
/// <param name="IsHeaded">Whether a heading says so, and not only the look of the values.</param>
/// <param name="IsNumbered">Whether it counts the wells from 1, in an order that it does not state.</param>
internal sealed partial record WellSource(int[] Columns, bool IsHeaded, bool IsNumbered)
{
    /// <summary>Every column and pair that could be one, those for destinations too.</summary>
    public static List<WellSource> AllIn(SampleTable table)
    {
        List<WellSource> sources = [.. Pairs(table)];
        foreach (int column in table.OtherColumns.Except(sources.SelectMany(pair => pair.Columns)).ToArray())
        {
            string heading = table.Heading(column);
            bool isHeaded = Headings.OfPlaces(heading);
            WellSource source = Of(table, column, isHeaded);
            bool hasWells = SampleTable.Mostly(table.Cells(column), cell =>
                isHeaded ? Split(cell) is not null : SampleTable.IsWell(cell)
            );
            bool mustHaveWells = Headings.OfWells(heading) && table.Cells(column).Any(cell => cell.Length > 0);
            if (hasWells || mustHaveWells || (isHeaded && source.IsNumbered))
                sources.Add(source);
        }

        return sources;
    }

    public static WellSource Of(SampleTable table, int column, bool isHeaded) =>
        new([column], isHeaded, SampleTable.Mostly(table.Cells(column), cell => WholeNumber(cell) is not null));

    /// <summary>"B7" alone, or after its plate as in "Rack2:B7".</summary>
    public static (string? Plate, int Row, int Column)? Split(string text)
    {
        if (PlateSize.ParseWell(text) is (int row, int column))
            return (null, row, column);

        GroupCollection parts = PlateAndWell().Match(text).Groups;
        return PlateSize.ParseWell(parts[2].Value) is { } well ? (parts[1].Value, well.Row, well.Column) : null;
    }

    public static int? WholeNumber(string cell) =>
        Cell.Number(cell) is double number and >= 0 and < int.MaxValue && double.IsInteger(number) ? (int)number : null;

    /// <summary>A line's well as one text.</summary>
    public string Text(Row row)
    {
        if (Columns is not [int rows, int columns])
            return row[Columns[0]];

        bool isCounted = WholeNumber(row[rows]) is int number && number >= 1 && number <= PlateSize.Largest.Rows;
        string letter = isCounted ? PlateSize.RowName(WholeNumber(row[rows])!.Value - 1) : row[rows];
        return $"{letter} {Cell.WithoutPoint(row[columns])}";
    }

    private static IEnumerable<WellSource> Pairs(SampleTable table)
    {
        bool HasLetters(int column) =>
            SampleTable.Mostly(table.Cells(column), cell => PlateSize.ParseRow(cell) is not null);
        bool HasNumbers(int column) => SampleTable.Mostly(table.Cells(column), cell => WholeNumber(cell) is not null);
        int[] Headed(Func<string, bool> test) =>
            [
                .. table.OtherColumns.Where(column =>
                    test(table.Heading(column)) && (HasLetters(column) || HasNumbers(column))
                ),
            ];

        // A letter is a row, even where the scanner calls it a column.
        foreach ((int row, int column) in Headed(Headings.OfRows).Zip(Headed(Headings.OfColumns)))
        {
            if (row != column)
                yield return new(HasLetters(column) ? [column, row] : [row, column], IsHeaded: true, IsNumbered: false);
        }
    }

    [GeneratedRegex(@"^(.+?)\s*[-:_./ ]\s*([A-Za-z][0-9]{1,2})$")]
    private static partial Regex PlateAndWell();
}
