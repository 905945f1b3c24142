using System.Buffers;

namespace GtDsl;

/// <summary>
/// Decodes a readout that is not a bool for each test. These work on any <see cref="IDecoder"/>: one that does not come
/// from GtDsl's kernels is handed the same readout as bools.
/// </summary>
public static class DecoderExtensions
{
    /// <summary>The items found, ascending, from the numbers of the positive tests.</summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="positiveTests">In any order, counted from 0. A repeated test counts once, and every other test is negative.</param>
    public static int[] DecodePositives(this IDecoder decoder, ReadOnlySpan<int> positiveTests)
    {
        ArgumentNullException.ThrowIfNull(decoder);
        if (decoder is Decoder ours)
            return ours.FindFromPositives(positiveTests).ToArray();

        using RentedReadout readout = RentedReadout.FromPositives(positiveTests, decoder.Design.Tests);
        return decoder.Decode(readout.Outcomes);
    }

    /// <summary>
    /// Writes the items found, ascending, and returns how many there are. Allocates nothing in steady state. Where few tests
    /// are positive, the time depends on their number and not on the design's size.
    /// </summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="positiveTests">In any order, counted from 0. A repeated test counts once, and every other test is negative.</param>
    /// <param name="destination">If it is too short, it is left as it was and the call throws.</param>
    public static int DecodePositives(this IDecoder decoder, ReadOnlySpan<int> positiveTests, Span<int> destination)
    {
        ArgumentNullException.ThrowIfNull(decoder);
        if (decoder is Decoder ours)
            return ours.FindFromPositives(positiveTests, destination);

        using RentedReadout readout = RentedReadout.FromPositives(positiveTests, decoder.Design.Tests);
        return decoder.Decode(readout.Outcomes, destination);
    }

    /// <summary>The items found, ascending, from a bit for each test.</summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="outcomes">Test t is bit t % 64 of word t / 64, and is set for positive. The last word's spare bits must be 0.</param>
    public static int[] DecodeBits(this IDecoder decoder, ReadOnlySpan<ulong> outcomes)
    {
        ArgumentNullException.ThrowIfNull(decoder);
        if (decoder is Decoder ours)
            return ours.FindFromBits(outcomes).ToArray();

        using RentedReadout readout = RentedReadout.FromBits(outcomes, decoder.Design.Tests);
        return decoder.Decode(readout.Outcomes);
    }

    /// <summary>Writes the items found, ascending, and returns how many there are. Allocates nothing in steady state.</summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="outcomes">Test t is bit t % 64 of word t / 64, and is set for positive. The last word's spare bits must be 0.</param>
    /// <param name="destination">If it is too short, it is left as it was and the call throws.</param>
    public static int DecodeBits(this IDecoder decoder, ReadOnlySpan<ulong> outcomes, Span<int> destination)
    {
        ArgumentNullException.ThrowIfNull(decoder);
        if (decoder is Decoder ours)
            return ours.FindFromBits(outcomes, destination);

        using RentedReadout readout = RentedReadout.FromBits(outcomes, decoder.Design.Tests);
        return decoder.Decode(readout.Outcomes, destination);
    }

    /// <summary>A readout as bools, in memory from the shared pool.</summary>
    private readonly ref struct RentedReadout
    {
        private readonly bool[] _array;

        private RentedReadout(int tests)
        {
            _array = ArrayPool<bool>.Shared.Rent(tests);
            Outcomes = _array.AsSpan(0, tests);
        }

        public Span<bool> Outcomes { get; }

        public static RentedReadout FromPositives(ReadOnlySpan<int> positiveTests, int tests)
        {
            RentedReadout readout = new(tests);
            readout.Outcomes.Clear();
            foreach (int test in positiveTests)
                readout.Outcomes[Require.Index(test, tests, nameof(positiveTests))] = true;
            return readout;
        }

        public static RentedReadout FromBits(ReadOnlySpan<ulong> outcomes, int tests)
        {
            Require.OneBitPerTest(outcomes, tests, nameof(outcomes));
            RentedReadout readout = new(tests);
            for (int test = 0; test < tests; test++)
                readout.Outcomes[test] = ((outcomes[test >> 6] >> test) & 1) != 0;
            return readout;
        }

        public void Dispose() => ArrayPool<bool>.Shared.Return(_array);
    }
}
