namespace GtDsl;

/// <summary>A design's family and size. With a seed it names one matrix; alone it is what theory and experiments are about.</summary>
public sealed record DesignParameters
{
    /// <summary>Unchecked: see <see cref="Check"/>.</summary>
    /// <param name="family">The family.</param>
    /// <param name="items">n.</param>
    /// <param name="testsPerItem">r.</param>
    /// <param name="size">The family's third parameter, which <see cref="SizeName"/> names.</param>
    internal DesignParameters(DesignFamily family, long items, int testsPerItem, long size)
    {
        Family = family;
        Items = items;
        TestsPerItem = testsPerItem;
        Size = size;
    }

    /// <summary>The way that items are put into tests.</summary>
    public DesignFamily Family { get; }

    /// <summary>The number of items, n.</summary>
    public long Items { get; }

    /// <summary>The tests that an item is in, r: the mean for a Bernoulli design, the draws for a near-constant one.</summary>
    public int TestsPerItem { get; }

    /// <summary>The most items in a test, s, for the two doubly-regular families; otherwise null.</summary>
    public long? ItemsPerTest => Family is DesignFamily.DoublyRegular or DesignFamily.UniformRegular ? Size : null;

    /// <summary>The pools in a round of a Reed–Solomon design; otherwise null.</summary>
    public int? FieldSize => Family is DesignFamily.ReedSolomon ? (int)Size : null;

    /// <summary>The number of tests, T.</summary>
    public long Tests =>
        Family switch
        {
            DesignFamily.DoublyRegular or DesignFamily.ReedSolomon => PoolsPerRound * TestsPerItem,
            DesignFamily.UniformRegular => Items * TestsPerItem / Size,
            _ => Size,
        };

    internal long Size { get; }

    /// <summary>Zero for a design without rounds.</summary>
    internal long PoolsPerRound =>
        Family switch
        {
            DesignFamily.DoublyRegular => Round.Pools,
            DesignFamily.ReedSolomon => Size,
            _ => 0,
        };

    /// <summary>The pools of one round of a block design.</summary>
    internal RoundShape Round => RoundShape.Of(Items, Size);

    /// <summary>Null where it depends on the seed.</summary>
    internal long? LargestPool =>
        Family switch
        {
            DesignFamily.DoublyRegular => Round.Largest,
            DesignFamily.UniformRegular => Size,
            DesignFamily.ReedSolomon => ReedSolomonCode.LargestPool(Items, TestsPerItem, (int)Size),
            _ => null,
        };

    internal bool HasFixedTestsPerItem => Family is not (DesignFamily.Bernoulli or DesignFamily.NearConstant);

    internal bool IsIndividualTesting => TestsPerItem == 1 && LargestPool == 1 && Tests == Items;

    /// <summary>The paper's block design: <paramref name="testsPerItem"/> rounds of ⌈n/s⌉ pools whose sizes differ by at most one.</summary>
    public static DesignParameters DoublyRegular(long items, int testsPerItem, long itemsPerTest) =>
        Checked(DesignFamily.DoublyRegular, items, testsPerItem, itemsPerTest);

    /// <summary>Each item joins each test with probability <paramref name="testsPerItem"/> / <paramref name="tests"/>.</summary>
    public static DesignParameters Bernoulli(long items, int testsPerItem, long tests) =>
        Checked(DesignFamily.Bernoulli, items, testsPerItem, tests);

    /// <summary>Each item draws <paramref name="testsPerItem"/> tests with replacement.</summary>
    public static DesignParameters NearConstant(long items, int testsPerItem, long tests) =>
        Checked(DesignFamily.NearConstant, items, testsPerItem, tests);

    /// <summary>Each item draws <paramref name="testsPerItem"/> different tests.</summary>
    public static DesignParameters ConstantColumn(long items, int testsPerItem, long tests) =>
        Checked(DesignFamily.ConstantColumn, items, testsPerItem, tests);

    /// <summary>Exact weights without rounds. <paramref name="itemsPerTest"/> must divide items × tests per item.</summary>
    public static DesignParameters UniformRegular(long items, int testsPerItem, long itemsPerTest) =>
        Checked(DesignFamily.UniformRegular, items, testsPerItem, itemsPerTest);

    /// <summary>Kautz–Singleton: <paramref name="testsPerItem"/> rounds of <paramref name="fieldSize"/> pools, a prime power.</summary>
    public static DesignParameters ReedSolomon(long items, int testsPerItem, int fieldSize) =>
        Checked(DesignFamily.ReedSolomon, items, testsPerItem, fieldSize);

    /// <summary>The parameters as an attribute would give them.</summary>
    public override string ToString() =>
        $"{Family}Design(Items = {Format.Plain(Items)}, TestsPerItem = {Format.Plain(TestsPerItem)}, {SizeName(Family)} = {Format.Plain(Size)})";

    internal static string SizeName(DesignFamily family) =>
        family switch
        {
            DesignFamily.DoublyRegular or DesignFamily.UniformRegular => nameof(ItemsPerTest),
            DesignFamily.ReedSolomon => nameof(FieldSize),
            _ => nameof(Tests),
        };

    internal static DesignParameters Checked(DesignFamily family, long items, int testsPerItem, long size)
    {
        DesignParameters parameters = new(family, items, testsPerItem, size);
        Problem.ThrowIfAny(parameters.Check());
        return parameters;
    }

    /// <summary>Why no such design exists, if none does.</summary>
    internal Problem? Check() =>
        Problem.Defined(nameof(Family), Family)
        ?? Problem.Range(nameof(Items), Items, 1, Limits.Items)
        ?? Problem.Positive(nameof(TestsPerItem), TestsPerItem)
        ?? Problem.Positive(SizeName(Family), Size)
        ?? Problem.Limit(nameof(TestsPerItem), nameof(TestsPerItem), TestsPerItem, Limits.TestsPerItem)
        ?? Family switch
        {
            DesignFamily.DoublyRegular => CheckPoolSize(),
            DesignFamily.UniformRegular => CheckPoolSize() ?? CheckWholeTests(),
            DesignFamily.ReedSolomon => ReedSolomonCode.Check(Items, TestsPerItem, Size),
            _ => Problem.Range(nameof(TestsPerItem), TestsPerItem, 1, Size, nameof(Tests))
                ?? Problem.Range(nameof(Tests), Size, 1, Limits.Items),
        };

    /// <summary>Why the matrix can't be held in memory, if it can't.</summary>
    internal Problem? CheckMatrixSize() =>
        Problem.Limit(nameof(Items), nameof(Items), Items, Limits.MatrixSide)
        ?? Problem.Limit(
            nameof(TestsPerItem),
            "Items × TestsPerItem",
            (double)Items * TestsPerItem,
            Limits.MatrixEntries
        )
        ?? Problem.Limit(SizeName(Family), "The number of tests", Tests, Limits.MatrixSide);

    private Problem? CheckPoolSize() => Problem.Range(nameof(ItemsPerTest), Size, 1, Items, nameof(Items));

    private Problem? CheckWholeTests() =>
        Items * TestsPerItem % Size == 0
            ? null
            : new(
                nameof(ItemsPerTest),
                $"ItemsPerTest ({Format.Count(Size)}) must divide Items × TestsPerItem ({Format.Count(Items * TestsPerItem)}), "
                    + "or the tests can't all be one size; the block design allows unequal pools"
            );
}
