namespace GtDsl;

/// <summary>The two decoders that the paper's results are about.</summary>
internal static class Guarantees
{
    public static Algorithm Decoder(this Guarantee guarantee) =>
        guarantee switch
        {
            Guarantee.Comp => Algorithm.Comp,
            Guarantee.DD => Algorithm.DD,
            _ => throw new ArgumentOutOfRangeException(nameof(guarantee)),
        };

    public static string Label(this Guarantee guarantee) => AlgorithmTraits.Of(guarantee.Decoder()).Label;
}
