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
        .steps { columns: 3; margin: 4pt 0; padding: 0; list-style: none; font-size: 9pt; line-height: 1.2 }
        .steps li { padding: 1.2pt 0; border-bottom: 1px solid #ccc; break-inside: avoid }
        .steps strong { display: inline-block; min-width: 2.2em }
        .steps span { display: inline-block; min-width: 3em; white-space: nowrap }
        .lines { font-size: 12pt }
        .lines li { padding: 5pt 0 }
        .signed { float: right; margin: 8pt 0 0 }

        """;

    public static void Write(BenchLayout bench, TextWriter writer)
    {
        PoolingDesign design = bench.Design;
        string batch = design.Matrix.Batch.Name is { } name ? $"Batch {name}: " : "";
        string footer = $"Design {design.Fingerprint}. {bench.Description}";
        string Target(int test)
        {
            Place place = bench.Destination.Places[test];
            bool isOnlyPlate = bench.Destination.Plates.Count == 1;
            return isOnlyPlate ? place.Well : $"{Format.Plain(bench.Destination.Number(place.Plate))}:{place.Well}";
        }

        writer.Write(Head + SheetFoot(batch) + "</style></head><body>\n");
        Plates(
            writer,
            bench.Source,
            batch,
            place => bench.IsLeftOut(place) ? "Not pooled" : null,
            "Under each sample are the pool wells that it goes to. " + footer,
            item => (design.ItemName(item), string.Join(" ", design.TestsOf(item).ToArray().Select(Target)))
        );
        Plates(
            writer,
            bench.Destination,
            batch,
            place =>
                bench.Controls.FirstOrDefault(control => control.Well == place.Well) is (not null, bool isPositive)
                    ? ControlPlaces.Name(isPositive)
                    : null,
            "Report each result by the pool's name, in bold. " + footer,
            test => (design.TestName(test), Format.Count(design.ItemsIn(test).Length, "sample"))
        );
        new TickLists(bench, writer, batch, Target).Write();
        writer.Write("</body></html>\n");
    }

    /// <summary>A long list runs on to sheets with no heading. Each character is escaped, since a design file may give any name.</summary>
    private static string SheetFoot(string batch)
    {
        string escaped = string.Concat(batch.EnumerateRunes().Select(rune => $"\\{rune.Value:x6}"));
        return $"@page {{ @bottom-right {{ font: 8pt sans-serif; content: \"{escaped}\" \"sheet \" counter(page) \" of \" counter(pages) }} }}\n";
    }

    private static void Plates(
        TextWriter writer,
        Rack rack,
        string batch,
        Func<Place, string?> remark,
        string caption,
        Func<int, (string Name, string Detail)> well
    )
    {
        PlateSize size = rack.Size;
        Dictionary<Place, int> standingAt = Enumerable.Range(0, rack.Places.Length).ToDictionary(at => rack.Places[at]);
        string Content(Place place)
        {
            if (!standingAt.TryGetValue(place, out int index))
                return remark(place) is { } text ? $"<i>{text}</i>" : "";
            (string name, string detail) = well(index);
            return $"<b>{WebUtility.HtmlEncode(name)}</b><span>{detail}</span>";
        }

        foreach (string plate in rack.Plates)
        {
            writer.Write(
                $"<section><h2>{WebUtility.HtmlEncode(batch + plate)}</h2><p>{WebUtility.HtmlEncode(caption)}</p>"
            );
            writer.Write($"<table class=\"wells{size.Wells}\">\n<tr><th></th>");
            for (int column = 1; column <= size.Columns; column++)
                writer.Write($"<th>{column}</th>");
            writer.Write("</tr>\n");
            for (int row = 0; row < size.Rows; row++)
            {
                writer.Write($"<tr><th>{PlateSize.RowName(row)}</th>");
                for (int column = 0; column < size.Columns; column++)
                    writer.Write($"<td>{Content(new(plate, row, column, size))}</td>");
                writer.Write("</tr>\n");
            }

            writer.Write("</table></section>\n");
        }
    }
}
