using static GtDsl.Format;

namespace GtDsl;

/// <summary>
/// The weak and strong converses of the linear regime: at a fixed prevalence, exact recovery takes about a test for each item.
/// </summary>
internal static class LinearConverse
{
    /// <summary>It bears on a declaration whose defectives are so many that the sublinear threshold has passed n.</summary>
    public static Finding? Check(Setting setting)
    {
        bool isDense = SublinearTheory.UnconstrainedThreshold(setting.Items, setting.Defectives) > setting.Items;
        if (!isDense || setting.Tests >= setting.Items - 1)
            return null;

        string message =
            $"{setting.Population} are a prevalence of {Real((double)setting.Defectives / setting.Items)}. At a fixed prevalence, "
            + "as n grows, exact recovery with fewer than n − 1 tests keeps some chance of error (the weak converse), "
            + $"and with any fixed share fewer than n it fails (the strong converse), but {setting.TestCount}; "
            + "allow some errors with [LinearRegime], or test each item alone";
        return new(Fault.Converse, setting.Budget, message) { YieldsToForecast = true };
    }
}
