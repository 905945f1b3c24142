namespace GtDsl.Lab;

/// <summary>Design and Analysis puts its calls on other sheets than its Cq values. An inconclusive call there voids a well here.</summary>
internal static class CallSheets
{
    private static readonly string[] Names = ["Target Call", "Well Call", "Sample Call"];

    /// <summary>The measurements, each with the calls that the other sheets give it.</summary>
    public static List<Measurement> AddTo(List<Measurement> measurements, Workbook workbook, string? sheetRead)
    {
        foreach (string name in Names.Where(name => !Cell.Is(name, sheetRead ?? "")))
        {
            if (workbook.Visible(name) is { } tab)
                measurements = Join(measurements, tab.Read().Rows);
        }

        return measurements;
    }

    private static List<Measurement> Join(List<Measurement> measurements, List<Row> rows)
    {
        int header = rows.FindIndex(row => row.Cells.Contains("Sample") && row.Cells.Contains("Call"));
        if (header < 0)
            return measurements;

        int Column(string heading) => Array.IndexOf(rows[header].Cells, heading);
        int sample = Column("Sample");
        int call = Column("Call");
        int well = Column("Well");
        int target = Column("Target");

        // A well's or a sample's call sums up all its targets, so only its doubt carries over to one of them.
        bool Applies(string text) =>
            target >= 0 || ResultValue.Parse(text)?.Kind is not (ValueKind.Positive or ValueKind.Negative);
        ILookup<(string, string, string), string> calls = rows.Skip(header + 1)
            .Where(row => row[call].Length > 0 && Applies(row[call]))
            .ToLookup(
                row =>
                    (
                        row[sample],
                        well < 0 ? "" : WellName.Parse(row[well]) ?? row[well],
                        target < 0 ? "" : row[target]
                    ),
                row => row[call]
            );
        IEnumerable<string> CallsOf(Measurement each) =>
            calls[(each.Name, well < 0 ? "" : each.Well, target < 0 ? "" : each.Target)];
        return
        [
            .. measurements.Select(each =>
                each with
                {
                    Calls = [.. each.Calls.Union(CallsOf(each).Take(Names.Length))],
                }
            ),
        ];
    }
}
