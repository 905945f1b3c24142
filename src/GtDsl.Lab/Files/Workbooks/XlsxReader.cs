using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace GtDsl.Lab;

/// <summary>
/// Reads the sheets of an .xlsx file. ExcelDataReader 3.6 gives a blank for an error and for a formula without a value,
/// and a blank may clear a sample, so it can't serve here.
/// </summary>
internal sealed partial class XlsxReader
{
    /// <summary>For a package that lacks the link to its workbook.</summary>
    private const string UsualPart = "xl/workbook.xml";

    private readonly Archive _archive;
    private readonly List<string> _strings = [];

    /// <summary>The shared texts are read only as far as a cell needs them.</summary>
    private readonly IEnumerator<string> _unreadStrings;
    private readonly List<CellFormat> _formats;
    private readonly HashSet<string> _sheetParts = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool _countsFrom1904;
    private readonly bool _awaitsCalculation;

    public XlsxReader(Archive archive)
    {
        string workbook = PackageLinks.Of(archive, "").PartOfType("/officeDocument") ?? UsualPart;
        if (
            !archive.Has(workbook)
            || !workbook.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            || archive.Elements(workbook).Select(root => root.LocalName).First() != "workbook"
        )
        {
            throw new FileContentException(0, "The file is a zip archive, but no workbook; save it as .xlsx or CSV");
        }

        _archive = archive;
        List<PackageLink> links = PackageLinks.Of(archive, workbook);
        string folder = PackageLinks.FolderOf(workbook);
        string? PartOfType(string type) =>
            links.PartOfType(type) ?? (archive.Has($"{folder}{type}.xml") ? $"{folder}{type}.xml" : null);
        _unreadStrings = (PartOfType("sharedStrings") is { } part ? ReadStrings(part) : []).GetEnumerator();
        _formats = PartOfType("styles") is { } styles && archive.Has(styles) ? ReadFormats(styles) : [];

        ILookup<string, string> partsById = links.ToLookup(link => link.Id, link => link.Part);
        foreach (XmlReader element in archive.Elements(workbook))
        {
            if (element.LocalName == "workbookPr")
                _countsFrom1904 |= IsTrue(element["date1904"]);
            else if (element.LocalName == "calcPr")
                _awaitsCalculation = IsTrue(element["fullCalcOnLoad"]);
            else if (element.LocalName == "sheet" && ReadTab(element, partsById) is { } tab)
                Tabs.Add(tab);
        }
    }

    public List<Tab> Tabs { get; } = [];

    private static bool IsTrue(string? attribute) => attribute is "1" or "true";

    private static bool IsText(XmlReader node) =>
        node.NodeType
            is XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace;

    private static int Whole(string? text) =>
        int.Parse(text ?? "0", NumberStyles.Integer, CultureInfo.InvariantCulture);

    /// <summary>"B7" as line 7 and column 1.</summary>
    private static (int Line, int Column) Address(string reference)
    {
        const int MostLetters = 3;
        int letters = reference.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > MostLetters)
            throw new FileContentException(0, $"The workbook is damaged: {Format.Quote(reference)} is no cell");

        int column = 0;
        foreach (char letter in reference.AsSpan(0, letters))
            column = (column * 26) + (letter - 'A' + 1);
        return (Whole(reference[letters..]), column - 1);
    }

    /// <summary>A character that XML can't hold is written as _x000D_.</summary>
    private static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString())
            : text;

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    /// <summary>Null for an old macro module, which has a hidden tab but no part.</summary>
    private Tab? ReadTab(XmlReader sheet, ILookup<string, string> partsById)
    {
        string name = sheet["name"] ?? "";
        bool isHidden = sheet["state"] is not (null or "visible");

        // The link's namespace differs between the format's two editions.
        string part = "";
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                part = partsById[sheet.Value].FirstOrDefault("");
        }

        if (part.Length == 0 && isHidden)
            return null;
        if (!_sheetParts.Add(part))
            throw new FileContentException(0, "The workbook is damaged: two of its sheets have the same cells");
        return new(name, isHidden, builder => ReadSheet(part, builder));
    }

    private IEnumerable<string> ReadStrings(string part)
    {
        CellText text = new();
        foreach (XmlReader node in Archive.Nodes(_archive.Open(part)))
        {
            text.See(node);
            if (node.LocalName == "si" && (node.NodeType == XmlNodeType.EndElement || node.IsEmptyElement))
                yield return text.Take();
        }
    }

    private string SharedString(int index)
    {
        while (_strings.Count <= index && _unreadStrings.MoveNext())
            _strings.Add(_unreadStrings.Current);
        return _strings[index];
    }

    /// <summary>The number format of each cell style.</summary>
    private List<CellFormat> ReadFormats(string part)
    {
        Dictionary<int, string?> codes = [];
        List<CellFormat> formats = [];
        string section = "";
        foreach (XmlReader element in _archive.Elements(part))
        {
            if (element.Depth == 1)
            {
                section = element.LocalName;
            }
            else if (section == "numFmts" && element.LocalName == "numFmt")
            {
                codes[Whole(element["numFmtId"])] = element["formatCode"];
            }
            else if (section == "cellXfs" && element.LocalName == "xf")
            {
                int id = Whole(element["numFmtId"]);
                formats.Add(CellFormat.Of(id, codes.GetValueOrDefault(id)));
            }
        }

        return formats;
    }

    private void ReadSheet(string part, SheetBuilder sheet)
    {
        CellText text = new();
        StoredCell cell = default;
        int line = 0;
        foreach (XmlReader node in Archive.Nodes(_archive.Open(part)).TakeWhile(_ => !sheet.HasEnough))
        {
            text.See(node);
            switch (node.NodeType, node.LocalName)
            {
                case (XmlNodeType.Element, "row") when node.Depth == 2:
                    line = node["r"] is { } number ? Whole(number) : line + 1;
                    sheet.StartRow(line, IsTrue(node["hidden"]));
                    cell = new(Column: -1, Type: null, Style: 0);
                    break;
                case (XmlNodeType.Element, "c"):
                    int column = node["r"] is { } reference ? Address(reference).Column : cell.Column + 1;
                    cell = new(column, node["t"], Whole(node["s"]));
                    break;
                case (XmlNodeType.Element, "f"):
                    cell = cell with { HasFormula = true };
                    break;
                case (XmlNodeType.Element, "v"):
                    cell = cell with { HasValue = true };
                    break;
                case (XmlNodeType.EndElement, "c"):
                    AddCell(sheet, cell, text.Take());
                    break;
                case (XmlNodeType.Element, "mergeCell") when node["ref"]?.Split(':') is [string from, string to]:
                    sheet.Merge(Address(from).Line, Address(from).Column, Address(to).Line, Address(to).Column);
                    break;
            }
        }
    }

    private void AddCell(SheetBuilder sheet, StoredCell cell, string stored)
    {
        // Some programs store 0 for every formula, and ask Excel to calculate them all when it opens the file.
        bool gaveEmptyText = cell.Type == "str" && cell.HasValue;
        bool isUncalculated = stored.Length == 0 ? !gaveEmptyText : _awaitsCalculation && stored == "0";
        if (cell.HasFormula && isUncalculated)
            sheet.Add(cell.Column, Sheet.NoValue, CellFlaw.FormulaWithoutValue);
        else if (cell.Type == "e")
            sheet.Add(cell.Column, stored.StartsWith('#') ? stored : "#ERROR!", CellFlaw.Error);
        else if (stored.Length > 0)
            sheet.Add(cell.Column, sheet.OnlyCounts ? stored : Show(cell, stored));
    }

    private string Show(StoredCell cell, string stored)
    {
        CellFormat format = _formats.ElementAtOrDefault(cell.Style) ?? CellFormat.General;
        return cell.Type switch
        {
            "s" => SharedString(Whole(stored)),
            "b" => IsTrue(stored).ToString(),
            "d" when stored is ['P', ..] or ['-', 'P', ..] => format.Show(XmlConvert.ToTimeSpan(stored).TotalDays),
            "d" => format.Show(DateTime.Parse(stored, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind)),
            null or "n" when Cell.Number(stored) is double number => format.Show(number, _countsFrom1904),
            _ => stored,
        };
    }

    private readonly record struct StoredCell(
        int Column,
        string? Type,
        int Style,
        bool HasFormula = false,
        bool HasValue = false
    );

    /// <summary>Gathers a cell's value or a string's runs of text, without the phonetic guides of Japanese.</summary>
    private sealed class CellText
    {
        private readonly StringBuilder _text = new();
        private bool _inValue;
        private bool _inGuide;

        public void See(XmlReader node)
        {
            bool opens = node.NodeType == XmlNodeType.Element && !node.IsEmptyElement;
            if (node.LocalName is "v" or "t")
                _inValue = opens;
            else if (node.LocalName == "rPh")
                _inGuide = opens;
            else if (_inValue && !_inGuide && IsText(node))
                _text.Append(node.Value);
        }

        public string Take()
        {
            string text = Unescape(_text.ToString());
            _text.Clear();
            return text;
        }
    }
}
