using static GtDsl.Format;

namespace GtDsl;

/// <summary>A result that asks for so many tests per item when the pools are of limited size.</summary>
internal abstract class SizeConstrainedTheorem : Theorem
{
    /// <summary>The subject of its message, such as "Theorem 3 has DD".</summary>
    protected abstract string Claim { get; }

    protected abstract string ChartLabel { get; }

    public sealed override bool Applies(Setting setting) =>
        setting is { Regime: SizeConstrainedRegime, Design: { } design }
        && setting.Strongest == About
        && IsAbout(design.Blueprint)
        && Domain.Contains(setting);

    public sealed override IEnumerable<Finding> Check(Setting setting)
    {
        SizeConstrainedRegime regime = (SizeConstrainedRegime)setting.Regime!;
        DesignParameters design = setting.Design!;
        double theta = Domain.Theta(regime, design.Items);
        double beta = Domain.Beta(regime, design.Items, design.ItemsPerTest!.Value);
        double rounds = SizeConstrainedTheory.LeastRounds(theta, beta, About!.Value);
        if (design.TestsPerItem >= rounds)
            yield break;

        string message =
            $"{Claim} succeed as n grows only from TestsPerItem = {Real(rounds)}, "
            + $"at θ = {Real(theta)} and β = {Real(beta)}, but it is {design.TestsPerItem}";
        yield return new(
            Fault.Theorem3,
            ParameterNames.TestsPerItem,
            message,
            new((int)Math.Min(rounds, int.MaxValue))
        );
    }

    /// <summary>Whether it is proved for this family.</summary>
    protected abstract bool IsAbout(Blueprint design);

    /// <summary>A block design whose pools are smaller than Theorem 1's is taken as size-constrained.</summary>
    protected sealed override (string Name, double Tests)? Threshold(
        Blueprint design,
        long defectives,
        Guarantee decoder
    )
    {
        if (design is not DoublyRegularBlueprint { ItemsPerTest: > 1 } block || decoder != About)
            return null;
        if (block.ItemsPerTest >= Theorem1.PoolSizes(block.Items, defectives).Least)
            return null;

        double theta = SublinearTheory.Theta(block.Items, defectives);
        double beta = SizeConstrainedTheory.Beta(block.Items, defectives, block.ItemsPerTest);
        return (ChartLabel, SizeConstrainedTheory.LeastRounds(theta, beta, decoder) * block.PoolsPerRound);
    }
}
