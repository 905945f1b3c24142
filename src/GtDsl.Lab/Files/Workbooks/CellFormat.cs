using System.Globalization;
using ExcelNumberFormat;

namespace GtDsl.Lab;

/// <summary>
/// Shows a number as its cell does, so that a name keeps its leading zeros. A format never rounds, though:
/// a Ct of 37.96 that is shown as 38.0 is still below a cutoff of 38.
/// </summary>
internal sealed class CellFormat
{
    /// <summary>Excel's serial number for 31 December 9999.</summary>
    private const double LastDate = 2_958_465;

    /// <summary>The days between the two dates from which workbooks count.</summary>
    private const int DaysFrom1900To1904 = 1_462;

    private const string IsoDate = "yyyy-mm-dd";

    private readonly NumberFormat? _format;

    private CellFormat(string? code) =>
        _format = code is null or "General" or "@" || code.Length > Limits.CellLength ? null : new(code);

    public static CellFormat General { get; } = new(null);

    /// <param name="id">The format's number. A few stand for formats that follow the reader's country.</param>
    /// <param name="code">The format, where the workbook spells it out.</param>
    public static CellFormat Of(int id, string? code) =>
        id switch
        {
            14 or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => new(IsoDate),
            _ when code is not null => new(code),
            2 => new("0.00"),
            15 => new("d-mmm-yy"),
            16 => new("d-mmm"),
            17 => new("mmm-yy"),
            18 or 20 => new("h:mm"),
            19 or 21 or (>= 45 and <= 47) => new("h:mm:ss"),
            _ => General,
        };

    public string Show(double number, bool countsFrom1904 = false)
    {
        if (_format is not { IsValid: true } || number < 0)
            return Exact(number);
        if (_format.IsDateTimeFormat && number <= LastDate - DaysFrom1900To1904)
            return Show(DateTime.FromOADate(number + (countsFrom1904 ? DaysFrom1900To1904 : 0)));

        string shown = _format.Format(number, CultureInfo.InvariantCulture).Trim();
        bool isSameNumber = Cell.Number(shown) == number && !shown.Contains('E', StringComparison.OrdinalIgnoreCase);
        bool isCode =
            double.IsInteger(number)
            && shown.Any(char.IsAsciiDigit)
            && _format.FormatString.IndexOfAny([',', '.', '%']) < 0;
        return isSameNumber || isCode ? shown : Exact(number);
    }

    /// <summary>A date at midnight has no time, whatever the format that a program gave it.</summary>
    public string Show(DateTime date)
    {
        bool showsTime = _format?.FormatString.Contains(':', StringComparison.Ordinal) == true;
        if (_format is not { IsValid: true, IsDateTimeFormat: true } || (showsTime && date.TimeOfDay == TimeSpan.Zero))
            return date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return _format.Format(date, CultureInfo.InvariantCulture);
    }

    /// <summary>A long barcode keeps its digits, where Excel would show 1.23457E+15.</summary>
    private static string Exact(double number) =>
        double.IsInteger(number) && Math.Abs(number) < long.MaxValue
            ? Format.Plain((long)number)
            : Format.Exact(number);
}
