namespace GtDsl;

/// <summary>
/// What a matrix proves about itself. If every item is in at least r tests and two items share at most λ, then COMP, DD
/// and SCOMP recover any ⌊(r−1)/λ⌋ defectives exactly, given error-free tests.
/// </summary>
public sealed record Certificate
{
    private Certificate(long items, int leastTestsPerItem, int largestOverlap)
    {
        LeastTestsPerItem = leastTestsPerItem;
        LargestOverlap = largestOverlap;
        Defectives = (int)
            Math.Min(
                items,
                leastTestsPerItem == 0 ? 0
                    : largestOverlap == 0 ? int.MaxValue
                    : (leastTestsPerItem - 1) / largestOverlap
            );
    }

    /// <summary>Any set of this many defectives, or fewer, is always recovered exactly.</summary>
    public int Defectives { get; }

    /// <summary>The fewest tests that an item is in.</summary>
    public int LeastTestsPerItem { get; }

    /// <summary>The most tests that two items share.</summary>
    public int LargestOverlap { get; }

    /// <summary>The first item that is in no test, if there is one.</summary>
    public int? UntestedItem { get; private init; }

    /// <summary>The first two items that are in exactly the same tests, if there are any. No readout tells them apart.</summary>
    public (int First, int Second)? IdenticalItems { get; private init; }

    /// <summary>From what a construction guarantees, without the matrix.</summary>
    internal static Certificate OfWeights(long items, int testsPerItem, int largestOverlap) =>
        new(items, testsPerItem, largestOverlap);

    /// <summary>The steps that <see cref="Of"/> takes: one for each pair of items in each test.</summary>
    internal static double Work(Incidence testsOf) => testsOf.ColumnWeights().Sum(size => size * (size + 1.0) / 2);

    internal static Certificate Of(Incidence testsOf, Incidence itemsIn, CancellationToken cancellationToken)
    {
        int[] shared = new int[testsOf.Rows];
        int[] countedFor = new int[testsOf.Rows];
        int overlap = 0;
        int? untested = null;
        (int, int)? identical = null;
        for (int item = 0; item < testsOf.Rows; item++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<int> tests = testsOf[item];
            if (tests.IsEmpty)
                untested ??= item;
            foreach (int test in tests)
            {
                for (int at = itemsIn.Starts[test], other; (other = itemsIn.Entries[at]) < item; at++)
                {
                    int count = shared[other] = countedFor[other] == item ? shared[other] + 1 : 1;
                    countedFor[other] = item;
                    overlap = Math.Max(overlap, count);
                    if (count == tests.Length && count == testsOf[other].Length)
                        identical ??= (other, item);
                }
            }
        }

        return new(testsOf.Rows, testsOf.RowWeights().Least, overlap)
        {
            UntestedItem = untested,
            IdenticalItems = identical,
        };
    }
}
