namespace GtDsl.Lab;

/// <summary>The sheets of an Excel workbook, and which of them the user means.</summary>
internal sealed class Workbook
{
    private const int MostSheets = 1_000;

    private readonly List<Tab> _tabs;

    public Workbook(byte[] bytes, bool holdsResults = false)
    {
        List<Tab> tabs = Archive.Guard("a workbook", () =>
            Archive.Recognises(bytes) ? new XlsxReader(new(bytes)).Tabs : XlsReader.Tabs(bytes)
        );
        _tabs = [.. tabs.Select(tab => tab with { HoldsResults = holdsResults })];
        if (_tabs.Count > MostSheets)
            throw new FileContentException(0, $"The workbook is past the limit of {Format.Count(MostSheets)} sheets");
    }

    public IEnumerable<Tab> VisibleTabs => _tabs.Where(tab => !tab.IsHidden);

    public static bool Recognises(byte[] bytes) => Archive.Recognises(bytes) || CompoundFile.Recognises(bytes);

    /// <summary>The sheet of this name, unless it is hidden.</summary>
    public Tab? Visible(string name) => _tabs.Find(tab => !tab.IsHidden && Cell.Is(tab.Name, name));

    /// <summary>The sheet that was asked for, or else the only one that shows anything. A hidden one is read only by name.</summary>
    public Sheet Choose(string? asked)
    {
        if (asked is not null && _tabs.Find(tab => Cell.Is(tab.Name, asked)) is { } named)
        {
            Sheet sheet = named.Read();
            return sheet.Rows.Count > 0
                ? sheet
                : throw new FileContentException(0, $"The sheet {Format.Quote(named.Name)} is empty");
        }

        // One sheet's name serves a command's two files, so a workbook with a single sheet takes no notice of it.
        Tab[] filled = [.. _tabs.Where(tab => !tab.IsEmpty())];
        Tab[] shown = [.. filled.Where(tab => !tab.IsHidden)];
        if (shown is [Tab only])
            return only.Read();
        if (filled.Length == 0)
            return new([]);

        string[] names = [.. (shown.Length > 0 ? shown : filled).Select(tab => tab.Name)];
        string found = shown.Length > 0 ? "has the sheets" : "shows nothing, but has the hidden sheets";
        throw new FileContentException(0, $"The workbook {found} {Format.Some(names)}").Asking(
            ReadOption.Sheet,
            $"; name one with {ReadOption.Sheet}",
            names
        );
    }
}
