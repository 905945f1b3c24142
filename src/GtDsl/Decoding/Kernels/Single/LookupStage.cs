using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Finds the items that survive the first rounds by looking up a vector of items at once, with byte permutes or byte shuffles.</summary>
internal sealed class LookupStage
{
    private readonly Kernel _kernel;
    private readonly bool _permutes;
    private readonly AlignedBuffer<byte> _planes;
    private readonly int _words;
    private readonly ulong _lastWordMask;

    /// <summary>Lays the indices out in the order that the kernel reads them: by vector of items, round and plane.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private LookupStage(Kernel kernel, IndexTable rows, bool permutes)
    {
        KernelShape shape = kernel.Shape;
        int lanes = permutes ? KernelShape.PermuteBytes : Vector<byte>.Count;
        int rounds = Rounds = permutes ? shape.PermutedRounds : shape.ShuffledRounds;
        int planes = shape.ShufflePlanes;
        int width = shape.Width;
        _kernel = kernel;
        _permutes = permutes;
        _words = OutcomeBits.WordsFor(shape.Items);
        _lastWordMask = OutcomeBits.LastWordMask(shape.Items);
        _planes = new(_words * 64 * rounds * planes);

        // With two planes a pool's number is, from the lowest bit: its byte in a table, its bit in that byte, and its table.
        int byteBits = permutes ? 6 : 4;
        Span<byte> bytes = _planes.Span;
        for (int item = 0, items = shape.Items; item < items; item++)
        {
            int at = (item / lanes * rounds * planes * lanes) + (item % lanes);
            for (int round = 0; round < rounds; round++, at += planes * lanes)
            {
                int pool = rows[(item * width) + round];
                if (planes == 1)
                {
                    bytes[at] = (byte)pool;
                    continue;
                }

                int table = pool >> (byteBits + 3);
                bytes[at] = (byte)((table << byteBits) | (pool & ((1 << byteBits) - 1)));
                bytes[at + lanes] = (byte)(1 << ((pool >> byteBits) & 7));
            }
        }

        OperationsPerItem = (double)rounds * (permutes ? PermuteOperations(shape) : ShuffleOperations(shape)) / lanes;
    }

    /// <summary>The rounds that it settles.</summary>
    public int Rounds { get; }

    /// <summary>Its cost, in vector operations.</summary>
    public double OperationsPerItem { get; }

    /// <summary>The bytes of outcomes that it reads. Its tables are whole vectors, so the last round's may run past the tests.</summary>
    public int OutcomesRead
    {
        get
        {
            KernelShape shape = _kernel.Shape;
            int unit = _permutes ? KernelShape.PermuteBytes : KernelShape.PoolsPerTable;
            return ((Rounds - 1) * shape.RoundStride) + (Divide.Up(shape.IndexRange, unit) * unit);
        }
    }

    /// <summary>Null where a round has too many pools for this processor's instructions.</summary>
    public static LookupStage? For(DecodingEngine engine)
    {
        KernelShape shape = engine.Kernel.Shape;
        if (engine.Permutes && shape.PermutedRounds > 0)
            return new(engine.NewestKernel, engine.Rows, permutes: true);
        return ByteLookup.IsSupported && shape.ShuffledRounds > 0
            ? new(engine.Kernel, engine.Rows, permutes: false)
            : null;
    }

    /// <summary>Lists the survivors, ascending, in <see cref="Scratch.Possible"/>.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public int Run(ref byte outcomes, Scratch scratch)
    {
        Assume.Room(scratch.Bits.Span.Length, _words + BitPositions.VectorWords);
        ref ulong alive = ref scratch.Bits.Start;
        if (_permutes)
        {
            _kernel.Permute(ref outcomes, ref Unsafe.As<byte, Vector512<byte>>(ref _planes.Start), ref alive);
        }
        else
        {
            ref Vector<byte> planes = ref Unsafe.As<byte, Vector<byte>>(ref _planes.Start);
            _kernel.Shuffle(ref outcomes, ref planes, ref Unsafe.As<ulong, byte>(ref alive));
        }

        Unsafe.Add(ref alive, _words - 1) &= _lastWordMask;
        Vector256<ulong>.Zero.StoreUnsafe(ref alive, (uint)_words);
        Vector256<ulong>.Zero.StoreUnsafe(ref alive, (uint)_words + 4);

        // A long bitmap is sparse: a design whose rounds fit a register can't tell many defectives apart.
        const int ExpectedSurvivors = 124;
        Span<ulong> words = scratch.Bits.Span[..BitPositions.Padded(_words)];
        Assume.RoomForBits(scratch.Possible.Length, words);
        return BitPositions.OfAbout(ExpectedSurvivors, words, 0, ref scratch.Possible[0]);
    }

    private static int PermuteOperations(KernelShape shape) => shape.PermutesBytes ? 3 : 5;

    private static int ShuffleOperations(KernelShape shape) => shape.ShufflesBytes ? 2 : 3 + (3 * shape.ShuffleTables);
}
