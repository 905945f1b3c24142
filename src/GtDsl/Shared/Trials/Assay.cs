using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>Turns defectives into a readout, with or without errors.</summary>
internal sealed class Assay(Noise? noise)
{
    /// <summary>A draw has this many bits, as <see cref="TrialRandom.NextDouble"/> has.</summary>
    private const int DrawBits = 52;

    private readonly CtWells? _wells = noise?.Cts is { } cts ? new(noise, cts) : null;

    /// <summary>For each test in turn, without a defective and then with one: the least draw at which it reads wrongly.</summary>
    private long[] _leastWrongDraw = [];

    /// <summary>The last readout's Cts; null without a Ct model.</summary>
    public double?[]? Cts => _wells?.Cts;

    /// <summary>Takes the sizes of a matrix's pools, on which the sensitivity may depend. It must come before its first readout.</summary>
    public void Prepare(Incidence testsOf)
    {
        _wells?.Prepare(testsOf);
        bool isPrepared = _leastWrongDraw.Length > 0 && noise?.LargestMeasuredPool is null;
        if (noise is not { Cts: null } || isPrepared)
            return;

        int[] sizes = testsOf.ColumnWeights();
        long[] leastWrongDraw = Buffers.Reserve(ref _leastWrongDraw, 2 * sizes.Length);
        for (int test = 0; test < sizes.Length; test++)
        {
            leastWrongDraw[2 * test] = LeastDrawAtOrAbove(noise.Specificity);
            leastWrongDraw[(2 * test) + 1] = LeastDrawAtOrAbove(noise.SensitivityAt(sizes[test]));
        }
    }

    /// <summary>Overwrites the outcomes.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Read(Incidence testsOf, ReadOnlySpan<int> defectives, Span<bool> outcomes, ref TrialRandom random)
    {
        if (_wells is not null)
        {
            _wells.Read(testsOf, defectives, outcomes, ref random);
            return;
        }

        outcomes.Clear();
        foreach (int item in defectives)
        {
            foreach (int test in testsOf[item])
                outcomes[test] = true;
        }

        if (noise is not null)
            AddErrors(outcomes, ref random);
    }

    /// <summary>Takes one draw for each test, in order. Stored results rest on that.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void AddErrors(Span<bool> outcomes, ref TrialRandom stream)
    {
        // A branch on each outcome would be mispredicted half the time.
        TrialRandom random = stream;
        long[] leastWrongDraw = _leastWrongDraw;
        Span<byte> bits = MemoryMarshal.AsBytes(outcomes);
        for (int test = 0; test < bits.Length; test++)
        {
            long draw = (long)(random.Next() >> (64 - DrawBits));
            bits[test] ^= (byte)((leastWrongDraw[(2 * test) + bits[test]] - 1 - draw) >>> 63);
        }

        stream = random;
    }

    /// <summary>A draw d stands for the fraction (d + ½) / 2^52.</summary>
    private static long LeastDrawAtOrAbove(double chance) => (long)Math.Ceiling((chance * (1L << DrawBits)) - 0.5);
}
