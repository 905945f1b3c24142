namespace GtDsl.Web;

/// <summary>Every option that the page offers or asks about.</summary>
internal static class Settings
{
    private static readonly Setting[] OfAnyFile =
    [
        new("--sheet", "Sheet", "Which sheet should be read?"),
        new("--encoding", "Text encoding", "Which alphabet is the file written in?", "Unicode or Western")
        {
            Choices =
            [
                new("windows-1252", "Western"),
                new("windows-1250", "Central European"),
                new("windows-1251", "Cyrillic"),
                new("windows-1253", "Greek"),
                new("windows-1254", "Turkish"),
                new("windows-1255", "Hebrew"),
                new("windows-1256", "Arabic"),
                new("windows-1257", "Baltic"),
                new("windows-874", "Thai"),
                new("shift_jis", "Japanese"),
                new("gb18030", "Chinese, simplified"),
                new("big5", "Chinese, traditional"),
                new("ks_c_5601-1987", "Korean"),
            ],
        },
    ];

    private static readonly Setting Layout = new("--layout", "Layout", "How does the file list the design?")
    {
        Choices =
        [
            new("pools-as-rows", "A row for each pool"),
            new("samples-as-rows", "A row for each sample"),
            new("pool-sample-pairs", "A pool and one sample on each line"),
            new("sample-pool-pairs", "A sample and one pool on each line"),
            new("pool-then-samples", "A pool, then its samples"),
            new("sample-then-pools", "A sample, then its pools"),
            new("pool-columns", "A column for each pool"),
        ],
    };

    public static IReadOnlyDictionary<Subject, Setting[]> BySubject { get; } =
        new Dictionary<Subject, Setting[]>
        {
            [Subject.Design] = [Layout, .. OfAnyFile],
            [Subject.Samples] = [.. BenchSettings.OfSampleList, .. OfAnyFile],
            [Subject.Bench] = BenchSettings.OfBench,
            [Subject.Results] = [.. ResultSettings.OfWells, .. ResultSettings.OfPools, .. OfAnyFile],
            [Subject.Retests] =
            [
                .. ResultSettings.OfWells.Select(setting => setting with { Unset = "As for the pools" }),
                .. OfAnyFile,
            ],
        };

    public static Setting? Find(Subject subject, string option) =>
        Array.Find(BySubject[subject], setting => setting.Option == option);

    /// <summary>The name of the field that stands for an option; null if the page has none.</summary>
    public static string? LabelOf(string option) =>
        option switch
        {
            "--prevalence" => "Prevalence",
            "--sensitivity" => "Sensitivity",
            "--specificity" => "Specificity",
            "--max-call-error" => "Doubt allowed in a call",
            "--samples" => "Samples",
            _ => BySubject
                .Keys.Select(subject => Find(subject, option)?.Label)
                .FirstOrDefault(label => label is not null),
        };
}
