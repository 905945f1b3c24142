using static GtDsl.Format;

namespace GtDsl;

/// <summary>Theorem 1: DD recovers k = n^θ defectives on the block design with s = n ln 2 / k and r above log₂ max(k, n/k).</summary>
internal sealed class Theorem1 : Theorem
{
    /// <summary>Pools within this share of the theorem's size count as its own.</summary>
    private const double Slack = 0.1;

    public override string Name => "Theorem 1";

    public override Guarantee? About => Guarantee.DD;

    /// <summary>The s that count as the theorem's: those near it, and it rounded either way.</summary>
    public static (long Least, long Most) PoolSizes(long items, long defectives)
    {
        double ideal = SublinearTheory.ItemsPerTest(items, defectives);
        double least = Math.Min(Math.Floor(ideal), Math.Ceiling((1 - Slack) * ideal));
        double most = Math.Max(Math.Ceiling(ideal), Math.Floor((1 + Slack) * ideal));
        return ((long)Math.Max(1, least), (long)most);
    }

    public override bool Applies(Setting setting) =>
        setting is { Regime: SublinearRegime, Block: not null, Strongest: Guarantee.DD } && Domain.Contains(setting);

    public override IEnumerable<Finding> Check(Setting setting)
    {
        DoublyRegularBlueprint design = setting.Block!;
        long defectives = setting.Defectives;
        Remedy enough = new(SublinearTheory.LeastTestsPerItem(design.Items, defectives));
        if (design.TestsPerItem < enough.TestsPerItem)
        {
            double bound = Math.Log(Math.Max(defectives, (double)design.Items / defectives), 2);
            string message =
                $"Theorem 1 has DD succeed as n grows only for TestsPerItem above log2 max(k, n/k) = {Real(bound)}, "
                + $"for {setting.Population}, but it is {design.TestsPerItem}; {enough} meets it";
            yield return new(Fault.Theorem1Rounds, ParameterNames.TestsPerItem, message, enough)
            {
                YieldsToTrials = setting.PropagatesBeliefs,
            };
        }

        (long least, long most) = PoolSizes(design.Items, defectives);
        if (design.ItemsPerTest < least || design.ItemsPerTest > most)
        {
            double ideal = SublinearTheory.ItemsPerTest(design.Items, defectives);
            Remedy rounded = new(ItemsPerTest: Math.Max(1, (long)Math.Round(ideal)));
            string message =
                $"Theorem 1 is about pools of n ln 2 / k = {Real(ideal)} items ({Count(least)} to {Count(most)} will do), "
                + $"but ItemsPerTest is {Count(design.ItemsPerTest)}; {rounded} meets it";
            yield return new(Fault.Theorem1PoolSize, ParameterNames.ItemsPerTest, message, rounded);
        }
    }

    protected override (string Name, double Tests)? Threshold(Blueprint design, long defectives, Guarantee decoder)
    {
        (long least, long most) = PoolSizes(design.Items, defectives);
        bool isOurs =
            design is DoublyRegularBlueprint { ItemsPerTest: > 1 and long size } && size >= least && size <= most;
        if (!isOurs || decoder != About)
            return null;
        return (Name, SublinearTheory.NearConstantThreshold(design.Items, defectives, Algorithm.DD));
    }
}
