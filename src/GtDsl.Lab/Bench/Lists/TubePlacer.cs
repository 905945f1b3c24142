namespace GtDsl.Lab;

/// <summary>Puts each sample of a list in its well: the one that the list gives, or else the next of its plate.</summary>
internal sealed class TubePlacer(SampleTable table, PositionColumns columns, Plate plate)
{
    private readonly NameIndex _plates = new("plate");
    private readonly Dictionary<string, int> _filled = [];

    /// <param name="isOrderStated">Whether the user said how the plate's wells are counted.</param>
    public Place[] PlaceAll(bool isOrderStated)
    {
        if (columns.Wells is { IsNumbered: true } numbered && !isOrderStated)
        {
            throw table.Ask(
                $"The column {table.Labels(numbered.Columns)} numbers the wells, so it is ambiguous whether 2 is B1 or A2",
                BenchOption.WellOrder,
                $"; set {BenchOption.WellOrder.SetToAny()}",
                [],
                [.. BenchOption.WellOrder.Values]
            );
        }

        List<Place> places = [];
        HashSet<Place> taken = [];
        foreach (Row row in table.Body)
        {
            // Where the order of the lines is that of the wells, a line without a sample still takes up its well.
            if (!table.HasSample(row))
            {
                if (columns.Wells is null)
                    Next(row);
                continue;
            }

            Place place = columns.Wells is { } wells ? Listed(row, wells) : Next(row);
            if (!taken.Add(place))
                throw Shared(row, place);
            places.Add(place);
        }

        return [.. places];
    }

    private string? PlateName(Row row) =>
        columns.PlateOf(row) is { } name ? _plates.Names[_plates.Mention(name, row.Line)] : null;

    private Place Next(Row row)
    {
        string? name = PlateName(row);
        int index = _filled.GetValueOrDefault(name ?? "");
        _filled[name ?? ""] = index + 1;
        if (name is null)
            return plate.Across(Plate.SamplePrefix, index);
        if (index < plate.Size.Wells)
            return plate.At(name, index);

        throw AskForSize(row.Error($"The plate {Format.Quote(name)} has more than {plate.Size.Wells} lines"), size =>
            size.Wells > index
        );
    }

    private Place Listed(Row row, WellSource wells)
    {
        string name = PlateName(row) ?? Plate.SamplePrefix + "1";
        string text = wells.Text(row);
        int? number = wells.IsNumbered ? WellSource.WholeNumber(text) : null;
        (string? Plate, int Row, int Column)? well = wells.IsNumbered ? null : WellSource.Split(text);
        bool Fits(PlateSize size) =>
            well is { } known ? size.Has(known.Row, known.Column) : number >= 1 && number <= size.Wells;

        if (Fits(plate.Size))
            return well is { } at ? new(name, at.Row, at.Column, plate.Size) : plate.At(name, number!.Value - 1);

        string fault =
            $"{Format.Quote(text.Trim())} is not a well of a plate with {plate.Size.Wells}, such as {(wells.IsNumbered ? "1" : "A1")}";
        throw PlateSize.All.Any(Fits)
            ? AskForSize(row.Error(fault), Fits)
            : OfferOtherColumns(row, fault, "correct it");
    }

    private static QuestionException AskForSize(FileContentException fault, Func<PlateSize, bool> fits) =>
        fault.Asking(
            BenchOption.SourceWells,
            $"; {BenchOption.SourceWells} sets the plate's size",
            PlateSize.All.Where(fits).Select(size => Format.Plain(size.Wells))
        );

    private Exception Shared(Row row, Place place)
    {
        string fault = $"The well {Format.Quote(place.Well)} has two samples";
        if (columns.Wells is { IsHeaded: false } && table.HasHeader)
            return OfferOtherColumns(row, fault, "add a column headed 'plate'");

        int[] others = [.. table.OtherColumns.Except(columns.Wells?.Columns ?? [])];
        if (columns.NamesPlates || others.Length == 0)
            return row.Error($"{fault}; with several plates, each needs its own name in a column headed 'plate'");
        return row.Error(fault)
            .Asking(
                SampleListOption.PlateColumn,
                $"; with several plates, name their column with {SampleListOption.PlateColumn}",
                others.Select(table.Label)
            );
    }

    private QuestionException OfferOtherColumns(Row row, string fault, string remedy)
    {
        IEnumerable<string> others = table.OtherColumns.Except(columns.Wells?.Columns ?? []).Select(table.Label);
        return row.Error(fault)
            .Asking(
                SampleListOption.WellColumn,
                $"; {remedy}, or set {SampleListOption.WellColumn} to another column or to {PositionColumns.None}",
                [.. others, PositionColumns.None]
            );
    }
}
