namespace GtDsl;

/// <summary>
/// The paper proves its results for two decoders. A decoder that is right whenever one of them is shares its theorems.
/// </summary>
internal enum Guarantee
{
    /// <summary>It is right whenever COMP is.</summary>
    Comp,

    /// <summary>It is right whenever DD is.</summary>
    DD,
}
