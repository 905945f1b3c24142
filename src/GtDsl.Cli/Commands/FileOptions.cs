using System.CommandLine;
using System.Text;

namespace GtDsl.Cli;

/// <summary>The options for reading a lab's files, and the reading that they steer.</summary>
internal sealed class FileOptions
{
    private readonly Option<DesignLayout?> _layout = Flags.Choice<DesignLayout>(
        "--layout",
        "How the design file lists the design, where that is ambiguous."
    );
    private readonly Option<string?> _encoding = Flags.Text(
        "--encoding",
        "NAME",
        "The code page of files that are not Unicode. windows-1252 unless set."
    );
    private readonly Option<string?> _sheet = Flags.Text(
        "--sheet",
        "NAME",
        "The sheet to read, in a workbook that has several."
    );
    private readonly HashSet<string> _readAsWestern = [];

    public Option[] All => [_layout, _encoding, _sheet];

    /// <summary>What was assumed or understood while reading, for the user to see.</summary>
    public List<string> Notes { get; } = [];

    public (PoolingDesign Design, bool OrdersPools) ReadDesign(ParseResult parsed, string path) =>
        InputException.Reading(path, () =>
        {
            DesignLayout asked = parsed.GetValue(_layout) ?? DesignLayout.Auto;
            DesignReading reading = new DesignReader(
                asked,
                layout => $"--layout {Flags.Name(layout)}",
                CancellationToken.None
            ).Read(ReadRows(parsed, path, spacesDelimit: true));
            CheckNames(path, reading.Matrix.GivenNames);
            PoolingDesign design = new(reading.Matrix);
            Notes.Add(
                $"Design: {design}; read as {(reading.Layout is { } layout ? Flags.Name(layout) : "a gtdsl design file")}. "
                    + $"Samples {Span(design.ItemName, design.Items)}, pools {Span(design.TestName, design.Tests)}. Fingerprint {design.Fingerprint}."
            );
            string[] untested =
            [
                .. Enumerable
                    .Range(0, design.Items)
                    .Where(item => design.TestsOf(item).IsEmpty)
                    .Select(design.ItemName),
            ];
            if (untested.Length > 0)
                Notes.Add($"In no pool, and so never cleared: {Format.Some(untested)}.");
            return (design, reading.OrdersPools);
        });

    public SampleList ReadSamples(ParseResult parsed, string path, string? column) => InputException.Reading(path, () =>
        {
            SampleList list = new(ReadRows(parsed, path, spacesDelimit: false), column);
            string[] names = list.Names;
            CheckNames(path, names);
            Notes.Add($"Samples: {Format.Count(names.Length, "name")}, {Span(item => names[item], names.Length)}.");
            return list;
        });

    public List<Row> ReadRows(ParseResult parsed, string path, bool spacesDelimit)
    {
        byte[] bytes = TextFile.ReadBytes(path);
        if (Workbook.Recognises(bytes))
            return Workbook.Read(bytes, parsed.GetValue(_sheet));

        Encoding? codePage = parsed.GetValue(_encoding) is { } name ? CodePage(name) : null;
        (string text, bool usedCodePage) = TextFile.Decode(bytes, codePage);
        if (usedCodePage && codePage is null && _readAsWestern.Add(path))
            Notes.Add($"{path} is not Unicode, and was read as windows-1252; if names look wrong, set --encoding.");
        return DelimitedText.Parse(text, spacesDelimit, CancellationToken.None);
    }

    public static string Span(Func<int, string> name, int count) =>
        $"{Format.Quote(name(0))} to {Format.Quote(name(count - 1))}";

    private void CheckNames(string path, IEnumerable<string> names) =>
        TextFile.CheckWestern(_readAsWestern.Contains(path) ? names : [], ", or name the code page with --encoding");

    private static Encoding CodePage(string name)
    {
        try
        {
            return Flags.ParseWhole(name) is long number and > 0 and < 65_536
                ? Encoding.GetEncoding((int)number)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"--encoding {Format.Quote(name)} is not a known code page, such as windows-1251 or shift_jis."
            );
        }
    }
}
