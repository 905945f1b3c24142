using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Says whether each control passed. One that could not be judged has not.</summary>
internal sealed partial class ControlJudge(Export export, Scale scale, ControlPolicy policy)
{
    private readonly WellJudge _judge = new(export, scale);

    /// <summary>
    /// The controls of the wells that were read. One of another target or run vouches for none of them, so it is listed only
    /// where it is all that the file has of its kind, and then as not checked. A failure in another run still counts.
    /// </summary>
    public List<ControlWell> JudgeAll(
        List<(ControlKind Kind, Measurement Well)> controls,
        Targets targets,
        List<WellReading> read
    )
    {
        // A table that numbers its lines under "Run" has as many runs as wells.
        string? onlyRun =
            read.Count > 1 && read.Select(well => well.Run).Distinct().ToArray() is [string run] ? run : null;
        List<ControlWell> own = [];
        List<ControlWell> foreign = [];
        foreach ((ControlKind kind, Measurement well) in controls)
        {
            ControlWell judged = Judge(kind, well);
            bool isOfOtherRun = onlyRun is not null && well.Run.Length > 0 && Cell.Key(well.Run) != Cell.Key(onlyRun);
            if (!targets.Concerns(well))
                foreign.Add(Unchecked(kind, well, $"not measured for {Format.Some(targets.Read)}"));
            else if (isOfOtherRun && judged.Passed != false)
                foreign.Add(Unchecked(kind, well, $"in another run, {Format.Quote(well.Run)}"));
            else
                own.Add(judged);
        }

        HashSet<ControlKind> lacking = [ControlKind.Negative, ControlKind.Positive];
        lacking.ExceptWith(own.Select(control => control.Kind));
        return
        [
            .. own,
            .. foreign.Where(control => lacking.Contains(control.Kind)).DistinctBy(control => control.Label),
        ];
    }

    private ControlWell Judge(ControlKind kind, Measurement well)
    {
        (bool? passed, string? shows) = policy == ControlPolicy.Ignore ? (null, null) : Check(kind, well);
        return new(well, export.FileName, kind, passed) { Shows = shows, Ct = scale.CtOf(well.Value) };
    }

    private ControlWell Unchecked(ControlKind kind, Measurement well, string why) =>
        new(well, export.FileName, kind, passed: null) { Shows = policy == ControlPolicy.Ignore ? null : why };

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
