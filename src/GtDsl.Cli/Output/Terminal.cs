using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GtDsl.Cli;

/// <summary>Where a command prints. Colour, borders and progress are for a person at a terminal; a pipe gets plain text.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool OutIsTerminal, bool ErrorIsTerminal)
{
    /// <summary>A line that may hold users' text, which can't then steer the terminal.</summary>
    public void Line(string text = "") => Out.WriteLine(Format.Printable(text));

    public void Warn(string text) => Error.WriteLine(Format.Printable(text));

    public void Warnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Warn("warning: " + warning);
    }

    public void Alarm(string text)
    {
        if (OutIsTerminal)
            RichConsole.Alarm(Format.Printable(text));
        else
            Line("!!! " + text);
    }

    public void Json(Facts facts)
    {
        using MemoryStream bytes = new();
        using (
            Utf8JsonWriter writer = new(
                bytes,
                new() { Indented = true, Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }
            )
        )
        {
            facts.ToJson().WriteTo(writer);
        }

        Out.WriteLine(System.Text.Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    public void Table(IReadOnlyList<string[]> rows)
    {
        // Borders would break words in a table that is too wide.
        string plain = Format.Table(rows);
        if (OutIsTerminal && plain.Split('\n').Max(line => line.Length) + rows[0].Length + 3 <= RichConsole.Width)
            RichConsole.Table(rows);
        else
            Out.WriteLine(plain);
    }

    /// <summary>Rows in any format; in JSON, as an array of this name.</summary>
    public void Print(OutputFormat format, string name, IReadOnlyList<Facts> rows)
    {
        if (format == OutputFormat.Json)
        {
            Json(new() { { name, rows } });
        }
        else if (format == OutputFormat.Csv)
        {
            foreach (IEnumerable<string> cells in rows.Select(row => row.CsvCells()).Prepend(rows[0].CsvHeader()))
                Out.WriteLine(Cell.Line(cells));
        }
        else
        {
            Table([rows[0].Headings(), .. rows.Select(row => row.Readable())]);
        }
    }

    /// <summary>One record in any format, with notes for a person. CSV has no place for those, so they go to standard error.</summary>
    public void Print(OutputFormat format, List<string> notes, Facts facts)
    {
        if (format == OutputFormat.Json)
        {
            Json([.. facts, ("notes", notes)]);
        }
        else if (format == OutputFormat.Csv)
        {
            notes.ForEach(Warn);
            Print(format, "", [facts]);
        }
        else
        {
            notes.ForEach(Line);
            Table([
                .. facts
                    .Headings()
                    .Zip(facts.Readable(), (name, value) => new[] { name, value })
                    .Where(row => row[1] != "-"),
            ]);
        }
    }

    public T WithProgress<T>(Func<IProgress<double>?, T> work) =>
        ErrorIsTerminal ? RichConsole.WithProgress(Error, work) : work(null);
}
