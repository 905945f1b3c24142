namespace GtDsl;

/// <summary>Near-regular designs, as candidates for a plan whose decoder goes on where DD stops.</summary>
internal static class NearRegularLadder
{
    private const int TestsPerItem = 2;

    /// <summary>Its pools shrink by one item a rung, down to two.</summary>
    public static IEnumerable<Ladder> For(Brief brief)
    {
        if (
            brief.IsForDeclaration
            || brief.MostRounds < TestsPerItem
            || !NearRegularThreshold.GoesPastDD(brief.Decoders)
        )
        {
            yield break;
        }

        long largest = NearRegularBlueprint.MostItemsPerTest(brief.Items);
        yield return new(0, largest - 2, rung => new(new NearRegularBlueprint(brief.Items, largest - rung)));
    }
}
