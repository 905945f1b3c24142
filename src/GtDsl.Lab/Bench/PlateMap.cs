using System.Net;

namespace GtDsl.Lab;

/// <summary>A page for each plate: where each sample stands and which wells it goes to, and where each pool stands.</summary>
internal static class PlateMap
{
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><title>Plate map</title><style>
        @page { size: landscape; margin: 10mm }
        body { font: 10pt sans-serif }
        section + section { break-before: page }
        h2, p { margin: 4pt 0 }
        table { border-collapse: collapse; table-layout: fixed; width: 100% }
        th:first-child { width: 2em }
        td { border: 1px solid #777; height: 5em; padding: 2px; text-align: center; font-size: 8pt; overflow-wrap: anywhere }
        .wells384 td { font-size: 4.5pt; padding: 0 }
        td span { display: block; color: #444; font-size: 90% }
        </style></head><body>

        """;

    public static void Write(BenchLayout bench, TextWriter writer)
    {
        PoolingDesign design = bench.Design;
        string footer = $"Design {design.Fingerprint}. {bench.Description}";
        bool onePlate = bench.Destination.Plates == 1;
        string Target(int test) =>
            (onePlate ? "" : Format.Plain(bench.Destination.Number(test)) + ":") + bench.Destination.Well(test);

        writer.Write(Head);
        Plates(writer, bench.Source, "Under each sample are the pool wells that it goes to. " + footer, item =>
            (design.ItemName(item), string.Join(" ", design.TestsOf(item).ToArray().Select(Target)))
        );
        Plates(writer, bench.Destination, "Report each result by the pool's name, in bold. " + footer, test =>
            (design.TestName(test), Format.Count(design.ItemsIn(test).Length, "sample"))
        );
        writer.Write("</body></html>\n");
    }

    private static void Plates(
        TextWriter writer,
        Rack rack,
        string caption,
        Func<int, (string Name, string Detail)> well
    )
    {
        Plate plate = rack.Plate;
        Dictionary<int, int> standingAt = Enumerable.Range(0, rack.Count).ToDictionary(rack.Place);
        for (int number = 1; number <= rack.Plates; number++)
        {
            writer.Write(
                $"<section><h2>{WebUtility.HtmlEncode(rack.Name(number))}</h2><p>{WebUtility.HtmlEncode(caption)}</p><table class=\"wells{plate.Wells}\">\n"
            );
            writer.Write(
                $"<tr><th></th>{string.Concat(Enumerable.Range(1, plate.Columns).Select(column => $"<th>{column}</th>"))}</tr>\n"
            );
            for (int row = 0; row < plate.Rows; row++)
            {
                IEnumerable<string> cells = Enumerable
                    .Range(0, plate.Columns)
                    .Select(column => plate.IndexAt(number, row, column))
                    .Select(place =>
                        standingAt.TryGetValue(place, out int index) && well(index) is var (name, detail)
                            ? $"<td><b>{WebUtility.HtmlEncode(name)}</b><span>{detail}</span></td>"
                            : "<td></td>"
                    );
                writer.Write($"<tr><th>{Plate.RowName(row)}</th>{string.Concat(cells)}</tr>\n");
            }

            writer.Write("</table></section>\n");
        }
    }
}
