using Names = GtDsl.ParameterNames;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>Exact weights without rounds. <paramref name="itemsPerTest"/> must divide items × tests per item.</summary>
    public static DesignParameters UniformRegular(long items, int testsPerItem, long itemsPerTest) =>
        new DesignParameters(new UniformRegularBlueprint(items, testsPerItem, itemsPerTest)).Checked();
}

/// <summary>Exact tests per item and items per test, without rounds.</summary>
internal sealed record UniformRegularBlueprint(long Items, int TestsPerItem, long ItemsPerTest)
    : Blueprint(Items, TestsPerItem)
{
    private const int SwitchSweeps = 12;

    public static Family Row { get; } =
        new(
            DesignFamily.UniformRegular,
            [Names.Items, Names.TestsPerItem, Names.ItemsPerTest],
            values => new UniformRegularBlueprint(values[0], (int)values[1], values[2])
        );

    public override Family Family => Row;

    public override long[] Values => [Items, TestsPerItem, ItemsPerTest];

    public override long Tests => Items * TestsPerItem / ItemsPerTest;

    public override long? LargestPool => ItemsPerTest;

    public override bool HasFixedTestsPerItem => true;

    /// <summary>Only some numbers of tests per item make a whole number of tests.</summary>
    public override (string Parameter, long Step, long Most) Growth =>
        (
            Names.TestsPerItem,
            Enumerable.Range(1, TestsPerItem).First(step => Items * step % ItemsPerTest == 0),
            Limits.TestsPerItem
        );

    /// <summary>
    /// Starts from a cyclic matrix with its items and tests in random order, then lets each entry in turn swap tests with
    /// a random one. A swap is its own inverse, so the uniform distribution is the chain's stationary one.
    /// </summary>
    public override Incidence Build(long seed)
    {
        SeededRandom random = Stream(seed);
        int[] entries = Cyclic(ref random);
        for (int sweep = 0; sweep < SwitchSweeps; sweep++)
            Switch(entries, ref random);

        for (int row = 0; row < entries.Length; row += TestsPerItem)
            Array.Sort(entries, row, TestsPerItem);
        return Incidence.WithEqualRows((int)Tests, TestsPerItem, entries);
    }

    /// <summary>It is taken for a block design with the same weights.</summary>
    public override ErrorModel Errors(long defectives) =>
        RoundErrors.Model(
            Items,
            TestsPerItem,
            new(Divide.Up(Items, ItemsPerTest), ItemsPerTest, Larger: 0),
            defectives
        );

    protected override Problem? CheckFamily() =>
        Problem.Range(Names.ItemsPerTest, ItemsPerTest, 1, Items, Names.Items) ?? CheckWholeTests();

    private Problem? CheckWholeTests()
    {
        long entries = Items * TestsPerItem;
        if (entries % ItemsPerTest == 0)
            return null;
        return new(
            Names.ItemsPerTest,
            $"ItemsPerTest ({Format.Count(ItemsPerTest)}) must divide Items × TestsPerItem ({Format.Count(entries)}), "
                + "or the tests can't all be one size; the block design allows unequal pools"
        );
    }

    private int[] Cyclic(ref SeededRandom random)
    {
        int weight = TestsPerItem;
        int[] itemOrder = [.. Enumerable.Range(0, (int)Items)];
        int[] testOrder = [.. Enumerable.Range(0, (int)Tests)];
        random.Shuffle(itemOrder);
        random.Shuffle(testOrder);

        int[] entries = new int[itemOrder.Length * weight];
        for (int at = 0; at < entries.Length; at++)
            entries[at] = testOrder[((itemOrder[at / weight] * weight) + (at % weight)) % testOrder.Length];
        return entries;
    }

    /// <summary>One sweep. A swap that would put an item into a test twice is not made.</summary>
    private void Switch(int[] entries, ref SeededRandom random)
    {
        int weight = TestsPerItem;
        for (int row = 0; row < entries.Length; row += weight)
        {
            for (int at = row; at < row + weight; at++)
            {
                int other = random.Below(entries.Length);
                int otherRow = other - (other % weight);
                bool repeats =
                    entries.AsSpan(row, weight).IndexOf(entries[other]) >= 0
                    || entries.AsSpan(otherRow, weight).IndexOf(entries[at]) >= 0;
                if (!repeats)
                    (entries[at], entries[other]) = (entries[other], entries[at]);
            }
        }
    }
}
