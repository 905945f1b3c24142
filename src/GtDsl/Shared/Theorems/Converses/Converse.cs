namespace GtDsl;

/// <summary>A result that says how few tests make exact recovery fail as n grows.</summary>
internal abstract class Converse
{
    private static readonly Converse[] All = [new UnconstrainedConverse(), new BernoulliConverse(), new Theorem4()];

    /// <summary>The finding of the strongest converse that the design is below, if there is one.</summary>
    public static Finding? Check(Setting setting)
    {
        // Testing each item alone always works, so a bound above n says nothing at this n.
        Bound? strongest = All.Select(converse => converse.For(setting))
            .Where(bound => bound?.Tests <= setting.Items)
            .OrderBy(bound => bound!.Tests)
            .LastOrDefault();
        if (strongest is null || !Ties.Below(setting.Tests, strongest.Tests))
            return null;

        // It is a limit, so it must not be said of this n.
        string message =
            $"{setting.TestCount} is below {strongest.Source} fails as n grows. Read at {setting.Population}, "
            + $"that limit is {Format.Count((long)Ties.LeastAtOrAbove(strongest.Tests))} tests, which is a guide and no bound at this size";
        return new(Fault.Converse, setting.Budget, message)
        {
            YieldsToForecast = setting.Regime is not SizeConstrainedRegime { StatesExponents: true },
        };
    }

    /// <summary>Null where it does not apply.</summary>
    protected abstract Bound? For(Setting setting);

    /// <summary>The tests that a converse demands, and its name with what it is about.</summary>
    protected sealed record Bound(double Tests, string Source);
}
