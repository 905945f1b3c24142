using System.Text;
using System.Text.Json.Serialization;
using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>The fields of the Ct model, as they were typed. The Plan and Decode steps both have them.</summary>
internal record CtForm
{
    public bool UsesCts { get; init; }

    public string? DetectionLimit { get; init; }

    public string? MeanCt { get; init; }

    public string? CtSpread { get; init; }

    public string? CtNoise { get; init; }

    /// <summary>Pasted text. It stands in for the mean and the spread.</summary>
    public string? PastCts { get; init; }

    /// <summary>It stands in for the pasted text. Null is sent too, so that a form that is filled in drops its file.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public Upload? PastCtsFile { get; init; }

    /// <summary>What was understood of the past Cts, where they are used.</summary>
    public string[] PastCtsNotes() => UsesCts && ReadPastCts() is { } past ? [past.Note] : [];

    /// <summary>Null where Cts are not used.</summary>
    public CtAssay? ReadCts()
    {
        if (!UsesCts)
            return null;

        double limit = Cycles("The detection limit", DetectionLimit);
        double noise = Cycles("The scatter between wells", CtNoise);
        if (ReadPastCts() is { } past)
        {
            Refuse(CtAssay.Check(limit, CtAssay.LowestCt, ctSpread: 1, noise));
            return CtAssay.FromPastCts(limit, past.Values, noise);
        }

        double mean = Cycles("The positives' mean Ct", MeanCt);
        double spread = Cycles("The positives' spread", CtSpread);
        Refuse(CtAssay.Check(limit, mean, spread, noise));
        return new(limit, mean, spread, noise);
    }

    private static double Cycles(string label, string? text) =>
        Cell.Number(text ?? "") ?? throw new RefusalException($"{label} is needed, as a number of cycles.");

    private static void Refuse(Problem? problem)
    {
        if (problem is null)
            return;

        string label = problem.Parameter switch
        {
            nameof(DetectionLimit) => "The detection limit",
            nameof(MeanCt) => "The positives' mean Ct",
            nameof(CtSpread) => "The positives' spread",
            _ => "The scatter between wells",
        };
        throw new RefusalException($"{label}{problem.Message[problem.Parameter.Length..]}.");
    }

    private PastCts? ReadPastCts()
    {
        if (PastCtsFile is { } upload)
        {
            return Refusals.About([Subject.PastCts], () =>
                Lab.PastCts.Read(upload.File.Open(), Answers.OfResults(upload.Answers, new()))
            );
        }

        return string.IsNullOrWhiteSpace(PastCts)
            ? null
            : Lab.PastCts.Read(LabFile.FromBytes("Past positives", Encoding.UTF8.GetBytes(PastCts)));
    }
}
