using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Takes one readout through a kernel's stages: shuffle or walk, sieve, DD, the remainder, order.</summary>
internal sealed class SinglePipeline
{
    /// <summary>Up to this many items, deciding between the shuffle and the walk costs more than it can save.</summary>
    private const int AlwaysShuffled = 1_024;

    /// <summary>Measured: walking one item costs about as much as this many vector operations.</summary>
    private const int OperationsPerWalkedItem = 14;

    private readonly Kernel _kernel;
    private readonly Incidence _testsOf;
    private readonly IndexTable _rows;
    private readonly ShuffleStage? _shuffle;
    private readonly WalkStage? _walk;
    private readonly int _items;
    private readonly int _width;
    private readonly int _shuffledRounds;
    private readonly int _mostPoolsWalked;
    private readonly bool _isRagged;

    public SinglePipeline(DecodingEngine engine)
    {
        KernelShape shape = engine.Kernel.Shape;
        _kernel = engine.Kernel;
        _testsOf = engine.Design.ByItem;
        _rows = engine.Rows;
        _items = shape.Items;
        _width = shape.Width;
        _shuffledRounds = shape.ShuffledRounds;
        _isRagged = shape.IsRagged;
        _shuffle = _shuffledRounds > 0 && ByteLookup.IsSupported ? new(_kernel, _rows) : null;
        _walk = _shuffle is null || _items > AlwaysShuffled ? new(_kernel, _rows) : null;

        // A shuffle costs a few vector operations for each table and round.
        double operations = _shuffledRounds * (shape.ShufflesBytes ? 2 : 3 + (3 * shape.ShuffleTables));
        _mostPoolsWalked = _shuffle is null
            ? int.MaxValue
            : (int)(shape.IndexRange * operations / Vector<byte>.Count / OperationsPerWalkedItem);
    }

    /// <summary>The items found, ascending, in the thread's scratch memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout)
    {
        Scratch scratch = Scratch.For(_items, readout.Length);
        Load(MemoryMarshal.AsBytes(readout), scratch.Outcomes);
        ref byte outcomes = ref scratch.Outcomes[0];
        int[] items = scratch.Possible;

        bool walks = _walk is not null && _walk.MarkPositivePools(scratch) <= _mostPoolsWalked;
        int count = walks ? _walk!.Run(scratch) : _shuffle!.Run(scratch);
        int roundsDone = walks ? KernelShape.WalkedRounds : _shuffledRounds;
        if (roundsDone < _width)
            count = _kernel.Sieve(ref outcomes, ref _rows.Start, ref items[0], count, roundsDone);
        if (_isRagged)
            count = PlainDecoding.KeepPossible(_testsOf, scratch.Outcomes, items.AsSpan(0, count));

        bool needsSorting = walks;
        if (decoder.LastStage != Stage.Possible)
        {
            int possible = count;
            count = _isRagged
                ? PlainDecoding.KeepDefinite(_testsOf, scratch.Outcomes, items.AsSpan(0, possible), scratch.Found)
                : _kernel.KeepDefinite(ref outcomes, ref _rows.Start, ref items[0], possible, ref scratch.Found[0]);
            if (decoder.LastStage == Stage.Remainder && count < possible)
            {
                IRemainderSolver solver = scratch.SolverOf(decoder);
                count = solver.Finish(_testsOf, scratch.Outcomes, items.AsSpan(0, possible), scratch.Found, count);
                needsSorting = true;
            }

            items = scratch.Found;
        }

        if (needsSorting)
            Order(items, count, scratch);
        return items.AsSpan(0, count);
    }

    /// <summary>
    /// Kernels add outcomes to their write positions, so they need a private copy with nothing but 0 and 1 in it:
    /// a bool can be any byte, and another thread could change the caller's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(ReadOnlySpan<byte> readout, byte[] outcomes)
    {
        outcomes[readout.Length] = 1;
        if (!Vector.IsHardwareAccelerated || readout.Length < Vector<byte>.Count)
        {
            for (int test = 0; test < readout.Length; test++)
                outcomes[test] = readout[test] != 0 ? (byte)1 : (byte)0;
            return;
        }

        ref byte source = ref MemoryMarshal.GetReference(readout);
        ref byte target = ref outcomes[0];
        nuint last = (nuint)(readout.Length - Vector<byte>.Count);
        for (nuint at = 0; at < last; at += (nuint)Vector<byte>.Count)
            Vector.Min(Vector.LoadUnsafe(ref source, at), Vector<byte>.One).StoreUnsafe(ref target, at);
        Vector.Min(Vector.LoadUnsafe(ref source, last), Vector<byte>.One).StoreUnsafe(ref target, last);
    }

    /// <summary>Sorts through a bitmap, unless the items are so few that comparing them is cheaper than clearing it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Order(int[] items, int count, Scratch scratch)
    {
        Span<ulong> words = scratch.Bits.AsSpan(0, (_items + 63) >> 6);
        if (count <= 4 + (words.Length >> 7))
        {
            items.AsSpan(0, count).Sort();
            return;
        }

        words.Clear();
        foreach (int item in items.AsSpan(0, count))
            words[item >> 6] |= 1UL << item;
        if (words.Length <= 2 * count)
            BitPositions.Of(words, ref items[0]);
        else
            BitPositions.OfSparse(words, ref items[0]);
    }
}
