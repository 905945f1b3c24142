using static GtDsl.Numerics;
using Names = GtDsl.ParameterNames;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>
    /// The design for small pools, with ⌈2n/(s+1)⌉ tests. Each pool holds one item that is in no other, and the other items
    /// are in two pools each. It needs a decoder that goes on where DD stops.
    /// </summary>
    public static DesignParameters NearRegular(long items, long itemsPerTest) =>
        new DesignParameters(new NearRegularBlueprint(items, itemsPerTest)).Checked();
}

/// <summary>
/// A graph whose vertices are the pools. An item in two pools is an edge, and no two edges join the same pools. Each pool
/// also has a loner: an item that is in no other.
/// </summary>
internal sealed record NearRegularBlueprint(long Items, long ItemsPerTest) : Blueprint(Items, ItemsPerTest > 1 ? 2 : 1)
{
    private const int SwitchSweeps = 12;

    public static Family Row { get; } =
        new(DesignFamily.NearRegular, [Names.Items, Names.ItemsPerTest], values => new NearRegularBlueprint(
            values[0],
            values[1]
        ));

    public override Family Family => Row;

    public override long[] Values => [Items, ItemsPerTest];

    public override long Tests => Divide.Up(2 * Items, ItemsPerTest + 1);

    public override long? LargestPool => 1 + Divide.Up(2 * Edges, Tests);

    public override long Entries => (2 * Items) - Tests;

    public override bool HasFixedTestsPerItem => TestsPerItem == 1;

    /// <summary>No parameter can be raised for more tests: that takes smaller pools.</summary>
    public override (string Parameter, long Step, long Most) Growth => (Names.ItemsPerTest, 1, ItemsPerTest);

    private long Edges => Items - Tests;

    /// <summary>The mean number of edges at a pool.</summary>
    private double Degree => 2.0 * Edges / Tests;

    /// <summary>
    /// The pairs of items whose readout SCOMP gets wrong, each counted by its chance. Nearly every error comes from such a pair.
    /// </summary>
    /// <remarks>
    /// With m edges, and d at each pool, there are three kinds. The 3m pairs within one edge and its loners are all wrong, since the
    /// edge alone explains them. Of the 3m(d − 1) along two edges 2/3 are, since three sets tie. Of the m(d − 1)² outer edges of a path
    /// of three 1/3 are, when SCOMP takes the middle edge first; the smallest explanation escapes that kind. This count is ours.
    /// </remarks>
    private double ConfusablePairs
    {
        get
        {
            double onward = Math.Max(0, Degree - 1);
            double withinOneEdge = 3.0 * Edges;
            double alongTwoEdges = 2.0 * Edges * onward;
            double alongThreeEdges = Edges * onward * onward / 3;
            return withinOneEdge + alongTwoEdges + alongThreeEdges;
        }
    }

    private bool HasRoomForEdges => Edges <= Tests * (Tests - 1.0) / 2;

    /// <summary>The largest <see cref="ItemsPerTest"/> that leaves a pair of pools for each edge.</summary>
    public static long MostItemsPerTest(long items)
    {
        long? tooLarge = Search.Least(1, items, size => !new NearRegularBlueprint(items, size).HasRoomForEdges);
        return tooLarge - 1 ?? items;
    }

    public override Incidence Build(long seed)
    {
        SeededRandom random = Stream(seed);
        int pools = (int)Tests;
        int[] poolOrder = [.. Enumerable.Range(0, pools)];
        int[] itemOrder = [.. Enumerable.Range(0, (int)Items)];
        random.Shuffle(poolOrder);
        random.Shuffle(itemOrder);

        SimpleGraph graph = SimpleGraph.Circulant(poolOrder, (int)Edges);
        for (int sweep = 0; sweep < SwitchSweeps; sweep++)
            graph.Switch(ref random);

        IncidenceBuilder builder = new();
        foreach (int role in itemOrder)
        {
            if (role < pools)
            {
                builder.Add(role);
            }
            else
            {
                (int first, int second) = graph.Edge(role - pools);
                builder.Add(first);
                builder.Add(second);
            }

            builder.EndRow();
        }

        return builder.Build(pools);
    }

    /// <summary>
    /// The loner of a positive pool is never cleared, so DD finds no edge. It finds a loner if no defective is in its pool
    /// or in a pool next to that one.
    /// </summary>
    public override ErrorModel Errors(long defectives)
    {
        double AnyOf(double places, long others) => Any(Math.Min(1, others / (Items - 1.0)), places);

        double edgeShare = (double)Edges / Items;
        double inPositivePool = AnyOf(Degree, defectives);
        double intrudes = ((1 - edgeShare) * inPositivePool) + (edgeShare * inPositivePool * inPositivePool);
        double missed = edgeShare + ((1 - edgeShare) * AnyOf(Degree * (Degree + 1), defectives - 1));
        double masked = AnyOf(Degree, defectives - 1);
        return new(
            defectives,
            Intruders: (Items - defectives) * intrudes,
            Masked: defectives * (1 + edgeShare) * masked / TestsPerItem,
            IntruderSpread: 0,
            MissGiven: _ => new(missed, Shift: 0)
        )
        {
            HiddenChance = ((1 - edgeShare) * masked) + (edgeShare * masked * masked),
            ConfusedPairs = ConfusablePairs * defectives / Items * (defectives - 1) / (Items - 1),
        };
    }

    protected override Problem? CheckFamily()
    {
        long most = MostItemsPerTest(Items);
        if (ItemsPerTest <= most)
            return null;
        return new(
            Names.ItemsPerTest,
            $"ItemsPerTest must be at most {Format.Count(most)} for {Format.Count(Items, "item")}, "
                + $"but is {Format.Count(ItemsPerTest)}: with fewer pools, two items would share both of theirs"
        );
    }
}
