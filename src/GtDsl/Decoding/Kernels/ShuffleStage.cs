using System.Numerics;
using System.Runtime.CompilerServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Finds the items that survive the first rounds by looking up a vector of items at once, with byte shuffles.</summary>
internal sealed class ShuffleStage
{
    private readonly Kernel _kernel;
    private readonly AlignedBuffer<byte> _planes;
    private readonly int _words;
    private readonly ulong _lastWordMask;

    /// <summary>Lays the indices out in the order that <see cref="Kernel.Shuffle"/> reads them: by vector of items, round and plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShuffleStage(Kernel kernel, IndexTable rows)
    {
        KernelShape shape = kernel.Shape;
        int lanes = Vector<byte>.Count;
        int rounds = shape.ShuffledRounds;
        int planes = shape.ShufflePlanes;
        int width = shape.Width;
        _kernel = kernel;
        _words = Divide.Up(shape.Items, 64);
        _lastWordMask = ulong.MaxValue >> ((_words * 64) - shape.Items);
        _planes = new(_words * 64 * rounds * planes);
        Span<byte> bytes = _planes.Span;
        for (int item = 0, items = shape.Items; item < items; item++)
        {
            for (int round = 0; round < rounds; round++)
            {
                int pool = rows[(item * width) + round];
                int at = ((((item / lanes) * rounds) + round) * planes * lanes) + (item % lanes);
                bytes[at] = (byte)(planes == 1 ? pool : (pool & 15) | (pool >> 7 << 4));
                if (planes == 2)
                    bytes[at + lanes] = (byte)(1 << ((pool >> 4) & 7));
            }
        }
    }

    /// <summary>Lists the survivors, ascending, in <see cref="Scratch.Possible"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run(Scratch scratch)
    {
        Span<ulong> alive = scratch.Bits.AsSpan(0, _words);
        _kernel.Shuffle(
            ref scratch.Outcomes[0],
            ref Unsafe.As<byte, Vector<byte>>(ref _planes.Start),
            ref Unsafe.As<ulong, byte>(ref alive[0])
        );
        alive[^1] &= _lastWordMask;
        return alive.Length <= 256
            ? BitPositions.Of(alive, ref scratch.Possible[0])
            : BitPositions.OfSparse(alive, ref scratch.Possible[0]);
    }
}
