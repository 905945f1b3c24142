using static GtDsl.Format;

namespace GtDsl;

/// <summary>Theorem 5: COMP's false-positive rate on the block design, at a constant prevalence.</summary>
internal sealed class Theorem5 : Theorem
{
    public override string Name => "Theorem 5";

    public override Guarantee? About => Guarantee.Comp;

    /// <summary>Whether the theorem's rate is above the regime's target.</summary>
    public static bool Misses(LinearRegime regime, int testsPerItem, long itemsPerTest) =>
        regime.MaxFalsePositivesPerDefective is double target
        && Ties.Exceeds(LinearTheory.FalsePositivesPerDefective(regime.Prevalence, testsPerItem, itemsPerTest), target);

    public override bool Applies(Setting setting) =>
        setting is { Regime: LinearRegime, Block: not null } && setting.Has(Guarantee.Comp);

    public override IEnumerable<Finding> Check(Setting setting)
    {
        LinearRegime regime = (LinearRegime)setting.Regime!;
        DoublyRegularBlueprint design = setting.Block!;
        if (!Misses(regime, design.TestsPerItem, design.ItemsPerTest))
            yield break;

        double named = LinearTheory.FalsePositivesPerDefective(
            regime.Prevalence,
            design.TestsPerItem,
            design.ItemsPerTest
        );
        string message =
            $"By Theorem 5, as n grows COMP names {Real(named)} sound items for each defective, "
            + $"above MaxFalsePositivesPerDefective = {Exact(regime.MaxFalsePositivesPerDefective!.Value)}";
        yield return new(Fault.Theorem5, ParameterNames.TestsPerItem, message) { NeedsPlan = true };
    }

    /// <summary>It gives a rate for every r and s, whether or not that meets the target.</summary>
    protected override bool Covers(Setting setting) => true;
}
