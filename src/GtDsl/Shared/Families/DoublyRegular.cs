using System.Runtime.CompilerServices;
using Names = GtDsl.ParameterNames;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>The paper's block design: <paramref name="testsPerItem"/> rounds of ⌈n/s⌉ pools whose sizes differ by at most one.</summary>
    public static DesignParameters DoublyRegular(long items, int testsPerItem, long itemsPerTest) =>
        new DesignParameters(new DoublyRegularBlueprint(items, testsPerItem, itemsPerTest)).Checked();
}

/// <summary>The paper's block design: each round is a random partition of the items into pools.</summary>
internal sealed record DoublyRegularBlueprint(long Items, int TestsPerItem, long ItemsPerTest)
    : Blueprint(Items, TestsPerItem)
{
    public static Family Row { get; } =
        new(
            DesignFamily.DoublyRegular,
            [Names.Items, Names.TestsPerItem, Names.ItemsPerTest],
            values => new DoublyRegularBlueprint(values[0], (int)values[1], values[2])
        );

    public override Family Family => Row;

    public override long[] Values => [Items, TestsPerItem, ItemsPerTest];

    public RoundShape Round => RoundShape.Of(Items, ItemsPerTest);

    public override long Tests => PoolsPerRound * TestsPerItem;

    public override long PoolsPerRound => Round.Pools;

    public override long? LargestPool => Round.Largest;

    public override bool HasFixedTestsPerItem => true;

    public override bool HasExactIntruders => true;

    public override bool HasMatrixFreeTrials => true;

    public override double BuildWork => 6.0 * Items * TestsPerItem;

    public override (string Parameter, long Step, long Most) Growth => (Names.TestsPerItem, 1, Limits.TestsPerItem);

    /// <summary>Each round has a stream of its own, so more rounds extend a design and leave its pools as they are.</summary>
    [MethodImpl(Jit.Optimize)]
    public override Incidence Build(long seed)
    {
        int items = (int)Items;
        int rounds = TestsPerItem;
        int pools = (int)PoolsPerRound;
        int[] entries = new int[items * rounds];
        int[] poolOf = new int[items];
        for (int round = 0; round < rounds; round++)
        {
            DealInTurn(poolOf);
            Stream(seed, round).Shuffle(poolOf);
            for (int item = 0; item < items; item++)
                entries[(item * rounds) + round] = (round * pools) + poolOf[item];
        }

        return Incidence.WithEqualRows(rounds * pools, rounds, entries);
    }

    /// <summary>Writes each item's pool before a round is shuffled: they are dealt out in turn.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void DealInTurn(int[] poolOf)
    {
        int pools = (int)PoolsPerRound;
        for (int pool = 0; pool < pools; pool++)
            poolOf[pool] = pool;
        for (int dealt = pools; dealt < poolOf.Length; dealt *= 2)
            Array.Copy(poolOf, 0, poolOf, dealt, Math.Min(dealt, poolOf.Length - dealt));
    }

    public override ErrorModel Errors(long defectives) => RoundErrors.Model(Items, TestsPerItem, Round, defectives);

    public override Func<IFreshTrial> PrepareTrials() => () => new BlockTrial(this);

    public override double TrialWork(double possible) => TestsPerItem * (80 + (5 * possible));

    protected override Problem? CheckFamily() => Problem.Range(Names.ItemsPerTest, ItemsPerTest, 1, Items, Names.Items);

    protected override Problem? CheckTrialSize() => null;
}
