using System.Globalization;
using System.Reflection;

namespace GtDsl.Lab;

/// <summary>What a report needs, besides its calls, to be signed and filed.</summary>
/// <param name="report">The report.</param>
/// <param name="operatorName">Who decoded the batch, if that is known.</param>
/// <param name="time">When.</param>
internal sealed class ReportRecord(DecodeReport report, string? operatorName, DateTimeOffset time)
{
    public static string Version { get; } =
        typeof(ReportRecord)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    public string? Operator => string.IsNullOrWhiteSpace(operatorName) ? null : operatorName.Trim();

    public DateTimeOffset Time => time;

    public IEnumerable<(string Label, string Value)> Facts =>
        [
            ("Batch", Design.Matrix.Batch.Name ?? "not named"),
            ("Decoded", time.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture)),
            ("Operator", Operator ?? "not given"),
            ("Software", $"GtDsl {Version}, which is not a validated diagnostic device"),
            ("Method", Method),
            .. FilesOf(report).Select(file => (file.Role, $"{file.Stamp.Name}, SHA-256 {file.Stamp.Sha256}")),
        ];

    private PoolingDesign Design => report.Readout.Design;

    private string Method
    {
        get
        {
            int largest = Design.ByItem.ColumnWeights().Max();
            return largest == 1
                ? "Each sample was tested alone."
                : $"Samples were pooled: {Format.Count(Design.Items, "sample")} in {Format.Count(Design.Tests, "pool")} of up to {Format.Count(largest)}. "
                    + "Pooling dilutes, so a weak positive may be missed.";
        }
    }

    public static IEnumerable<(string Role, FileStamp Stamp)> FilesOf(DecodeReport report)
    {
        if (report.Readout.DesignFile is { } design)
            yield return ("Design", design);
        foreach (FileStamp results in report.Readout.Files)
            yield return ("Results", results);
        foreach (FileStamp retests in report.Retests?.Files ?? [])
            yield return ("Retests", retests);
    }

    /// <summary>For each pool, the Cts or the amounts of its wells; blank where it has none.</summary>
    public static string[] ValuesOf(Readout readout)
    {
        ILookup<int, WellReading> wells = readout.Wells.ToLookup(well => well.Index);
        return [.. Enumerable.Range(0, readout.Design.Tests).Select(pool => Values(wells[pool]))];
    }

    /// <summary>Each retested sample, with its results in order and their Cts.</summary>
    public static IEnumerable<(string Name, string Results)> RetestsOf(DecodeReport report)
    {
        if (report.Retests is not { } retests)
            yield break;

        ILookup<int, WellReading> wells = retests.Wells.ToLookup(well => well.Index);
        foreach (int item in retests.Results.Keys)
        {
            string results = string.Join(", then ", retests.ResultsOf(item).Select(Word));
            string values = Values(wells[item]);
            yield return (report.Readout.Design.ItemName(item), values.Length == 0 ? results : $"{results} ({values})");
        }
    }

    public static string Word(PoolResult result) => result == PoolResult.NoResult ? "no result" : Spelling.Of(result);

    private static string Values(IEnumerable<WellReading> wells)
    {
        static string? Value(WellReading well) =>
            well switch
            {
                { Ct: double ct } => "Ct " + ct.ToString("0.0##", CultureInfo.InvariantCulture),
                { Amount: double amount } => Format.Exact(amount),
                _ => null,
            };
        return string.Join(", ", wells.Select(Value).OfType<string>());
    }
}
