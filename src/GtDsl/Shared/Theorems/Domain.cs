using static GtDsl.Format;

namespace GtDsl;

/// <summary>The exponents θ and β at one n, and whether they lie where the theorems about exact recovery are proved.</summary>
internal static class Domain
{
    public static double Theta(SizeConstrainedRegime regime, long items) =>
        regime.Theta ?? SublinearTheory.Theta(items, regime.Defectives);

    /// <summary>β for pools of this size, or of ρ if that is less.</summary>
    public static double Beta(SizeConstrainedRegime regime, long items, long itemsPerTest = long.MaxValue) =>
        regime.Beta
        ?? SizeConstrainedTheory.Beta(items, regime.Defectives, Math.Min(itemsPerTest, regime.MaxItemsPerTest));

    public static bool Contains(Setting setting) => Check(setting) is null;

    public static Finding? Check(Setting setting)
    {
        if (
            setting is
            { Regime: SublinearRegime { Defectives: 1 }, Design.Blueprint: { IsRandom: true, IsCustom: false } }
        )
        {
            return Outside(
                nameof(SublinearRegime.Defectives),
                "One defective makes θ = 0, but the sublinear results need it above 0; "
                    + "a design with a certificate, such as [ReedSolomonDesign], finds it for certain"
            );
        }

        return setting.Regime is SizeConstrainedRegime regime
            ? CheckTheta(regime, setting.Items) ?? CheckBeta(regime, setting.Items)
            : null;
    }

    private static Finding? CheckTheta(SizeConstrainedRegime regime, long items)
    {
        double theta = Theta(regime, items);
        if (Ties.Below(theta, 1))
            return null;
        return Outside(
            regime.Theta is null ? nameof(regime.Defectives) : nameof(regime.Theta),
            $"θ = {Real(theta)}, but Theorems 3 and 4 need it below 1; use [LinearRegime]"
        );
    }

    private static Finding? CheckBeta(SizeConstrainedRegime regime, long items)
    {
        double beta = Beta(regime, items);
        if (beta is > 0 and < 1)
            return null;

        string reason =
            beta == 0
                ? "above 0; SizeConstrainedTheory.ConstantSizeThreshold covers pools of constant size"
                : "below 1: a limit of n/k or more does not bind, so use [SublinearRegime]";
        return Outside(
            regime.Beta is null ? nameof(regime.MaxItemsPerTest) : nameof(regime.Beta),
            $"β = {Real(beta)}, but Theorems 3 and 4 need it {reason}"
        );
    }

    private static Finding Outside(string argument, string reason) => new(Fault.OutsideDomain, argument, reason);
}
