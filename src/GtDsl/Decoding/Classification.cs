namespace GtDsl;

/// <summary>What a readout says of each item, given error-free tests. Every list is ascending and counts from 0.</summary>
public sealed class Classification
{
    internal Classification(PoolingDesign design, ReadOnlySpan<PoolResult> results)
    {
        Require.Defined(results);
        bool[] notNegative = Array.ConvertAll(results.ToArray(), result => result != PoolResult.Negative);
        int[] possible = design.CreateDecoder(Algorithm.Comp).Decode(notNegative);
        int[] possibleIn = new int[design.Tests];
        int[] lastIn = new int[design.Tests];
        bool[] isPossible = new bool[design.Items];
        bool[] isDefinite = new bool[design.Items];
        foreach (int item in possible)
        {
            isPossible[item] = true;
            foreach (int test in design.ByItem[item])
            {
                possibleIn[test]++;
                lastIn[test] = item;
            }
        }

        // Only a pool that really is positive can convict an item.
        List<int> unexplained = [];
        List<int> withoutResult = [];
        for (int test = 0; test < results.Length; test++)
        {
            if (results[test] == PoolResult.NoResult)
                withoutResult.Add(test);
            else if (results[test] == PoolResult.Positive && possibleIn[test] == 0)
                unexplained.Add(test);
            else if (results[test] == PoolResult.Positive && possibleIn[test] == 1)
                isDefinite[lastIn[test]] = true;
        }

        Positive = Array.FindAll(possible, item => isDefinite[item]);
        Unresolved = Array.FindAll(possible, item => !isDefinite[item]);
        Negative = Enumerable.Range(0, design.Items).Where(item => !isPossible[item]).ToArray();
        UnexplainedPools = unexplained.ToArray();
        PoolsWithoutResult = withoutResult.ToArray();
    }

    /// <summary>Items that are the only possible defective in some positive pool: DD's answer.</summary>
    public IReadOnlyList<int> Positive { get; }

    /// <summary>Items that no pool clears and none convicts: COMP's answer less DD's. Retest these.</summary>
    public IReadOnlyList<int> Unresolved { get; }

    /// <summary>Items that are in a negative pool.</summary>
    public IReadOnlyList<int> Negative { get; }

    /// <summary>
    /// Positive pools with no possible defective inside. Each proves that some test is wrong: either this pool is a false
    /// positive, or one of its items is defective and was cleared by a false negative.
    /// </summary>
    public IReadOnlyList<int> UnexplainedPools { get; }

    /// <summary>Pools that had no result.</summary>
    public IReadOnlyList<int> PoolsWithoutResult { get; }

    /// <summary>The calls, and any pools that are unexplained or have no result. Long lists are cut short.</summary>
    public override string ToString()
    {
        string text =
            $"Positive: {IndexText.Of(Positive)}. Unresolved: {IndexText.Of(Unresolved)}. Negative: {Format.Count(Negative.Count, "item")}.";
        if (UnexplainedPools.Count > 0)
            text += $" Unexplained pools: {IndexText.Of(UnexplainedPools)}.";
        if (PoolsWithoutResult.Count > 0)
            text += $" Pools without a result: {IndexText.Of(PoolsWithoutResult)}.";
        return text;
    }
}
