using System.IO.Compression;
using System.Security;
using System.Text;

namespace GtDsl.Lab.Tests;

/// <summary>Files for the tests: the stored ones, which have the structure of real exports, and ones made in memory.</summary>
internal static class Files
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "Instruments");

    public static LabFile Stored(string name) => LabFile.Load(Path.Combine(Folder, name));

    public static LabFile Text(string text) => LabFile.FromBytes("file.csv", Encoding.UTF8.GetBytes(text));

    public static LabFile Zip(params IEnumerable<(string Part, string Xml)> parts)
    {
        MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string part, string xml) in parts)
            {
                using StreamWriter writer = new(zip.CreateEntry(part, CompressionLevel.Fastest).Open());
                writer.Write(xml);
            }
        }

        return LabFile.FromBytes("file.zip", bytes.ToArray());
    }

    /// <summary>A sheet's XML from comma-separated lines. A cell that starts with &lt;c is taken as XML.</summary>
    public static string SheetXml(string lines, string merges = "")
    {
        static string Cell(string text) =>
            text.StartsWith("<c", StringComparison.Ordinal)
                ? text
                : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
        IEnumerable<string> rows = lines
            .Split('\n')
            .Select(line => $"<row>{string.Concat(line.Split(',').Select(Cell))}</row>");
        IEnumerable<string> ranges = merges
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(range => $"<mergeCell ref='{range}'/>");
        return $"<worksheet><sheetData>{string.Concat(rows)}</sheetData><mergeCells>{string.Concat(ranges)}</mergeCells></worksheet>";
    }

    /// <summary>The least that is a workbook. Style 1 has the given number format.</summary>
    public static LabFile Workbook((string Name, string Xml)[] sheets, string format = "General", string settings = "")
    {
        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(0, sheets.Length).Select(xml));
        string tabs = Each(n => $"<sheet name='{sheets[n].Name}' r:id='s{n}'/>");
        string links = Each(n => $"<Relationship Id='s{n}' Target='sheet{n}.xml'/>");
        string formats = $"<numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>";
        return Zip([
            ("xl/workbook.xml", $"<workbook xmlns:r='links'><sheets>{tabs}</sheets>{settings}</workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships>{links}</Relationships>"),
            ("xl/styles.xml", $"<styleSheet>{formats}<cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, n) => ($"xl/sheet{n}.xml", sheet.Xml)),
        ]);
    }

    public static LabFile Workbook(string lines, string merges = "", string format = "General", string settings = "") =>
        Workbook([("Run", SheetXml(lines, merges))], format, settings);
}
