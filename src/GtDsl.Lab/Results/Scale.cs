using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>What the cells of a column of results are, and so which of them are positive.</summary>
internal abstract partial class Scale
{
    /// <summary>No run has fewer cycles.</summary>
    private const int FewestCycles = 35;

    /// <summary>The rule, to end a sentence of the report; blank for calls.</summary>
    public abstract string Rule { get; }

    /// <summary>Whether any Ct counts as positive, however late.</summary>
    public bool LacksCutoff => this is AnyCts;

    /// <summary>Works out from the pools' cells, their heading and the options whether these are calls, Ct values or amounts.</summary>
    public static Scale Of(IReadOnlyList<Measurement> wells, string heading, ResultsOptions options)
    {
        ResultValue[] values = [.. wells.Select(Parse)];
        if (options.PositiveAbove is double threshold)
            return OfAmounts(wells, values, heading, threshold);

        // "Undetermined" beside "pos" or 1 is a missing call, not a Ct.
        bool hasCalls = values.Any(value =>
            value is { Kind: ValueKind.Positive } or { Kind: ValueKind.Number, Number: 1 }
        );
        int firstCt = Array.FindIndex(values, value =>
            value is { HasNumber: true, IsBit: false } || (value.Kind == ValueKind.NoAmplification && !hasCalls)
        );
        if (firstCt >= 0 && ResultHeadings.IsAmount(heading))
        {
            throw wells[firstCt]
                .Error($"The column {Format.Quote(heading)} holds neither calls nor Ct values")
                .Suggesting("; for amounts, give", ResultsOption.PositiveAbove.SetTo());
        }

        if (Array.FindIndex(values, value => value.Number is < 0 or > ResultsOptions.MostCycles) is >= 0 and int odd)
        {
            throw NotAResult(wells[odd], mayBeAmount: !ResultHeadings.MentionsCt(heading) && !options.PrefersCts);
        }

        // Under "Ct", a column of 0 or of dashes is no column of calls.
        bool hasNumbers = values.Any(value => value.HasNumber || value.Kind == ValueKind.NoAmplification);
        bool isHeadedCt = ResultHeadings.MentionsCt(heading) && (hasNumbers || (options.PrefersCts && !hasCalls));
        if (firstCt < 0 && !isHeadedCt)
            return new Calls(options.CtCutoff);
        if (options is { CtCutoff: null, WeighsCts: true })
            return WithoutCutoff(wells, values, options);
        if (options.CtCutoff is not double cutoff)
            throw AskForCutoff(wells[Math.Max(firstCt, 0)], "These are Ct values");

        CheckLastCycle(wells, values, cutoff);
        return new Cts(cutoff);
    }

    /// <summary>Where no pool has a Ct, as on a day when all are negative, a control may. So may a well whose call is blank.</summary>
    public static void RequireCutoff(
        IEnumerable<Measurement> pools,
        IReadOnlyList<(ControlKind Kind, Measurement Well)> controls,
        ResultsOptions options
    )
    {
        if (options.CtCutoff is not null || options.PositiveAbove is not null)
            return;

        // A negative control's Ct matters even beside a call, since it may be a contaminated one's.
        foreach ((ControlKind kind, Measurement control) in controls)
        {
            ResultValue? value = ResultValue.Parse(control.Value);
            bool isCalledClean =
                kind == ControlKind.Negative && value is { Kind: ValueKind.Negative } or { IsBit: true, Number: 0 };
            if (value is { HasNumber: true, IsBit: false } || (isCalledClean && control.HasUnreadCt))
                throw AskForCutoff(control, $"The control {control.Label} has a Ct");
        }

        IEnumerable<Measurement> wells = pools.Concat(controls.Select(control => control.Well));
        if (wells.FirstOrDefault(well => well.HasUnreadCt && well.IsBlank) is { } uncalled)
            throw AskForCutoff(uncalled, $"The well {uncalled.Label} has a Ct but no call");
    }

    public static ResultValue Parse(Measurement well) => ResultValue.Parse(well.Value) ?? throw NotAResult(well);

    /// <summary>What a cell says on this scale.</summary>
    public Verdict Judge(string cell) =>
        ResultValue.Parse(cell) switch
        {
            null or { Kind: ValueKind.NoResult or ValueKind.Error } => Verdict.Void(
                $"the file says {Format.Quote(cell)}"
            ),
            { Kind: ValueKind.Blank } => Verdict.Blank,
            { Kind: ValueKind.Positive } => Verdict.Of(isPositive: true),
            { Kind: ValueKind.Negative } => cell.Length == 1 ? Dash : Verdict.Of(isPositive: false),
            { Kind: ValueKind.NoAmplification } => NoAmplification,
            ResultValue value => JudgeNumber(value)
                ?? Verdict.Void($"{Format.Quote(cell)} may be on either side of the cutoff"),
        };

    /// <summary>The Ct in a cell, on either side of the cutoff; null for anything else, a bound too.</summary>
    public double? CtOf(string cell) => this is Cts or AnyCts && NumberIn(cell) is > 0 and double ct ? ct : null;

    public double? AmountOf(string cell) => this is Amounts ? NumberIn(cell) : null;

    /// <summary>Among numbers, a dash may mean that nothing was measured.</summary>
    protected virtual Verdict Dash => Verdict.Blank;

    /// <summary>So may "Undetermined", except among Ct values.</summary>
    protected virtual Verdict NoAmplification => Verdict.Blank;

    /// <summary>Null for a bound, such as "&gt;35", that does not settle it.</summary>
    public abstract Verdict? JudgeNumber(ResultValue value);

    public static QuestionException AskForCutoff(Measurement well, string cause) =>
        well.Error($"{cause}, and where positive ends differs from assay to assay")
            .Suggesting("; give yours with", ResultsOption.CtCutoff.SetTo());

    private static double? NumberIn(string cell) =>
        ResultValue.Parse(cell) is { Kind: ValueKind.Number } value ? value.Number : null;

    private static QuestionException NotAResult(Measurement well, bool mayBeAmount = false)
    {
        FileContentException fault = well.Error($"{Format.Quote(well.Value)} is not a result");
        Sentence advice =
            $"; expected 0/1, +/-, pos/neg, positive/negative, detected/not detected, "
            + $"a Ct from 0 to {ResultsOptions.MostCycles}, or an amount with {ResultsOption.PositiveAbove}";
        return mayBeAmount ? fault.Asking(ResultsOption.PositiveAbove, advice) : fault.Advising(advice);
    }

    /// <summary>The Ct model needs no cutoff for the Cts that it weighs, but some cells mean nothing without one.</summary>
    private static AnyCts WithoutCutoff(IReadOnlyList<Measurement> wells, ResultValue[] values, ResultsOptions options)
    {
        if (options.ControlTarget is { } control && wells.Count > 0)
            throw AskForCutoff(wells[0], $"The internal control {Format.Quote(control)} must be positive");

        int bound = Array.FindIndex(values, value => value is { HasNumber: true, Kind: not ValueKind.Number });
        if (bound >= 0)
            throw AskForCutoff(wells[bound], $"{Format.Quote(wells[bound].Value)} is only a bound on a Ct");

        double last = values.Select(value => value.Number).DefaultIfEmpty().Max();
        if (last >= FewestCycles && double.IsInteger(last))
        {
            Measurement well = wells[Array.FindIndex(values, value => value.Number == last)];
            throw AskForCutoff(
                well,
                $"A Ct of exactly {Format.Exact(last)} may be the last cycle of a well that did not amplify"
            );
        }

        return new();
    }

    /// <summary>Some software gives a well that never amplified the number of the last cycle.</summary>
    private static void CheckLastCycle(IReadOnlyList<Measurement> wells, ResultValue[] values, double cutoff)
    {
        double last = values.Select(value => value.Number).DefaultIfEmpty().Max();
        int[] atLast =
        [
            .. Enumerable.Range(0, values.Length).Where(at => values[at] == new ResultValue(ValueKind.Number, last)),
        ];
        bool marksNegativesOtherwise = values.Any(value =>
            value.Number == 0 && value.Kind is not (ValueKind.NoResult or ValueKind.Error or ValueKind.Positive)
        );
        if (
            last >= FewestCycles
            && last < cutoff
            && double.IsInteger(last)
            && atLast.Length > 1
            && !marksNegativesOtherwise
        )
        {
            throw wells[atLast[0]]
                .Error(
                    $"{Format.Count(atLast.Length, "well")} have a Ct of exactly {Format.Exact(last)} and none is higher, so that is likely the last cycle, "
                        + "and they did not amplify"
                )
                .Asking(ResultsOption.CtCutoff, $"; set {ResultsOption.CtCutoff} to {Format.Exact(last)} or less");
        }
    }

    private static Scale OfAmounts(
        IReadOnlyList<Measurement> wells,
        ResultValue[] values,
        string heading,
        double threshold
    )
    {
        if (
            ResultHeadings.MentionsCt(heading)
            && Array.FindIndex(values, value => value.HasNumber) is >= 0 and int first
        )
        {
            throw wells[first]
                .Error($"The column {Format.Quote(heading)} holds Ct values, which are lower for more")
                .Asking(ResultsOption.CtCutoff, $"; give {ResultsOption.CtCutoff}, not {ResultsOption.PositiveAbove}");
        }

        bool areCalls =
            (heading.Length == 0 || ResultHeadings.IsCall(heading))
            && values.All(value => !value.HasNumber || value.IsBit);
        if (areCalls)
            return new Calls(cutoff: null);

        // "1,250" is a thousand times more where commas group digits. Another cell, such as "0,5", may show that they don't.
        Amounts amounts = new(threshold);
        bool hasDecimalComma = wells.Any(well =>
            well.Value.Contains(',') && !well.Value.Contains('.') && !MayBeGrouped().IsMatch(well.Value)
        );
        foreach (Measurement well in wells.Where(well => !hasDecimalComma && MayBeGrouped().IsMatch(well.Value)))
        {
            if (
                amounts.Judge(well.Value).Call
                != amounts.Judge(well.Value.Replace(",", "", StringComparison.Ordinal)).Call
            )
            {
                throw well.Error(
                    $"It is ambiguous whether the comma in {Format.Quote(well.Value)} is a decimal one; write the amounts with a point"
                );
            }
        }

        return amounts;
    }

    [GeneratedRegex("^[<>= ]*[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex MayBeGrouped();

    /// <summary>Words, signs, 0 and 1. A control beside them may still have a Ct.</summary>
    private sealed class Calls(double? cutoff) : Scale
    {
        public override string Rule => "";

        protected override Verdict Dash => Verdict.Of(isPositive: false);

        public override Verdict? JudgeNumber(ResultValue value)
        {
            if (value.IsBit)
                return Verdict.Of(value.Number == 1);
            return cutoff is null ? null : new Cts(cutoff.Value).JudgeNumber(value);
        }
    }

    private sealed class Cts(double cutoff) : Scale
    {
        public override string Rule => $"; a Ct above 0 and below {Format.Exact(cutoff)} is positive";

        protected override Verdict NoAmplification => Verdict.Of(isPositive: false);

        public override Verdict? JudgeNumber(ResultValue value) =>
            value.Kind switch
            {
                ValueKind.MoreThan => value.Number >= cutoff ? Verdict.Of(isPositive: false) : null,
                ValueKind.LessThan => value.Number <= cutoff ? Verdict.Of(isPositive: true) : null,
                ValueKind.AtMost => value.Number < cutoff ? Verdict.Of(isPositive: true) : null,
                _ => Verdict.Of(value.Number > 0 && value.Number < cutoff),
            };
    }

    private sealed class AnyCts : Scale
    {
        public override string Rule => "; with no cutoff, any Ct counts as positive";

        protected override Verdict NoAmplification => Verdict.Of(isPositive: false);

        public override Verdict? JudgeNumber(ResultValue value) =>
            value.Kind == ValueKind.Number ? Verdict.Of(value.Number > 0) : null;
    }

    private sealed class Amounts(double threshold) : Scale
    {
        public override string Rule => $"; an amount above {Format.Exact(threshold)} is positive";

        public override Verdict? JudgeNumber(ResultValue value) =>
            value.Kind switch
            {
                ValueKind.MoreThan => value.Number >= threshold ? Verdict.Of(isPositive: true) : null,
                ValueKind.LessThan or ValueKind.AtMost => value.Number <= threshold
                    ? Verdict.Of(isPositive: false)
                    : null,
                _ => Verdict.Of(value.Number > threshold),
            };
    }
}
