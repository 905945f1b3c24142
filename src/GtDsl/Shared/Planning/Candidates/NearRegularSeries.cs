namespace GtDsl;

/// <summary>Near-regular designs, as candidates for a plan whose decoder goes on where DD stops.</summary>
internal static class NearRegularSeries
{
    private const int TestsPerItem = 2;

    /// <summary>Its pools shrink by one item at each step, down to two.</summary>
    public static IEnumerable<DesignSeries> For(PlanRequest request)
    {
        if (
            request.IsForDeclaration
            || request.MostRounds < TestsPerItem
            || !NearRegularThreshold.GoesPastDD(request.Decoders)
        )
        {
            yield break;
        }

        long largest = NearRegularBlueprint.MostItemsPerTest(request.Items);
        yield return new(0, largest - 2, index => new(new NearRegularBlueprint(request.Items, largest - index)));
    }
}
