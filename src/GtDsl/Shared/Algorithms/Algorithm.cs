namespace GtDsl;

/// <summary>A decoding algorithm. The first four assume error-free tests.</summary>
public enum Algorithm
{
    /// <summary>Every item that is in no negative test. It misses no defective, but may name sound items.</summary>
    Comp = 0,

    /// <summary>Every item that is COMP's only one in some test. It names no sound item, but may miss defectives.</summary>
    DD = 1,

    /// <summary>
    /// DD's items and then, one at a time, the COMP item in the most positive tests that are not yet explained;
    /// a tie goes to the lowest item. Its additions are likely, not certain.
    /// </summary>
    Scomp = 2,

    /// <summary>
    /// A smallest set of COMP's items that explains every positive test that any of them is in: the most likely answer. It holds DD's
    /// items. Its search is bounded; <c>PoolingDesign.FindSmallest</c> says whether the set is proven smallest, and lists those that tie.
    /// </summary>
    Smallest = 3,

    /// <summary>
    /// Every item whose probability of being defective is above one half, by sum-product message passing. It allows for tests that
    /// can be wrong, and needs a prior. Its decoder is a <c>BeliefDecoder</c>, which also gives the probabilities.
    /// </summary>
    BeliefPropagation = 4,

    /// <summary>A decoder of your own. It marks results, and can't be asked for: declare an <c>ICustomDecoder</c> instead.</summary>
    Custom = 5,
}
