using System.Buffers.Binary;
using System.Globalization;
using ExcelDataReader;

namespace GtDsl.Lab;

/// <summary>
/// Reads the sheets of an .xls file. ExcelDataReader gives the values, but a blank for an error,
/// so errors are found here, in the records that Microsoft's [MS-XLS] describes.
/// </summary>
internal static class XlsReader
{
    private const int FormulaRecord = 0x0006;
    private const int EndRecord = 0x000A;
    private const int SheetRecord = 0x0085;
    private const int StringsRecord = 0x00FC;
    private const int BoolOrErrorRecord = 0x0205;
    private const int StartRecord = 0x0809;

    /// <summary>A cell's record starts with its row, column and style.</summary>
    private const int ValueAt = 6;

    // The format allows no more. Every cell up to the furthest is visited, so one stray record would cost minutes.
    private const int MostColumns = 256;
    private const int MostRows = 65_536;

    public static List<Tab> Tabs(byte[] file)
    {
        CompoundFile container = new(file);
        byte[] book = container.Read("Workbook")
            ?? container.Read("Book")
            ?? throw new FileContentException(
                0,
                "The file is no workbook, or has a password; save it as .xlsx or CSV without one"
            );
        List<int> starts = SheetStarts(book);

        List<Tab> tabs = [];
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(book));
        do
        {
            int index = tabs.Count;
            tabs.Add(
                new(reader.Name, reader.VisibleState != "visible", sheet =>
                    ReadSheet(book, index, starts[index], sheet)
                )
            );
        } while (reader.NextResult());
        return tabs;
    }

    private static void ReadSheet(byte[] book, int index, int start, SheetBuilder sheet)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(book));
        for (int skipped = 0; skipped < index; skipped++)
            reader.NextResult();
        if (reader.FieldCount > MostColumns || reader.RowCount > MostRows)
        {
            string limits = $"{MostColumns} columns and {Format.Count(MostRows)} rows";
            throw new FileContentException(0, $"The workbook is damaged: an .xls sheet has at most {limits}");
        }

        Dictionary<(int Line, int Column), string> flawed = FlawedCells(book, start);
        Dictionary<int, CellFormat> formats = [];
        for (int line = 1; !sheet.HasEnough && reader.Read(); line++)
        {
            sheet.StartRow(line, isHidden: reader.RowHeight == 0);
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (flawed.TryGetValue((line, column), out string? text))
                    sheet.Add(column, text, text == Sheet.NoValue ? CellFlaw.FormulaWithoutValue : CellFlaw.Error);
                else if (!reader.IsDBNull(column))
                    sheet.Add(column, Show(reader, column, formats));
            }
        }

        foreach (CellRange range in reader.MergeCells ?? [])
            sheet.Merge(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn);
    }

    private static string Show(IExcelDataReader reader, int column, Dictionary<int, CellFormat> formats)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out CellFormat? format))
            formats[id] = format = CellFormat.Of(id, reader.GetNumberFormatString(column));

        return reader.GetValue(column) switch
        {
            double number => format.Show(number),
            int number => format.Show(number),
            DateTime date => format.Show(date),
            object other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };
    }

    /// <summary>Where each worksheet's records start. Charts and macros have tabs too, but no cells.</summary>
    private static List<int> SheetStarts(byte[] book)
    {
        const int KindAt = 5;
        const int StringCountAt = 4;
        List<int> starts = [];
        foreach ((int type, ArraySegment<byte> data) in Records(book, 0))
        {
            if (type == SheetRecord && data[KindAt] == 0)
            {
                starts.Add(BinaryPrimitives.ReadInt32LittleEndian(data));
            }
            else if (
                type == StringsRecord
                && BinaryPrimitives.ReadUInt32LittleEndian(data[StringCountAt..]) > book.Length
            )
            {
                throw new FileContentException(0, "The workbook is damaged: it counts more texts than it can hold");
            }
        }

        return starts;
    }

    private static Dictionary<(int Line, int Column), string> FlawedCells(byte[] book, int start)
    {
        Dictionary<(int, int), string> flawed = [];
        foreach ((int type, ArraySegment<byte> data) in Records(book, start))
        {
            if (type is not (BoolOrErrorRecord or FormulaRecord))
                continue;

            // A formula's value is tagged 2 for an error, and 3 for nothing, which is all that some programs store.
            string? text = (type, data[ValueAt..].ToArray()) switch
            {
                (BoolOrErrorRecord, [byte error, 1, ..]) => ErrorText(error),
                (FormulaRecord, [2, _, byte error, _, _, _, 0xFF, 0xFF, ..]) => ErrorText(error),
                (FormulaRecord, [3, _, _, _, _, _, 0xFF, 0xFF, ..]) => Sheet.NoValue,
                _ => null,
            };
            if (text is not null)
                flawed[(Word(data, 0) + 1, Word(data, 2))] = text;
        }

        return flawed;
    }

    /// <summary>The records of the workbook's head or of one sheet, which may hold charts with a start and end of their own.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Records(byte[] book, int start)
    {
        const int HeadBytes = 4;
        int depth = 0;
        for (int at = start; at + HeadBytes <= book.Length; at += HeadBytes + Word(book, at + 2))
        {
            int type = Word(book, at);
            if (type == StartRecord)
                depth++;
            else if (type == EndRecord && --depth <= 0)
                yield break;
            else
                yield return (type, new(book, at + HeadBytes, Word(book, at + 2)));
        }

        throw new FileContentException(0, "The workbook is damaged or cut short");
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private static string ErrorText(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#ERROR!",
        };
}
