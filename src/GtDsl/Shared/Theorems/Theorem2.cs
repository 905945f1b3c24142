using static GtDsl.Format;

namespace GtDsl;

/// <summary>Theorem 2: a bound on DD's false-negative rate on the block design, at a constant prevalence.</summary>
internal sealed class Theorem2 : Theorem
{
    public override string Name => "Theorem 2";

    public override Guarantee? About => Guarantee.DD;

    /// <summary>Whether the bound, or the exact limit if the regime asks for that, is above the regime's target.</summary>
    public static bool Misses(LinearRegime regime, int testsPerItem, long itemsPerTest)
    {
        if (regime.MaxFalseNegativeRate is not double target)
            return false;

        double rate = regime.UseExactLimit
            ? LinearTheory.FalseNegativeLimit(regime.Prevalence, testsPerItem, itemsPerTest)
            : LinearTheory.FalseNegativeBound(regime.Prevalence, testsPerItem, itemsPerTest);
        return Ties.Exceeds(rate, target);
    }

    public override bool Applies(Setting setting) =>
        setting is { Regime: LinearRegime, Block: not null } && setting.Has(Guarantee.DD);

    public override IEnumerable<Finding> Check(Setting setting)
    {
        LinearRegime regime = (LinearRegime)setting.Regime!;
        DoublyRegularBlueprint design = setting.Block!;
        if (Misses(regime, design.TestsPerItem, design.ItemsPerTest))
        {
            yield return new(Fault.Theorem2, ParameterNames.TestsPerItem, Describe(regime, design))
            {
                NeedsPlan = true,
                YieldsToForecast = setting.BestDecoder!.GoesPastDD,
            };
        }
    }

    /// <summary>It gives a bound for every r and s, whether or not that meets the target.</summary>
    protected override bool Covers(Setting setting) => true;

    private static string Describe(LinearRegime regime, DoublyRegularBlueprint design)
    {
        double bound = Math.Min(
            1,
            LinearTheory.FalseNegativeBound(regime.Prevalence, design.TestsPerItem, design.ItemsPerTest)
        );
        double limit = LinearTheory.FalseNegativeLimit(regime.Prevalence, design.TestsPerItem, design.ItemsPerTest);
        string target = $"MaxFalseNegativeRate = {Exact(regime.MaxFalseNegativeRate!.Value)}";
        if (regime.UseExactLimit)
            return $"As n grows, DD's false-negative rate tends to {Real(limit)} (Theorem 2's bound is {Real(bound)}), above {target}";

        string hint = limit <= regime.MaxFalseNegativeRate ? ", which UseExactLimit = true would accept" : "";
        return $"Theorem 2 bounds DD's false-negative rate, as n grows, by {Real(bound)}, above {target}; "
            + $"the exact limit is {Real(limit)}{hint}";
    }
}
