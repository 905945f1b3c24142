namespace GtDsl.Lab;

/// <summary>The samples that a sweep visits, alone and pool by pool.</summary>
internal sealed class Focus
{
    public Focus(Evidence evidence, Func<int, bool> includes)
    {
        Samples = [.. Enumerable.Range(0, evidence.Samples).Where(includes)];

        // Only a positive pool holds a sample in place until another takes it over.
        IEnumerable<int[]> groups = Enumerable
            .Range(0, evidence.Pools)
            .Where(pool => evidence.LogRatios[pool] > 0)
            .Select(pool => evidence.SamplesIn[pool].ToArray().Where(includes).ToArray());
        Rivals = [.. groups.Where(group => group.Length > 1)];
    }

    public int[] Samples { get; }

    /// <summary>The samples of each positive pool, which compete to explain it.</summary>
    public int[][] Rivals { get; }
}
