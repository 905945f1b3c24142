using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Gives a well its result, from its value and all that stands beside it. Whatever casts doubt on it leaves it without one.</summary>
internal sealed partial class WellJudge(Export export, Scale scale)
{
    /// <summary>The well's result. Where its value and its call disagree, the value's.</summary>
    public Verdict Judge(Measurement well)
    {
        if (well.IsOmitted)
            return Verdict.Void("the well is omitted");
        if (well.Fault is not null)
            return Verdict.Void($"the well is flagged {Format.Quote(well.Fault)}");
        if (Array.Find(well.Calls, call => StatedBy(call) == PoolResult.NoResult) is { } doubt)
            return Verdict.Void($"the call is {Format.Quote(doubt)}");

        Verdict verdict = scale.Judge(well.Value);
        if (verdict.Call is null && !export.WasResultAskedFor)
            verdict = new(well.Calls.Select(PlainCall).FirstOrDefault(call => call is not null));
        if (verdict.Call is null && well.HasUnreadCt)
            return Verdict.Void("the well has a Ct but no call");
        return AgreesWithCurve(well, verdict.Call)
            ? verdict
            : Verdict.Void(
                $"the Amp Status is {Format.Quote(well.AmpStatus)} but the value is {Verdict.Word(verdict.Call)}"
            );
    }

    /// <summary>A call beside the value that says the opposite of the well's result, if there is one.</summary>
    public static PoolResult? Contradiction(Measurement well, Verdict verdict) =>
        verdict.Call == PoolResult.NoResult
            ? null
            : well
                .Calls.Select(StatedBy)
                .FirstOrDefault(call => call is not null && call != (verdict.Call ?? PoolResult.Negative));

    /// <summary>A call that can stand in for a blank value.</summary>
    private static PoolResult? PlainCall(string call) =>
        ResultValue.Parse(call) switch
        {
            { Kind: ValueKind.Positive } or { IsBit: true, Number: 1 } => PoolResult.Positive,
            { Kind: ValueKind.Negative } or { IsBit: true, Number: 0 } => PoolResult.Negative,
            _ => null,
        };

    /// <summary>
    /// What a call says, to compare with the value. A phrase such as "SARS-CoV-2 not detected" will do for that,
    /// but not "IC not detected". A word that we don't know gives no result: it may be "Retest".
    /// </summary>
    private static PoolResult? StatedBy(string call)
    {
        if (PlainCall(call) is PoolResult plain)
            return plain;
        if (ResultValue.Parse(call)?.Kind == ValueKind.Blank || Cell.Key(call) is "OK" or "VALID" or "PASS" or "PASSED")
            return null;
        if (TableReader.IsFault(call) || AboutAControl().IsMatch(call))
            return PoolResult.NoResult;
        if (NegativePhrase().IsMatch(call))
            return PoolResult.Negative;
        return PositivePhrase().IsMatch(call) && !Negation().IsMatch(call) ? PoolResult.Positive : PoolResult.NoResult;
    }

    [GeneratedRegex(
        @"\b(IP?C|RP|RNase ?P|internal|control|ctrl)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AboutAControl();

    [GeneratedRegex(
        @"^N$|\b(neg\.|(?<!\bno[nt][ -])negative|no(t|ne|thing)?\b.*\b(detected|amplified)|no amplification)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NegativePhrase();

    [GeneratedRegex(
        @"^[PY]$|\b(pos\.|positive|detected|amplified)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PositivePhrase();

    [GeneratedRegex(@"\b(no|not|non|none|never)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Negation();

    /// <summary>A curve with a Ct past the cutoff is negative, but one without any Ct is not to be trusted.</summary>
    private static bool AgreesWithCurve(Measurement well, PoolResult? call) =>
        ResultHeadings.Key(well.AmpStatus) switch
        {
            _ when call == PoolResult.NoResult => true,
            "" or "NA" => true,
            "NOAMP" => call != PoolResult.Positive,
            "AMP" => call == PoolResult.Positive || ResultValue.Parse(well.Value) is { Number: > 0 },
            _ => false,
        };
}
