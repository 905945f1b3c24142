using System.Globalization;
using System.Text;

namespace GtDsl.Lab;

/// <summary>Turns one file into rows of cells, whether it is text or a workbook, and notes what it had to assume.</summary>
internal sealed class FileReader(LabFile file, ReadOptions options)
{
    private bool _assumedWestern;

    /// <summary>Old workbooks and instruments use code pages that .NET knows only once this is done.</summary>
    static FileReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>What was assumed or understood while reading, for the user to see.</summary>
    public Findings Findings { get; } = new();

    /// <summary>The file's text as rows, or the sheet that the user means, with its hidden rows and flawed cells marked.</summary>
    /// <param name="spacesDelimit">Whether spaces separate cells in text with no other delimiter.</param>
    public Sheet ReadSheet(bool spacesDelimit) =>
        Workbook.Recognises(file.Bytes)
            ? new Workbook(file.Bytes).Choose(options.Sheet)
            : new(DelimitedText.Parse(ReadText(), spacesDelimit, CancellationToken.None));

    /// <summary>The rows of a file in which every cell counts, so that an error or a formula without a value is refused.</summary>
    /// <param name="spacesDelimit">Whether spaces separate cells in text with no other delimiter.</param>
    public List<Row> ReadRows(bool spacesDelimit)
    {
        Sheet sheet = ReadSheet(spacesDelimit);
        foreach (((int line, int column), (CellFlaw flaw, string shown)) in sheet.Flaws)
        {
            if (flaw != CellFlaw.Merged)
            {
                throw new FileContentException(
                    line,
                    $"Cell {Format.Count(column + 1)} is {Sheet.Describe(flaw, shown)}"
                );
            }
        }

        return sheet.Rows;
    }

    /// <summary>Refuses names that show the assumed code page to be the wrong one.</summary>
    public void CheckNames(IEnumerable<string> names)
    {
        try
        {
            WesternNames.Check(_assumedWestern ? names : []);
        }
        catch (FileContentException error)
        {
            throw error.Asking(ReadOption.Encoding, $", or name the code page with {ReadOption.Encoding}");
        }
    }

    public string ReadText()
    {
        Encoding? codePage = options.Encoding is { } name ? CodePage(name) : null;
        (string text, bool usedCodePage) = TextFile.Decode(file.Bytes, codePage);
        _assumedWestern = usedCodePage && codePage is null;
        if (_assumedWestern)
        {
            Findings.Note(
                $"{file.Name} is not Unicode, and was read as windows-1252; if names look wrong, set {ReadOption.Encoding}."
            );
        }

        return text;
    }

    private static Encoding CodePage(string name)
    {
        try
        {
            bool isNumber = ushort.TryParse(name, CultureInfo.InvariantCulture, out ushort number) && number > 0;
            return isNumber ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new OptionException(
                $"{ReadOption.Encoding} {Format.Quote(name)} is not a known code page, such as windows-1251 or shift_jis"
            );
        }
    }
}
