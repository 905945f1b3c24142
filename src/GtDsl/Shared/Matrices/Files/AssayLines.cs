namespace GtDsl;

/// <summary>Writes and reads the lines of a design file that hold its assay.</summary>
internal sealed class AssayLines
{
    private const string Assay = "assay";
    private const string MaxCallError = "max-call-error";
    private const string CtModel = "ct-model";
    private const string PastCts = "past-cts";
    private const string Estimate = "estimate";
    private const int CtsOnALine = 12;

    private readonly List<Row> _rows = [];

    /// <summary>The words that start the lines.</summary>
    public static IReadOnlyList<string> Kinds { get; } = [Assay, MaxCallError, CtModel, PastCts];

    public static IEnumerable<string[]> Of(SavedAssay assay)
    {
        string prevalence = assay.EstimatesPrevalence ? Estimate : Text(assay.Prevalence);
        yield return [Assay, assay.Sensitivity, Text(assay.Specificity), prevalence];
        if (assay.MaxCallError is not null)
            yield return [MaxCallError, Text(assay.MaxCallError)];
        if (assay.Cts is not { } cts)
            yield break;

        string[] positives = cts.Positives is (double mean, double spread) ? [Text(mean), Text(spread)] : [];
        yield return [CtModel, Text(cts.DetectionLimit), Text(cts.CtNoise), .. positives];
        for (int first = 0; first < cts.PastCts.Count; first += CtsOnALine)
            yield return [PastCts, .. cts.PastCts.Skip(first).Take(CtsOnALine).Select(ct => Text(ct))];
    }

    /// <summary>Keeps a row if it is one of the assay's.</summary>
    public bool TryAdd(Row row)
    {
        bool isOfAssay = Kinds.Any(kind => Cell.Is(row[0], kind));
        if (isOfAssay)
            _rows.Add(row);
        return isOfAssay;
    }

    /// <summary>Null where no row was kept.</summary>
    public SavedAssay? Read()
    {
        if (_rows.Count == 0)
            return null;

        Row figures = Only(Assay) ?? throw Lost(Assay, _rows[0]);
        return ReadFigures(figures) with { MaxCallError = ReadMaxCallError(), Cts = ReadCtModel() };
    }

    private static string Text(double? figure) => figure is double number ? Format.Exact(number) : "";

    private static FileContentException Lost(string kind, Row dependent) =>
        dependent.Error($"The design file has lost the line '{kind}', which this one needs");

    private static SavedAssay ReadFigures(Row row)
    {
        string sensitivity = Cell.Number(row[1]) is double number ? Format.Exact(number) : row[1];
        double? prevalence = Cell.Number(row[3]);
        bool estimates = Cell.Is(row[3], Estimate);
        bool hasPrevalenceOrNone = row[3].Length == 0 || estimates || prevalence is > 0 and < 1;
        bool hasFigures = sensitivity.Length > 0 && hasPrevalenceOrNone && row.Length <= 4;
        return hasFigures && Cell.Number(row[2]) is double specificity and > 0 and <= 1
            ? new(sensitivity, specificity) { Prevalence = prevalence, EstimatesPrevalence = estimates }
            : throw row.Error(
                $"An assay's line has its sensitivity, its specificity and any prevalence or '{Estimate}', as in {Assay},0.95,0.99,0.02"
            );
    }

    private static double[] NumbersOf(Row row) =>
        [
            .. row
                .Cells.Skip(1)
                .Select(cell => Cell.Number(cell) ?? throw row.Error($"{Format.Quote(cell)} is not a number")),
        ];

    private double? ReadMaxCallError()
    {
        if (Only(MaxCallError) is not { } row)
            return null;
        return NumbersOf(row) is [double chance]
            ? chance
            : throw row.Error($"This line has one chance, as in {MaxCallError},0.01");
    }

    private SavedCtModel? ReadCtModel()
    {
        Row[] past = All(PastCts);
        if (Only(CtModel) is not { } row)
            return past.Length == 0 ? null : throw Lost(CtModel, past[0]);

        return NumbersOf(row) switch
        {
            [double limit, double noise, double mean, double spread] when past.Length == 0 => new(limit, noise)
            {
                Positives = (mean, spread),
            },
            [double limit, double noise] when past.Length > 0 => new(limit, noise)
            {
                PastCts = [.. past.SelectMany(NumbersOf)],
            },
            _ => throw row.Error(
                $"The Ct model's line has the detection limit and the noise, and then the positives' mean and spread unless there are lines '{PastCts}', "
                    + $"as in {CtModel},37.5,0.5,26,5"
            ),
        };
    }

    private Row[] All(string kind) => [.. _rows.Where(row => Cell.Is(row[0], kind))];

    private Row? Only(string kind) =>
        All(kind) switch
        {
            [] => null,
            [Row only] => only,
            Row[] several => throw several[1].Error($"The design file has a second line '{kind}'"),
        };
}
