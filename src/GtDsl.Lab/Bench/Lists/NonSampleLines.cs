using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Finds the lines of a sample list that are no samples: controls, totals and versions.</summary>
internal sealed partial class NonSampleLines(SampleListOptions options)
{
    private readonly ControlNames _controls = new(options);

    private bool Skips => options.NonSamples == NonSamples.Skip;

    /// <summary>Takes out the totals and versions, which stand in no well.</summary>
    public List<Row> TakeRemarks(List<Row> body)
    {
        // A column may give each tube's kit, such as "Version 2". A remark starts its line, or stands alone at an end of the list.
        bool IsAlone(int column) => body.Count(row => Remark().IsMatch(row[column])) == 1;
        bool IsRemark(Row row, int at)
        {
            int column = Array.FindIndex(row.Cells, cell => Remark().IsMatch(cell));
            bool isAtAnEnd = at == 0 || at == body.Count - 1;
            return column >= 0
                && (
                    row.Cells.Take(column).All(cell => cell.Length == 0)
                    || (isAtAnEnd && body.Count > 1 && IsAlone(column))
                );
        }

        List<Row> remarks = Skips ? [.. body.Where(IsRemark)] : [];
        HashSet<Row> taken = [.. remarks];
        body.RemoveAll(taken.Contains);
        return remarks;
    }

    /// <summary>Those of a list's names that are controls, and those that may be.</summary>
    public (HashSet<string> Sure, string[] Doubtful) ControlsAmong(IReadOnlyCollection<string> names)
    {
        if (!Skips)
            return ([], []);

        // "PC 2" is a control, but "PC20417" is a barcode, and so is "PC02" in a list of such names.
        string[] usual = [.. names.Where(name => ControlNames.Usual(name) is not null && !Barcode().IsMatch(name))];
        if (2 * usual.Count(name => char.IsDigit(name[^1])) > names.Count)
            usual = [.. usual.Where(name => !char.IsDigit(name[^1]))];

        // A sample's name stands only once.
        HashSet<string> sure =
        [
            .. names.Where(name => _controls.OwnKind(name) is not null),
            .. usual
                .GroupBy(Cell.Key)
                .Where(same => same.Count() > 1 || !MayBeSample(same.Key))
                .SelectMany(same => same),
        ];
        return (sure, [.. usual.Except(sure)]);
    }

    /// <summary>A person may be called Blank, water may be what is tested, and "Control 3" may be a healthy subject.</summary>
    private static bool MayBeSample(string name) =>
        ControlNames.Usual(name) == ControlKind.Other || Labels.Words(name) is ["BLANK" or "WATER" or "HO"];

    [GeneratedRegex(
        @"^(((grand|sub)[ -]?)?totals?( (samples|tubes|count))?|sum|count|average|mean|gesamt|summe|number of (samples|tubes))\s*([:=]\s*[0-9.,%]*)?$"
            + @"|^total [0-9]+ (samples|tubes)$|^[0-9]+ (samples|tubes)( in total)?$|^#?\s*((file|format|software) )?version[\s:=]+v?[0-9]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Remark();

    /// <summary>A long number with up to three letters.</summary>
    [GeneratedRegex(@"^(?!NTC)(\P{L}*\p{L}){0,3}\P{L}*$(?<=[0-9]{3}.*)")]
    private static partial Regex Barcode();
}
