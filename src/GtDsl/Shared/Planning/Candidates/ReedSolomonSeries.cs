namespace GtDsl;

/// <summary>Reed–Solomon designs, as candidates for a plan. They often work for far more defectives than they can prove.</summary>
internal static class ReedSolomonSeries
{
    /// <summary>No formula describes such a matrix, so beyond its certificate it must be small enough for the editor to simulate.</summary>
    private const int MostUnprovenEntries = 200_000;

    private static readonly int[] FieldSizes = [.. Enumerable.Range(2, Limits.FieldSize - 1).Where(FiniteField.Exists)];

    public static IEnumerable<DesignSeries> For(Brief brief)
    {
        if (!brief.AllowsReedSolomon)
            yield break;
        if (CheapestProven(brief) is { } proven)
            yield return new(0, 0, _ => proven);

        long fewestPools = brief.Regime.DefectivesAmong(brief.Items) / BlockSeries.MostUsefulLoad;
        long mostRounds = Math.Min(Math.Min(brief.MostRounds, brief.Items), MostUnprovenEntries / brief.Items);
        for (int count = brief.Rounds.Least; count <= mostRounds; count++)
        {
            int rounds = count;
            DesignSeries all = new(0, FieldSizes.Length - 1, index =>
                new(new ReedSolomonBlueprint(brief.Items, rounds, FieldSizes[index]))
            );
            yield return all with
            {
                First = all.Lowest(design => design.FieldSize >= fewestPools && Exists(design)),
            };
        }
    }

    /// <summary>The cheapest whose certificate covers k.</summary>
    public static DesignParameters? CheapestProven(Brief brief)
    {
        if (brief.Regime.Prior.Defectives is not long defectives || brief.Noise is not null)
            return null;

        return FieldSizes
            .Select(size => new ReedSolomonBlueprint(brief.Items, TestsPerItem: 1, size))
            .Where(code => code.RoundsFor(defectives) <= Math.Min(brief.MostRounds, code.MostFullRounds))
            .Select(code => new DesignParameters(code with { TestsPerItem = (int)code.RoundsFor(defectives) }))
            .Where(design => design.Blueprint.LargestPool <= brief.LargestPool)
            .OrderBy(design => design.Tests)
            .FirstOrDefault();
    }

    private static bool Exists(DesignParameters design) =>
        design.Blueprint is ReedSolomonBlueprint code
        && code.TestsPerItem <= code.MostFullRounds
        && code.TestsPerItem >= code.Digits;
}
