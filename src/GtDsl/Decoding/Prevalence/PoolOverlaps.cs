using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>How much the pools of one matrix overlap.</summary>
internal sealed class PoolOverlaps
{
    /// <summary>The most pairs of pools, counted once for each item that they share.</summary>
    private const long MostPairs = 2_000_000_000;

    /// <summary>The number of pairs of pools with these sizes, that share so many items.</summary>
    public Dictionary<(int Smaller, int Larger, int Shared), long> Pairs { get; } = [];

    public PoolOverlaps(Incidence testsOf, Incidence itemsIn)
    {
        double pairs = Enumerable
            .Range(0, testsOf.Rows)
            .Sum(item => testsOf[item].Length * (testsOf[item].Length - 1.0) / 2);
        Problem.ThrowIfAny(
            Problem.Limit(
                "Outcomes",
                "To estimate the prevalence, the number of pairs of one item's tests, over all items,",
                pairs,
                MostPairs
            )
        );
        CountPairs(testsOf, itemsIn);
    }

    private void CountPairs(Incidence testsOf, Incidence itemsIn)
    {
        int[] shared = new int[itemsIn.Rows];
        List<int> met = [];
        for (int test = 0; test < itemsIn.Rows; test++)
        {
            foreach (int item in itemsIn[test])
            {
                foreach (int other in testsOf[item])
                {
                    if (other > test && shared[other]++ == 0)
                        met.Add(other);
                }
            }

            int size = itemsIn[test].Length;
            foreach (int other in met)
            {
                int otherSize = itemsIn[other].Length;
                CollectionsMarshal.GetValueRefOrAddDefault(
                    Pairs,
                    (Math.Min(size, otherSize), Math.Max(size, otherSize), shared[other]),
                    out _
                )++;
                shared[other] = 0;
            }

            met.Clear();
        }
    }
}
