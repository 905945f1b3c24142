namespace GtDsl;

/// <summary>Theorem 4: with pools of at most ρ items, every design fails below so many times n/ρ tests.</summary>
internal sealed class Theorem4 : Converse
{
    protected override Bound? For(Setting setting)
    {
        if (setting.Regime is not SizeConstrainedRegime regime || !Domain.Contains(setting))
            return null;

        // The theorem is about pools that grow with n. A near-regular design is for pools that don't, which need fewer tests.
        if (setting.Design?.Family == DesignFamily.NearRegular)
            return null;

        double theta = Domain.Theta(regime, setting.Items);
        if (theta == 0)
            return null;

        // The bound n / (ρ (1 − β)) is least at ρ = n / (e k). Past that it would ask more tests of a looser limit: the theorem
        // needs ρ far below n/k, and says nothing there.
        if (regime.Beta is null && regime.MaxItemsPerTest > setting.Items / (Math.E * regime.Defectives))
            return null;

        double rounds = SizeConstrainedTheory.ConverseTestsPerItem(theta, Domain.Beta(regime, setting.Items));
        return new(
            rounds * setting.Items / regime.MaxItemsPerTest,
            $"Theorem 4's {Format.Real(rounds)} n/ρ, under which every design with such pools"
        );
    }
}
