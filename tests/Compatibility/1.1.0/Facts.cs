using System.Collections;
using System.Text;
using GtDsl;
using GtDsl.Lab;

/// <summary>Prints one fact a line.</summary>
static class Facts
{
    public static void Print(string name, params object?[] values) =>
        Console.WriteLine($"{name}: {string.Join(' ', values.Select(Show))}");

    public static string[] LinesOf(Action<TextWriter> write)
    {
        using StringWriter writer = new();
        write(writer);
        return writer.ToString().ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }

    public static void PrintLines(string name, IEnumerable<string> lines)
    {
        Print($"{name} lines", lines.Count());
        foreach ((int index, string line) in lines.Index())
            Print($"{name} {index}", line);
    }

    /// <summary>Its file, but for the origin, which is a note for people.</summary>
    public static void PrintDesign(string name, PoolingDesign design) =>
        PrintLines(name, LinesOf(design.Write).Where(line => !line.StartsWith("origin,")));

    /// <summary>Each cell under its column's name, so that columns may be added.</summary>
    public static void PrintCells(string name, Action<TextWriter> write)
    {
        string[][] rows = [.. LinesOf(write).Select(line => line.Split(','))];
        Print($"{name} lines", rows.Length);
        for (int row = 1; row < rows.Length; row++)
        {
            foreach ((string heading, string cell) in rows[0].Zip(rows[row]))
                Print($"{name} {row} {heading}", cell);
        }
    }

    public static LabFile FileOf(string text) => LabFile.FromBytes("typed.csv", Encoding.UTF8.GetBytes(text));

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            string text => text,
            IEnumerable list => $"[{string.Join(' ', list.Cast<object>().Select(Show))}]",
            _ => $"{value}",
        };
}
