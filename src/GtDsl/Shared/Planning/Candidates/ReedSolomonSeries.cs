namespace GtDsl;

/// <summary>Reed–Solomon designs, as candidates for a plan. They often work for far more defectives than they can prove.</summary>
internal static class ReedSolomonSeries
{
    /// <summary>No formula describes such a matrix, so beyond its certificate it must be small enough for the editor to simulate.</summary>
    private const int MostUnprovenEntries = 200_000;

    private static readonly int[] FieldSizes = [.. Enumerable.Range(2, Limits.FieldSize - 1).Where(FiniteField.Exists)];

    public static IEnumerable<DesignSeries> For(PlanRequest request)
    {
        if (!request.AllowsReedSolomon)
            yield break;
        if (CheapestProven(request) is { } proven)
            yield return new(0, 0, _ => proven);

        long fewestPools = request.Regime.DefectivesAmong(request.Items) / BlockSeries.MostUsefulLoad;
        long mostRounds = Math.Min(Math.Min(request.MostRounds, request.Items), MostUnprovenEntries / request.Items);
        for (int count = request.Rounds.Least; count <= mostRounds; count++)
        {
            int rounds = count;
            DesignSeries all = new(0, FieldSizes.Length - 1, index =>
                new(new ReedSolomonBlueprint(request.Items, rounds, FieldSizes[index]))
            );
            yield return all with
            {
                First = all.Lowest(design => design.FieldSize >= fewestPools && Exists(design)),
            };
        }
    }

    /// <summary>The cheapest whose certificate covers k.</summary>
    public static DesignParameters? CheapestProven(PlanRequest request)
    {
        if (request.Regime.Prior.Defectives is not long defectives || request.Noise is not null)
            return null;

        return FieldSizes
            .Select(size => new ReedSolomonBlueprint(request.Items, TestsPerItem: 1, size))
            .Where(code => code.RoundsFor(defectives) <= Math.Min(request.MostRounds, code.MostFullRounds))
            .Select(code => new DesignParameters(code with { TestsPerItem = (int)code.RoundsFor(defectives) }))
            .Where(design => design.Blueprint.LargestPool <= request.LargestPool)
            .OrderBy(design => design.Tests)
            .FirstOrDefault();
    }

    private static bool Exists(DesignParameters design) =>
        design.Blueprint is ReedSolomonBlueprint code
        && code.TestsPerItem <= code.MostFullRounds
        && code.TestsPerItem >= code.Digits;
}
