namespace GtDsl;

/// <summary>The order in which an experiment's trials run their decoders. COMP and DD always run, since every row reports their counts.</summary>
internal static class Lineup
{
    public const int Comp = 0;
    public const int DD = 1;
    public const int FirstOther = 2;

    public static AlgorithmTraits[] Of(IEnumerable<AlgorithmTraits> measured) =>
        [
            AlgorithmTraits.Of(Algorithm.Comp),
            AlgorithmTraits.Of(Algorithm.DD),
            .. measured.Where(decoder => decoder.GoesPastDD),
        ];
}
