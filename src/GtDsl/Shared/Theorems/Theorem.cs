namespace GtDsl;

/// <summary>
/// A result that says when a design succeeds. Each has a file of its own, which the analyzer, the hover text, the planner
/// and the charts of sweeps all ask.
/// </summary>
internal abstract class Theorem
{
    /// <summary>In the order in which their findings are reported.</summary>
    public static IReadOnlyList<Theorem> All { get; } =
    [
        new Theorem1(),
        new Theorem2(),
        new Theorem5(),
        new Theorem3(),
        new SizeConstrainedComp(),
        new BernoulliThreshold(),
        new NearConstantThreshold(),
        new NearRegularThreshold(),
    ];

    /// <summary>The results that are about this design and its decoders, and whose conditions are met; null if there are none.</summary>
    public static string? Covering(Setting setting)
    {
        if (setting.Noise is not null || PoolLimit.Check(setting) is not null)
            return null;

        Theorem[] covering = [.. All.Where(theorem => theorem.Applies(setting) && theorem.Covers(setting))];
        return covering.Length switch
        {
            0 => null,
            1 => covering[0].Name,
            _ => string.Join(" and ", covering.Select(theorem => $"{theorem.Name} for {theorem.About?.Label()}")),
        };
    }

    /// <summary>The tests that some result asks for, where no regime is declared to say which result is meant.</summary>
    public static (string Name, double Tests)? ThresholdFor(DesignParameters design, long defectives, Algorithm decoder)
    {
        Guarantee guarantee = AlgorithmTraits.Of(decoder).HeldTo;
        return All.Select(theorem => theorem.Threshold(design.Blueprint, defectives, guarantee))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>Its name in a sentence.</summary>
    public abstract string Name { get; }

    /// <summary>The one decoder that it is about; null if it is about both.</summary>
    public virtual Guarantee? About => null;

    /// <summary>Whether it is about this family, regime and decoder.</summary>
    public abstract bool Applies(Setting setting);

    /// <summary>Its demands that are not met, given that it applies.</summary>
    public abstract IEnumerable<Finding> Check(Setting setting);

    /// <summary>Whether it speaks for this design, given that it applies.</summary>
    protected virtual bool Covers(Setting setting) => !Check(setting).Any();

    /// <summary>The label and the tests of its line in a chart, if the design is of its kind.</summary>
    protected virtual (string Name, double Tests)? Threshold(Blueprint design, long defectives, Guarantee decoder) =>
        null;
}
