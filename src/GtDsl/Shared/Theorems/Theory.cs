namespace GtDsl;

/// <summary>Holds a design to every result that applies to it.</summary>
internal static class Theory
{
    /// <summary>All that can be said without predicting the error.</summary>
    public static IEnumerable<Finding> Findings(Setting setting)
    {
        if (setting.IsIndividualTesting)
            return [];

        IEnumerable<Finding?> findings =
        [
            CheckSaving(setting),
            PoolLimit.Check(setting),
            NearRegularThreshold.CheckDecoders(setting),
        ];
        if (setting.Regime is not null && !setting.IsCertified)
            findings = findings.Concat(InRegime(setting));
        return findings.OfType<Finding>();
    }

    private static IEnumerable<Finding?> InRegime(Setting setting)
    {
        // Every other result is about error-free tests.
        if (setting.Noise is not null)
        {
            yield return CapacityBound.Check(setting);
            yield break;
        }

        yield return Domain.Check(setting);
        foreach (Theorem theorem in Theorem.All.Where(theorem => theorem.Applies(setting)))
        {
            foreach (Finding finding in theorem.Check(setting))
                yield return finding;
        }

        // The other converses are about exact recovery, which the linear regime does not ask for.
        if (setting.Regime is LinearRegime)
        {
            yield return CompRateLimit.Check(setting);
            yield break;
        }

        yield return Converse.Check(setting) ?? LinearConverse.Check(setting);
        yield return CountingBound.Check(setting);
    }

    private static Finding? CheckSaving(Setting setting)
    {
        if (setting.Tests < setting.Items)
            return null;

        string message =
            $"{setting.TestCount} is no fewer than the {Format.Count(setting.Items, "item")}: "
            + $"testing each alone (TestsPerItem = 1, ItemsPerTest = 1) is as cheap{(setting.Noise is null ? ", and exact" : "")}";
        return new(Fault.NoSaving, setting.Budget, message);
    }
}
