using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Says how a target ended, where it was not seen to be met.</summary>
internal static class TargetWords
{
    // Errors and targets smaller than these are written as numbers, since a percentage would round them away.
    private const double RareError = 0.002;
    private const double TinyTarget = 1e-6;

    public static string Missed(Setting setting, Target target, Forecast forecast)
    {
        string decoder = LabelOf(target);
        if (target.AsksForCertainty && forecast.ErrorProbability == 0)
            return $"{target.Property} = 0 asks for a proof, but no certificate covers {setting.Population}, though {decoder} was not seen to err";

        string opening =
            Theorem.Covering(setting) is { } theorem && setting.Regime is not LinearRegime
                ? $"{decoder} meets {theorem} here, but at {Count(setting.Items)} items it"
                : $"At {Count(setting.Items)} items {decoder}";
        string limit = target.Measure switch
        {
            Measure.WrongRuns when IsTiny(target, forecast) => $" (target {Real(target.Limit)})",
            Measure.WrongRuns => $" (target {Percent(1 - target.Limit)})",
            _ => $", above {AsWritten(target)}",
        };
        return $"{opening} {(forecast.IsLowerBound ? "will at best" : "is predicted to")} {Claim(setting, target, forecast)}{limit}";
    }

    /// <summary>The targets that were not checked or limit nothing, and a large error that has no target.</summary>
    public static IEnumerable<Finding> Notes(Assessment assessment)
    {
        Setting setting = assessment.Setting;
        foreach ((Target target, Forecast? forecast) in assessment.Unchecked())
        {
            string message =
                $"{AsWritten(target)} was not shown to be met: {WhyUnchecked(setting, target, forecast)}. "
                + "To measure it, add [Experiment(Kind = ExperimentKind.ThisMatrix)] and call Run(), or use 'gtdsl simulate'";
            yield return new(Fault.Unchecked, target.Property, message);
        }

        if (setting is { Design.Blueprint.IsCustom: true, Regime: SizeConstrainedRegime limited })
        {
            const string Property = nameof(limited.MaxItemsPerTest);
            yield return new(
                Fault.Unchecked,
                Property,
                $"{Property} was checked only against the mean pool: the compiler never runs a custom design"
            );
        }

        foreach ((string property, string reason) in Unused(setting))
            yield return new(Fault.Unchecked, property, $"{property} {reason}");

        foreach ((Target target, Forecast forecast) in assessment.UnlimitedErrors())
        {
            string message =
                $"{LabelOf(target)} is predicted to {Claim(setting, target, forecast)}, and nothing limits that; set {target.Property}";
            yield return new(Fault.UnlimitedError, nameof(LinearRegime.Prevalence), message);
        }
    }

    private static IEnumerable<(string Property, string Reason)> Unused(Setting setting)
    {
        string Reason(string why)
        {
            if (setting.HasCustomDecoder)
                return "was not checked: the compiler never runs a custom decoder. To measure it, add [Experiment] and call Run()";

            Algorithm suited = setting.Noise is null ? Algorithm.DD : Algorithm.BeliefPropagation;
            return setting.BestDecoder is { } best
                ? $"is not used: {best.Label} {why}"
                : $"is not used: no decoder is declared; add one, such as [Decoder(Algorithm.{suited})]";
        }

        if (setting is { Regime.MaxWrongRuns: not null, BestDecoder: null })
            yield return (nameof(SublinearRegime.MaxErrorProbability), Reason(""));
        if (setting is { Regime: LinearRegime { MaxFalseNegativeRate: not null }, HeldToMisses: null })
        {
            yield return (
                nameof(LinearRegime.MaxFalseNegativeRate),
                Reason("never misses a defective; declare DD to hold it to this")
            );
        }

        if (setting is { Regime: LinearRegime { MaxFalsePositivesPerDefective: not null }, HeldToFalsePositives: null })
        {
            yield return (
                nameof(LinearRegime.MaxFalsePositivesPerDefective),
                Reason("never names a sound item; declare COMP to hold it to this")
            );
        }
    }

    private static string WhyUnchecked(Setting setting, Target target, Forecast? forecast)
    {
        if (setting.Design is { Blueprint.IsCustom: true })
            return "the compiler never runs a custom design";
        if (forecast is null or { IsLowerBound: true })
            return $"this design is too large to simulate in an editor, and no formula describes {LabelOf(target)} on it";

        string figure = $"{LabelOf(target)} is predicted to {Claim(setting, target, forecast)}, {forecast.Source}";
        return target.IsMissedBy(forecast)
            ? $"{figure}, though not with exactly pn defectives, as the paper has it"
            : $"{figure}, which can't settle it";
    }

    private static string Claim(Setting setting, Target target, Forecast forecast)
    {
        double error = forecast[target.Measure].Value;
        return target.Measure switch
        {
            Measure.WrongRuns when IsTiny(target, forecast) => $"err with probability {Real(error)}",
            Measure.WrongRuns => $"recover {HoverText.AllDefectives(setting)} in {forecast.ExactRuns}",
            Measure.Missed => $"miss {Real(error)} of the defectives",
            Measure.Named => $"name {Real(error)} sound items for each defective",
            _ => throw new NotSupportedException(),
        };
    }

    private static bool IsTiny(Target target, Forecast forecast) =>
        target.Limit < TinyTarget || (forecast.ErrorProbability < RareError && target.Limit < RareError);

    private static string LabelOf(Target target) => AlgorithmTraits.Of(target.Decoder).Label;

    private static string AsWritten(Target target) => $"{target.Property} = {Exact(target.Limit)}";
}
