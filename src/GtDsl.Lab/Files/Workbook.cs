using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace GtDsl.Lab;

/// <summary>Reads a sheet of an Excel workbook into the rows that a text file gives.</summary>
internal static class Workbook
{
    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Row> Read(byte[] bytes, string? sheet)
    {
        List<(string Name, List<Row> Rows)> sheets;
        try
        {
            sheets = ReadSheets(bytes);
        }
        catch (Exception error) when (error is not (FileContentException or OutOfMemoryException))
        {
            // A damaged workbook surfaces as almost any exception of the zip, XML and Excel readers.
            throw new FileContentException(
                0,
                $"The file can't be read as a workbook: {error.Message.TrimEnd('.')}",
                error
            );
        }

        if (sheets.Count == 0)
            return [];
        int chosen =
            sheets.Count == 1 && sheet is null
                ? 0
                : sheets.FindIndex(candidate => Cell.Is(candidate.Name, sheet ?? ""));

        // One --sheet serves a command's two files, so a workbook with a single sheet takes no notice of it.
        return chosen >= 0 || sheets.Count == 1
            ? Row.WithoutMargin(sheets[Math.Max(chosen, 0)].Rows)
            : throw new FileContentException(
                0,
                $"The workbook has the sheets {Format.Some([.. sheets.Select(candidate => candidate.Name)])}; name one with --sheet"
            );
    }

    private static List<(string Name, List<Row> Rows)> ReadSheets(byte[] bytes)
    {
        if (bytes[0] == 'P')
        {
            using ZipArchive zip = new(new MemoryStream(bytes));
            if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.FileBytes)
            {
                throw new FileContentException(
                    0,
                    $"Unpacked, the workbook is past the limit of {Format.Count(Limits.FileBytes)} bytes"
                );
            }
        }

        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<(string, List<Row>)> sheets = [];
        double cellsLeft = Limits.FileBytes / 2;
        do
        {
            if ((cellsLeft -= (double)reader.RowCount * Math.Max(1, reader.FieldCount)) < 0)
            {
                throw new FileContentException(
                    0,
                    $"The workbook is past the limit of {Format.Count(Limits.FileBytes / 2)} cells"
                );
            }

            List<Row> rows = [];
            for (int line = 1; reader.Read(); line++)
            {
                Row.Append(
                    rows,
                    line,
                    [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))]
                );
            }

            if (rows.Count > 0)
                sheets.Add((reader.Name, rows));
        } while (reader.NextResult());
        return sheets;
    }

    /// <summary>An error such as #N/A reads as blank.</summary>
    private static string Text(IExcelDataReader reader, int column) =>
        Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture)?.Trim() ?? "";
}
