namespace GtDsl.Generators;

/// <summary>Reads a regime attribute.</summary>
internal static class RegimeReader
{
    private const string Defectives = nameof(SublinearRegime.Defectives);
    private const string MaxItemsPerTest = nameof(SizeConstrainedRegime.MaxItemsPerTest);
    private const string Prevalence = nameof(LinearRegime.Prevalence);

    /// <summary>Null, with an error reported, where a parameter is missing or out of range.</summary>
    public static Regime? Read(AttributeSite site, DeclarationReader reader)
    {
        Regime? regime = site.Name switch
        {
            nameof(SublinearRegime) => reader.Require(site, Defectives) ? Sublinear(site) : null,
            nameof(LinearRegime) => reader.Require(site, Prevalence) ? Linear(site) : null,
            nameof(SizeConstrainedRegime) => reader.Require(site, Defectives, MaxItemsPerTest)
                ? SizeConstrained(site)
                : null,
            _ => throw new ArgumentOutOfRangeException(nameof(site), site.Name, "This is no regime."),
        };

        // A file's number of items is not known yet, so k is held against it later.
        long items = reader.DesignSite?.Get<int>(MemberNames.Items) is int declared and > 0 ? declared : Limits.Items;
        Problem? problem = regime?.Check(items);
        reader.Report(site, problem);
        return problem is null ? regime : null;
    }

    private static SublinearRegime Sublinear(AttributeSite site) => new(site.Get<int>(Defectives) ?? 0, Target(site));

    private static LinearRegime Linear(AttributeSite site) =>
        new(site.Get<double>(Prevalence) ?? 0)
        {
            MaxFalseNegativeRate = site.Get<double>(nameof(LinearRegime.MaxFalseNegativeRate)),
            MaxFalsePositivesPerDefective = site.Get<double>(nameof(LinearRegime.MaxFalsePositivesPerDefective)),
            UseExactLimit = site.Get<bool>(nameof(LinearRegime.UseExactLimit)) ?? false,
        };

    private static SizeConstrainedRegime SizeConstrained(AttributeSite site) =>
        new(site.Get<int>(Defectives) ?? 0, site.Get<int>(MaxItemsPerTest) ?? 0, Target(site))
        {
            Theta = site.Get<double>(nameof(SizeConstrainedRegime.Theta)),
            Beta = site.Get<double>(nameof(SizeConstrainedRegime.Beta)),
        };

    private static double Target(AttributeSite site) =>
        site.Get<double>(nameof(SublinearRegime.MaxErrorProbability)) ?? Regime.DefaultTarget;
}
