namespace GtDsl.Lab;

/// <summary>A row for each property of <see cref="ReadOptions"/>.</summary>
internal static class ReadOption
{
    public static readonly OptionTable<ReadOptions> Table = new();

    /// <summary>The rows that apply to results and sample lists, but not to a design.</summary>
    public static readonly OptionTable<ReadOptions> Controls = new();

    public static readonly LabOption Layout = Table.Choice<DesignLayout>(
        (options, value) => options with { Layout = value },
        new(nameof(Layout), "Layout")
        {
            Summary = "How the design file lists the design, where that is ambiguous.",
            Prompt = "How does the file list the design?",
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
        }
    );

    public static readonly LabOption Sheet = Table.Text(
        (options, value) => options with { Sheet = value },
        new(nameof(Sheet), "Sheet")
        {
            Summary = "The sheet to read, in a workbook that has several.",
            Prompt = "Which sheet should be read?",
        }
    );

    public static readonly LabOption Encoding = Table.Text(
        (options, value) => options with { Encoding = value },
        new(nameof(Encoding), "Text encoding")
        {
            Summary = "The code page of files that are not Unicode. windows-1252 unless set.",
            Prompt = "Which alphabet is the file written in?",
            Unset = "Unicode or Western",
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
        }
    );

    public static readonly LabOption NegativeControls = Controls.Text(
        (options, value) => options with { NegativeControls = value },
        new(nameof(NegativeControls), "Negative controls")
        {
            Summary = "Your own names for negative controls, with commas between them.",
            Placeholder = "NAMES",
            Prompt = "What do you call your negative controls?",
            Unset = "The usual names",
            OutlastsFile = true,
        }
    );

    public static readonly LabOption PositiveControls = Controls.Text(
        (options, value) => options with { PositiveControls = value },
        new(nameof(PositiveControls), "Positive controls")
        {
            Summary = "Your own names for positive controls, with commas between them.",
            Placeholder = "NAMES",
            Prompt = "What do you call your positive controls?",
            Unset = "The usual names",
            OutlastsFile = true,
        }
    );
}
