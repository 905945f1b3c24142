using System.IO.Compression;
using System.Security;
using System.Text.Json;

namespace GtDsl.Cli.Tests;

internal sealed record Outcome(int Code, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public string[] List(string name) =>
        [.. Json.GetProperty(name).EnumerateArray().Select(element => element.GetString())];
}

/// <summary>A folder to run the tool in.</summary>
internal sealed class Lab : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>Arguments are split at spaces, and one that starts with ~ is a file in the folder.</summary>
    public string[] Arguments(string line, params string[] more) =>
        [
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word[0] == '~' ? Folder[word[1..]] : word),
            .. more,
        ];

    public Outcome Run(string line, params string[] more)
    {
        StringWriter output = new() { NewLine = "\n" },
            error = new();
        return new(
            Tool.Run(Arguments(line, more), new(output, error, false, false)),
            output.ToString(),
            error.ToString()
        );
    }

    public string Read(string name) => File.ReadAllText(Folder[name]);

    /// <summary>The least that is a workbook, with a sheet for each text of comma-separated lines.</summary>
    public void WriteWorkbook(string name, params string[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using ZipArchive zip = ZipFile.Open(Folder[name], ZipArchiveMode.Create);
        void Part(string path, string xml)
        {
            using StreamWriter writer = new(zip.CreateEntry(path).Open());
            writer.Write(xml);
        }

        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(1, sheets.Length).Select(xml));
        static string Cell(string text) =>
            text.Length > 0 && text.All(c => char.IsDigit(c) || c == '.')
                ? $"<c><v>{text}</v></c>"
                : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
        Part(
            "xl/workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{Each(n => $"<sheet name='Run{n}' sheetId='{n}' r:id='s{n}'/>")}</sheets></workbook>"
        );
        Part(
            "xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(n => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")
                + "</Relationships>"
        );
        for (int n = 1; n <= sheets.Length; n++)
        {
            string rows = string.Concat(
                sheets[n - 1]
                    .Split('\n')
                    .Select((line, at) => $"<row r='{at + 1}'>{string.Concat(line.Split(',').Select(Cell))}</row>")
            );
            Part($"xl/worksheets/sheet{n}.xml", $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");
        }
    }

    public void Dispose() => Folder.Dispose();
}
