using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>Which of the lab library's options the page offers with each file, and with the bench.</summary>
internal static class Settings
{
    private static readonly LabOption[] OfListsAndResults =
    [
        .. ReadOption.Controls.Rows,
        .. ReadOption.Table.Rows.Except([ReadOption.Layout]),
    ];

    private static readonly LabOption[] OfRetests =
    [
        .. ResultsOption
            .Table.Rows.Where(row => !row.IsOnlyForPools)
            .Select(row => row with { Unset = "As for the pools" }),
    ];

    public static IReadOnlyDictionary<Subject, Setting[]> BySubject { get; } =
        new Dictionary<Subject, Setting[]>
        {
            [Subject.Design] = Of(ReadOption.Table.Rows),
            [Subject.Samples] = Of([.. SampleListOption.Table.Rows, .. OfListsAndResults]),
            [Subject.Bench] = Of(BenchOption.Table.Rows),
            [Subject.Results] = Of([.. ResultsOption.Table.Rows, .. OfListsAndResults]),
            [Subject.Retests] = Of([.. OfRetests, .. OfListsAndResults]),
            [Subject.PastCts] = Of([
                ResultsOption.Target,
                ResultsOption.ControlTarget,
                ResultsOption.ResultColumn,
                .. OfListsAndResults,
            ]),
        };

    public static Setting? Find(Subject subject, string option) =>
        Array.Find(BySubject[subject], setting => setting.Option == option);

    private static Setting[] Of(IEnumerable<LabOption> rows) => [.. rows.Select(row => new Setting(row))];
}
