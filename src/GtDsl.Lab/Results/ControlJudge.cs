using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Says whether each control passed. One that could not be judged has not.</summary>
internal sealed partial class ControlJudge(Export export, Scale scale, ControlPolicy policy)
{
    private readonly WellJudge _judge = new(export, scale);

    public ControlWell Judge(ControlKind kind, Measurement well)
    {
        (bool? passed, string? shows) = policy == ControlPolicy.Ignore ? (null, null) : Check(kind, well);
        return new(well, export.FileName, kind, passed) { Shows = shows, Ct = scale.CtOf(well.Value) };
    }

    /// <summary>The outcome, and what the well shows; no words where nothing is expected of it.</summary>
    private (bool? Passed, string? Shows) Check(ControlKind kind, Measurement well)
    {
        string?[] remarks = [well.Fault, well.Value, .. well.Calls];
        if (
            Array.Find(remarks, remark =>
                remark is not null && Failure().IsMatch(remark) && !InternalControl().IsMatch(remark)
            ) is
            { } mark
        )
        {
            return (false, $"marked {Format.Quote(mark)}");
        }

        if (kind == ControlKind.Other)
        {
            return (
                null,
                ControlNames.IsStandard(well.Role) || ControlNames.IsStandard(well.Name) ? null : "of no known kind"
            );
        }

        if (well.IsUnanalysed)
            return (null, "in a run that was not analysed");

        PoolResult? result = ResultOf(kind, well);
        bool fails = (result == PoolResult.Positive) != (kind == ControlKind.Positive);
        if (well.IsOmitted && !(fails && export.Instrument is { ExcludesFailures: true }))
            return (null, fails ? $"omitted, and {Verdict.Word(result)}" : "omitted");
        return (!fails && result == PoolResult.NoResult ? null : !fails, Verdict.Word(result));
    }

    /// <summary>Where the value and what stands beside it differ, whichever fails the control.</summary>
    private PoolResult? ResultOf(ControlKind kind, Measurement well)
    {
        // A call may only repeat what the well is, as "Negative Control" does.
        static bool IsTask(string call) => ResultValue.Parse(call) is null && ControlNames.Usual(call) is not null;
        well = well with { IsOmitted = false, Calls = [.. well.Calls.Where(call => !IsTask(call))] };

        Verdict verdict = _judge.Judge(well);
        PoolResult?[] readings =
        [
            verdict.Call,
            WellJudge.Contradiction(well, verdict),
            _judge.Judge(well with { Fault = null, Calls = [] }).Call,
        ];
        PoolResult failing = kind == ControlKind.Negative ? PoolResult.Positive : PoolResult.Negative;
        return readings.Contains(failing) ? failing : verdict.Call;
    }

    [GeneratedRegex(@"\bfail", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Failure();

    /// <summary>A control without a specimen is meant to lack its internal control.</summary>
    [GeneratedRegex(@"\b(IP?C|RP|RNase ?P|internal)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex InternalControl();
}
