using System.Net;

namespace GtDsl.Lab;

/// <summary>The map's sheets to tick at the bench, rack by rack.</summary>
/// <param name="bench">The layout.</param>
/// <param name="writer">Gets the HTML.</param>
/// <param name="batch">Starts each heading.</param>
/// <param name="target">A pool's well.</param>
internal sealed class TickLists(BenchLayout bench, TextWriter writer, string batch, Func<int, string> target)
{
    private const string Box = "&#9744;&#8202;";

    private readonly PoolingDesign _design = bench.Design;
    private readonly Place[] _tubes = bench.Source.Places;
    private readonly string _volume = Worklist.Number(bench.Options.Volume);

    public void Write()
    {
        bool hasPools = _design.ByItem.ColumnWeights().Max() > 1;
        string[]? lines = hasPools ? ArrayPlates.LinesOf(_design, _tubes) : null;
        foreach (IGrouping<string, int> rack in Enumerable.Range(0, _design.Items).GroupBy(item => _tubes[item].Plate))
        {
            if (lines is not null)
                WriteRowsAndColumns(rack, lines);
            WriteTubes(rack);
        }
    }

    /// <summary>For a multichannel pipette, which would draw from a tube that is to be left out.</summary>
    private void WriteRowsAndColumns(IGrouping<string, int> rack, string[] lines)
    {
        string[] leftOut = [.. WellsOf(rack.Key).Where(bench.IsLeftOut).Select(place => place.Well)];
        string removal = leftOut.Length == 0 ? "" : $" <b>First take any tube out of {string.Join(", ", leftOut)}.</b>";
        IEnumerable<string> steps = rack.SelectMany(item => _design.TestsOf(item).ToArray())
            .Distinct()
            .Order()
            .Select(pool => $"{Box} {lines[pool]} &rarr; {target(pool)}");
        WriteSheet(
            $"{rack.Key}, by rows and columns",
            $"Move {_volume} µL from every tube of the row or column to its pool well, with new tips each time, and tick it. Use this sheet or the next, not both.{removal}",
            "steps lines",
            steps
        );
    }

    private void WriteTubes(IGrouping<string, int> rack)
    {
        Dictionary<Place, int> itemAt = rack.ToDictionary(item => _tubes[item]);
        string Step(Place place)
        {
            if (!itemAt.TryGetValue(place, out int item))
                return $"<strong>{place.Well}</strong> <b><i>Not pooled: skip this well</i></b>";

            IEnumerable<string> boxes = _design
                .TestsOf(item)
                .ToArray()
                .Select(pool => $"<span>{Box}{target(pool)}</span>");
            return $"<strong>{place.Well}</strong> {WebUtility.HtmlEncode(_design.ItemName(item))} &rarr; {string.Join(" ", boxes)}";
        }

        WriteSheet(
            $"{rack.Key}, tube by tube",
            $"Move {_volume} µL from the tube to each pool well, with a new tip each time, and tick it.",
            "steps",
            WellsOf(rack.Key).Where(place => itemAt.ContainsKey(place) || bench.IsLeftOut(place)).Select(Step)
        );
    }

    /// <summary>The line to sign is at the top, since at the foot it may fall on a sheet of its own.</summary>
    private void WriteSheet(string title, string advice, string style, IEnumerable<string> steps)
    {
        writer.Write("<section><p class=\"signed\">Pipetted by: ____________________ Date: __________</p>");
        writer.Write($"<h2>{WebUtility.HtmlEncode(batch + title)}</h2><p>{advice}</p><ol class=\"{style}\">\n");
        foreach (string step in steps)
            writer.Write($"<li>{step}</li>\n");
        writer.Write("</ol></section>\n");
    }

    private IEnumerable<Place> WellsOf(string rack)
    {
        Plate plate = new(bench.Source.Size, WellOrder.Columns);
        return Enumerable.Range(0, plate.Size.Wells).Select(index => plate.At(rack, index));
    }
}
