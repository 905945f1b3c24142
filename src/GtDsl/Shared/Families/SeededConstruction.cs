namespace GtDsl;

/// <summary>The matrix that a seed names. Frozen, draw for draw: docs/designs.md is its specification.</summary>
internal static class SeededConstruction
{
    private const int SwitchSweeps = 12;

    public static Incidence Build(DesignParameters design, long seed)
    {
        int items = (int)design.Items,
            tests = (int)design.Tests,
            weight = design.TestsPerItem;
        SeededRandom random = SeededRandom.For(seed, (ulong)design.Family, 0);
        return design.Family switch
        {
            DesignFamily.DoublyRegular => Rounds(items, weight, (int)design.PoolsPerRound, seed),
            DesignFamily.UniformRegular => Switched(items, weight, tests, ref random),
            DesignFamily.ReedSolomon => ReedSolomonCode.Build(items, weight, (int)design.Size),
            _ => new ColumnSampler(design).Build(items, ref random),
        };
    }

    /// <summary>Each round has a stream of its own, so more rounds extend a design and leave its pools as they are.</summary>
#if NET
    [System.Runtime.CompilerServices.MethodImpl(
        System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization
    )]
#endif
    private static Incidence Rounds(int items, int rounds, int pools, long seed)
    {
        int[] entries = new int[items * rounds];
        int[] poolOf = new int[items];
        for (int round = 0; round < rounds; round++)
        {
            for (int item = 0; item < items; item++)
                poolOf[item] = item % pools;
            SeededRandom.For(seed, (ulong)DesignFamily.DoublyRegular, round).Shuffle(poolOf);
            for (int item = 0; item < items; item++)
                entries[(item * rounds) + round] = (round * pools) + poolOf[item];
        }

        return Incidence.WithEqualRows(rounds * pools, rounds, entries);
    }

    /// <summary>
    /// Starts from a cyclic matrix with its items and tests in random order, then lets each entry in turn swap tests with
    /// a random one. A swap is its own inverse, so the uniform distribution is the chain's stationary one.
    /// </summary>
    private static Incidence Switched(int items, int weight, int tests, ref SeededRandom random)
    {
        int[] itemOrder = [.. Enumerable.Range(0, items)],
            testOrder = [.. Enumerable.Range(0, tests)];
        random.Shuffle(itemOrder);
        random.Shuffle(testOrder);
        int[] entries = new int[items * weight];
        for (int at = 0; at < entries.Length; at++)
            entries[at] = testOrder[((itemOrder[at / weight] * weight) + (at % weight)) % tests];

        for (int sweep = 0; sweep < SwitchSweeps; sweep++)
        {
            for (int row = 0; row < entries.Length; row += weight)
            {
                for (int at = row; at < row + weight; at++)
                {
                    int other = random.Below(entries.Length);
                    if (
                        entries.AsSpan(row, weight).IndexOf(entries[other]) < 0
                        && entries.AsSpan(other - (other % weight), weight).IndexOf(entries[at]) < 0
                    )
                    {
                        (entries[at], entries[other]) = (entries[other], entries[at]);
                    }
                }
            }
        }

        for (int row = 0; row < entries.Length; row += weight)
            Array.Sort(entries, row, weight);
        return Incidence.WithEqualRows(tests, weight, entries);
    }
}
