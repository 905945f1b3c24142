namespace GtDsl.Generators;

/// <summary>Reads a regime attribute.</summary>
internal static class RegimeReader
{
    private const string Defectives = nameof(SublinearRegime.Defectives);

    /// <summary>Null, with an error reported, where a parameter is missing or out of range.</summary>
    public static Regime? Read(AttributeSite site, DeclarationReader reader)
    {
        int? defectives = site.Get<int>(Defectives),
            limit = site.Get<int>(nameof(SizeConstrainedRegime.MaxItemsPerTest));
        double? prevalence = site.Get<double>(nameof(LinearRegime.Prevalence));
        double target = site.Get<double>(nameof(SublinearRegime.MaxErrorProbability)) ?? Regime.DefaultTarget;
        Regime? regime = site.Name switch
        {
            nameof(SublinearRegime) when reader.Require(site, (Defectives, defectives.HasValue)) => new SublinearRegime(
                defectives!.Value,
                target
            ),
            nameof(LinearRegime) when reader.Require(site, (nameof(LinearRegime.Prevalence), prevalence.HasValue)) =>
                new LinearRegime(prevalence!.Value)
                {
                    MaxFalseNegativeRate = site.Get<double>(nameof(LinearRegime.MaxFalseNegativeRate)),
                    MaxFalsePositivesPerDefective = site.Get<double>(
                        nameof(LinearRegime.MaxFalsePositivesPerDefective)
                    ),
                    UseExactLimit = site.Get<bool>(nameof(LinearRegime.UseExactLimit)) ?? false,
                },
            nameof(SizeConstrainedRegime)
                when reader.Require(
                    site,
                    (Defectives, defectives.HasValue),
                    (nameof(SizeConstrainedRegime.MaxItemsPerTest), limit.HasValue)
                ) => new SizeConstrainedRegime(defectives!.Value, limit!.Value, target)
            {
                Theta = site.Get<double>(nameof(SizeConstrainedRegime.Theta)),
                Beta = site.Get<double>(nameof(SizeConstrainedRegime.Beta)),
            },
            _ => null,
        };

        // A file's number of items is not known yet, so k is held against it later.
        Problem? problem = regime?.Check(
            reader.DesignSite?.Get<int>(MemberNames.Items) is int items and > 0 ? items : Limits.Items
        );
        reader.Report(site, problem);
        return problem is null ? regime : null;
    }
}
