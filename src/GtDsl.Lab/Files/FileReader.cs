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
    public List<string> Notes { get; } = [];

    /// <param name="spacesDelimit">Whether spaces separate cells in text with no other delimiter.</param>
    public List<Row> ReadRows(bool spacesDelimit) =>
        Workbook.Recognises(file.Bytes)
            ? Workbook.Read(file.Bytes, options.Sheet)
            : DelimitedText.Parse(ReadText(), spacesDelimit, CancellationToken.None);

    /// <summary>Refuses names that show the assumed code page to be the wrong one.</summary>
    public void CheckNames(IEnumerable<string> names)
    {
        if (_assumedWestern)
            TextFile.CheckWestern(names, ", or name the code page with --encoding");
    }

    private string ReadText()
    {
        Encoding? codePage = options.Encoding is { } name ? CodePage(name) : null;
        (string text, bool usedCodePage) = TextFile.Decode(file.Bytes, codePage);
        _assumedWestern = usedCodePage && codePage is null;
        if (_assumedWestern)
            Notes.Add(
                $"{file.Name} is not Unicode, and was read as windows-1252; if names look wrong, set --encoding."
            );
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
                $"--encoding {Format.Quote(name)} is not a known code page, such as windows-1251 or shift_jis."
            );
        }
    }
}
