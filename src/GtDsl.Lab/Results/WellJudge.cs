namespace GtDsl.Lab;

/// <summary>Gives a well its result, from its value and all that stands beside it. Whatever casts doubt on it leaves it without one.</summary>
internal sealed class WellJudge(Export export, Scale scale)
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
            verdict = new(well.Calls.Select(StatedBy).FirstOrDefault(call => call is not null));
        return AgreesWithCurve(well, verdict.Call)
            ? verdict
            : Verdict.Void(
                $"the Amp Status is {Format.Quote(well.AmpStatus)} but the value is {Verdict.Word(verdict.Call)}"
            );
    }

    /// <summary>As <see cref="Judge"/>, where the call may only repeat what the well is, as "Negative Control" does.</summary>
    public Verdict JudgeControl(Measurement well)
    {
        bool IsTask(string call) => ResultValue.Parse(call) is null && ControlNames.KindByName(call) is not null;
        return Judge(well with { Calls = [.. well.Calls.Where(call => !IsTask(call))] });
    }

    /// <summary>A call beside the value that says the opposite of the well's result, if there is one.</summary>
    public static PoolResult? Contradiction(Measurement well, Verdict verdict) =>
        verdict.Call == PoolResult.NoResult
            ? null
            : well
                .Calls.Select(StatedBy)
                .FirstOrDefault(call => call is not null && call != (verdict.Call ?? PoolResult.Negative));

    /// <summary>A word that we don't know gives no result: it may be "Retest" or "IC failed".</summary>
    private static PoolResult? StatedBy(string call) =>
        ResultValue.Parse(call) switch
        {
            { Kind: ValueKind.Blank } => null,
            { Kind: ValueKind.Positive } or { IsBit: true, Number: 1 } => PoolResult.Positive,
            { Kind: ValueKind.Negative } or { IsBit: true, Number: 0 } => PoolResult.Negative,
            _ => PoolResult.NoResult,
        };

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
