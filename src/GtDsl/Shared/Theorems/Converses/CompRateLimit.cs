using static GtDsl.Format;

namespace GtDsl;

/// <summary>
/// The last appendix's argument that COMP's rate can't pass ln 2 as the prevalence falls. Retesting COMP's answer would give exact
/// two-stage testing at the same rate, which an earlier converse forbids.
/// </summary>
internal static class CompRateLimit
{
    public static Finding? Check(Setting setting)
    {
        if (
            setting.Regime is not LinearRegime { MaxFalsePositivesPerDefective: double named } regime
            || !setting.Has(Guarantee.Comp)
        )
        {
            return null;
        }

        double retests = (1 + named) * regime.Prevalence * setting.Items;
        double bits = setting.Items * LinearTheory.Entropy(regime.Prevalence);
        double rate = bits / (setting.Tests + retests);
        if (rate <= Numerics.Ln2)
            return null;

        string message =
            $"If COMP met its target with {setting.TestCount}, retesting its answer would learn {Real(rate)} bits a test. "
            + $"As the prevalence falls, no design passes ln 2 = 0.693, which here is {Real((bits / Numerics.Ln2) - retests)} pools, "
            + "so another family is no way out";
        return new(Fault.CompRate, setting.Budget, message) { YieldsToForecast = true };
    }
}
