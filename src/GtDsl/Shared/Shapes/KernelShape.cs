namespace GtDsl;

/// <summary>
/// What a kernel is specialised to, and the table layout that follows from it. The generator writes code and the library
/// lays out tables from these same choices; docs/kernels.md explains them.
/// </summary>
/// <param name="Items">n.</param>
/// <param name="Tests">T.</param>
/// <param name="Width">The tests of each item that a kernel looks at: all r, unless the design is ragged.</param>
/// <param name="PoolsPerRound">Zero unless each item's j-th test lies in the j-th block of this many tests.</param>
/// <param name="LargestPool">Zero unless the pools are of about one size.</param>
/// <param name="IsRagged">Items differ in their number of tests, so the library finishes what the kernel begins.</param>
internal sealed record KernelShape(int Items, int Tests, int Width, int PoolsPerRound, int LargestPool, bool IsRagged)
{
    /// <summary>Raise this with any change below or in the tables. Kernels generated for another layout then go unused.</summary>
    public const int Layout = 2;

    /// <summary>Release 1.0's layout. Its kernels lack the table for few tests and the permutes, and may run only while the other stages' tables stay the same.</summary>
    public const int FirstLayout = 1;

    /// <summary>Outcomes that one 16-byte shuffle table holds as bits.</summary>
    public const int PoolsPerTable = 128;

    /// <summary>The bytes of a 512-bit register, which a byte permute uses as its table.</summary>
    public const int PermuteBytes = 64;

    /// <summary>Outcomes that one permute table holds as bits.</summary>
    public const int PoolsPerPermuteTable = 8 * PermuteBytes;

    /// <summary>The tests whose outcomes choose one row of the table for few tests.</summary>
    public const int TestsPerGroup = 4;

    public const int GroupsPerWord = 64 / TestsPerGroup;

    /// <summary>The items in one row of that table: a cache line of bits.</summary>
    public const int ItemsPerBlock = 512;

    /// <summary>The rounds that a walk settles before the sieve takes over.</summary>
    public const int WalkedRounds = 2;

    /// <summary>A walk reads a chunk's outcomes into the bits of one 32-bit mask.</summary>
    public const int MostInChunk = 32;

    /// <summary>A round removes about half of the sound items, so after this many the sieve is the cheaper way.</summary>
    public const int MostShuffledRounds = 8;

    /// <summary>After this many rounds batch DD has found nearly every defective, and leaves an item that has no lane in doubt.</summary>
    public const int RoundsBeforeLeaving = 8;

    private const int MostTables = 4;

    /// <summary>A permute instruction reads one register or two.</summary>
    private const int MostPermuteTables = 2;

    /// <summary>The table for few tests takes up to 32 bytes an item. Past this it is too far from the cache to pay.</summary>
    private const int MostItemsInOneWord = 8_192;

    /// <summary>With two words it takes twice as much, and the other stages are as quick sooner.</summary>
    private const int MostItemsInTwoWords = 2_048;

    /// <summary>An item with fewer tests than this is tallied more quickly in their bytes than in two words.</summary>
    private const int LeastWidthInTwoWords = 3;

    private const int LeastItemsForSparseBatches = 250_000;

    /// <summary>A readout is one or two 64-bit words, and so are an item's tests. Such a design needs none of the other stages for one readout.</summary>
    public bool HasFewTests =>
        TestWords == 1
            ? Items <= MostItemsInOneWord
            : TestWords == 2 && Items <= MostItemsInTwoWords && Width >= LeastWidthInTwoWords;

    public int TestWords => Divide.Up(Tests, 64);

    public int TestGroups => Divide.Up(Tests, TestsPerGroup);

    public int ItemBlocks => Divide.Up(Items, ItemsPerBlock);

    /// <summary>The values that an index takes. A ragged design has one more test, always positive, for items in no test.</summary>
    public int IndexRange => PoolsPerRound > 0 ? PoolsPerRound : Tests + (IsRagged ? 1 : 0);

    public int IndexBytes =>
        IndexRange <= 256 ? 1
        : IndexRange <= 65_536 ? 2
        : 4;

    /// <summary>An index in round j counts from j times this. Four-byte indices are the design's own, and count from 0.</summary>
    public int RoundStride => IndexBytes == 4 ? 0 : PoolsPerRound;

    /// <summary>Zero where a round has too many pools for byte shuffles.</summary>
    public int ShuffledRounds => ShuffleTables <= MostTables ? Math.Min(Width, MostShuffledRounds) : 0;

    public int ShuffleTables => Divide.Up(IndexRange, PoolsPerTable);

    /// <summary>With 16 pools or fewer, the outcomes themselves are the shuffle table.</summary>
    public bool ShufflesBytes => IndexRange <= 16;

    /// <summary>Zero where a round has too many pools for byte permutes.</summary>
    public int PermutedRounds => PermuteTables <= MostPermuteTables ? Math.Min(Width, MostShuffledRounds) : 0;

    public int PermuteTables => Divide.Up(IndexRange, PermutesBytes ? PermuteBytes : PoolsPerPermuteTable);

    /// <summary>With 128 pools or fewer, the outcomes themselves are the permute tables.</summary>
    public bool PermutesBytes => IndexRange <= MostPermuteTables * PermuteBytes;

    /// <summary>Bytes for each item and round. Past 256 pools the bit's mask needs a byte of its own.</summary>
    public int ShufflePlanes => IndexBytes == 1 ? 1 : 2;

    /// <summary>The items that a walk probes at once: a pool in equal parts of at most 32.</summary>
    public int ChunkSize =>
        PoolsPerRound > 0 && LargestPool > 0
            ? Divide.Up(LargestPool, Divide.Up(LargestPool, MostInChunk))
            : Math.Min(MostInChunk, Divide.Up(Items, IndexRange));

    /// <summary>A tally that counts down from 1 takes one instruction, but its byte stays negative only up to 129 items.</summary>
    public bool CountsDown => LargestPool is > 0 and <= 1 - sbyte.MinValue;

    /// <summary>DD for one readout keeps an item without reading on, if it is alone in one of this many tests. After six, nearly every defective is.</summary>
    public int RoundsBeforeKeeping => Width >= 9 ? 6 : Width;

    /// <summary>Batch DD reads each pool's items while they fit in the cache; otherwise each item writes to its pools.</summary>
    public bool GathersPools => LargestPool > 0 && !IsRagged && Items <= ushort.MaxValue;

    /// <summary>A vector for every item is so far from the processor that a batch with few survivors had better list them.</summary>
    public bool HasSparseBatches => Items >= LeastItemsForSparseBatches && !IsRagged;

    public static KernelShape Of(DesignParameters design)
    {
        int items = (int)design.Items;
        int tests = (int)design.Tests;
        return design.Blueprint.HasFixedTestsPerItem
            ? new(
                items,
                tests,
                design.TestsPerItem,
                (int)design.Blueprint.PoolsPerRound,
                IfEven(design.Blueprint.LargestPool ?? 0, tests, design.Items * design.TestsPerItem),
                false
            )
            : Ragged(items, tests, design.TestsPerItem);
    }

    public static KernelShape Of(Incidence testsOf)
    {
        (int least, int most) = testsOf.RowWeights();
        if (least != most || most == 0)
            return Ragged(testsOf.Rows, testsOf.Columns, Divide.Up(testsOf.Entries.Length, testsOf.Rows));

        int pools = HasRounds(testsOf, most) ? testsOf.Columns / most : 0;
        return new(
            testsOf.Rows,
            testsOf.Columns,
            most,
            pools,
            IfEven(testsOf.ColumnWeights().Max(), testsOf.Columns, testsOf.Entries.Length),
            false
        );
    }

    /// <summary>Where a pass of the sieve ends. Each takes twice the rounds of the last, on fewer items; past 32 almost none is sound.</summary>
    public int SieveEnd(int first) => first >= 32 ? Width : Math.Min(Width, 2 * first);

    /// <summary>Whether tables of this shape can hold the matrix. Kernels check no index, so they rest on this.</summary>
    public bool Fits(Incidence testsOf)
    {
        if (testsOf.Rows != Items || testsOf.Columns != Tests || Width < 1 || LargestPool < 0 || LargestPool > Items)
            return false;
        if (IsRagged)
            return PoolsPerRound == 0 && LargestPool == 0 && Width <= MostShuffledRounds;

        (int least, int most) = testsOf.RowWeights();
        return least == Width
            && most == Width
            && (PoolsPerRound == 0 || (PoolsPerRound == Tests / Width && HasRounds(testsOf, Width)))
            && (LargestPool == 0 || Array.TrueForAll(testsOf.ColumnWeights(), size => size <= LargestPool));
    }

    private static KernelShape Ragged(int items, int tests, int meanWeight) =>
        new(items, tests, Math.Max(1, Math.Min(meanWeight, MostShuffledRounds)), 0, 0, true);

    private static int IfEven(long largestPool, long tests, long entries) =>
        largestPool * tests <= 2 * entries ? (int)largestPool : 0;

    private static bool HasRounds(Incidence testsOf, int rounds)
    {
        int tests = testsOf.Columns;
        int pools = tests / rounds;
        int first = 0;
        if (tests % rounds != 0)
            return false;
        foreach (int test in testsOf.Entries)
        {
            if (test < first || test >= first + pools)
                return false;
            first = first + pools == tests ? 0 : first + pools;
        }

        return true;
    }
}
