namespace GtDsl;

/// <summary>
/// Finds the defective items from the tests' outcomes. Generated and run-time decoders give the same answers, accept any
/// outcomes at all, and are safe to call from many threads. You may implement it too.
/// </summary>
public interface IDecoder
{
    /// <summary>The design that this decoder reads.</summary>
    PoolingDesign Design { get; }

    /// <summary>The algorithm that it runs.</summary>
    Algorithm Algorithm { get; }

    /// <summary>The items found, ascending.</summary>
    /// <param name="outcomes">One for each test: true for positive.</param>
    int[] Decode(ReadOnlySpan<bool> outcomes);

    /// <summary>Writes the items found, ascending, and returns how many there are. Allocates nothing in steady state.</summary>
    /// <param name="outcomes">One for each test: true for positive.</param>
    /// <param name="destination">If it is too short, it is left as it was and the call throws.</param>
    int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination);

    /// <summary>Decodes every readout of a batch at once. Allocates nothing in steady state.</summary>
    /// <param name="readouts">The outcomes.</param>
    /// <param name="results">Overwritten with the items found in each readout.</param>
    /// <remarks>To write your own, use <see cref="ReadoutBatch.CopyTo"/>, <see cref="ResultBatch.Clear"/> and <see cref="ResultBatch.Add"/>.</remarks>
    void Decode(ReadoutBatch readouts, ResultBatch results);
}
