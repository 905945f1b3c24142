using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Takes one readout through a kernel's stages: look-up or walk, sieve, DD, the remainder, order.</summary>
internal sealed class StagedPipeline : SinglePipeline
{
    /// <summary>Up to this many items, deciding between the look-up and the walk costs more than it can save.</summary>
    private const int AlwaysLookedUp = 1_024;

    /// <summary>Measured: walking one item costs about as much as this many vector operations.</summary>
    private const int OperationsPerWalkedItem = 14;

    /// <summary>Measured: listing, setting and clearing one positive test costs about as much as passing over this many tests.</summary>
    private const int TestsPerListedPositive = 64;

    private readonly Kernel _kernel;
    private readonly LoopKernel _loops;
    private readonly Incidence _testsOf;
    private readonly IndexTable _rows;
    private readonly LookupStage? _lookup;

    /// <summary>Null for a small design that is always looked up.</summary>
    private readonly WalkStage? _walk;

    private readonly int _items;
    private readonly int _tests;
    private readonly int _width;

    /// <summary>The tests that can be an item's first.</summary>
    private readonly int _firstPools;

    private readonly int _mostPoolsWalked;
    private readonly bool _isRagged;

    public StagedPipeline(DecodingEngine engine)
    {
        KernelShape shape = engine.Kernel.Shape;
        _kernel = engine.Kernel;
        _loops = LoopKernel.For(shape);
        _testsOf = engine.Design.ByItem;
        _rows = engine.Rows;
        _items = shape.Items;
        _tests = shape.Tests;
        _width = shape.Width;
        _firstPools = shape.IndexRange;
        _isRagged = shape.IsRagged;
        _lookup = LookupStage.For(engine);
        _walk = _lookup is null || _items > AlwaysLookedUp ? new(_kernel, _rows) : null;
        _mostPoolsWalked = _lookup is null
            ? int.MaxValue
            : (int)(_firstPools * _lookup.OperationsPerItem / OperationsPerWalkedItem);
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout)
    {
        Scratch scratch = Scratch.For(_items, _tests);
        Load(MemoryMarshal.AsBytes(readout), scratch.Outcomes);
        return DecodeLoaded(decoder, scratch);
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override ReadOnlySpan<int> DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes)
    {
        Scratch scratch = Scratch.For(_items, _tests);
        if (_lookup is null)
        {
            // The copy can't change between the count and the list.
            Span<ulong> words = scratch.Bits.Span[..outcomes.Length];
            outcomes.CopyTo(words);
            words[^1] &= OutcomeBits.LastWordMask(_tests);
            int positives = BitPositions.Count(words);
            if (positives < _tests / TestsPerListedPositive)
            {
                Span<int> list = scratch.Found.AsSpan(0, positives);
                Assume.RoomForBits(scratch.Found.Length, words);
                BitPositions.OfAbout(positives, words, 0, ref scratch.Found[0]);
                return DecodePositives(decoder, list);
            }
        }

        OutcomeBits.Unpack(outcomes, scratch.Outcomes);
        return DecodeLoaded(decoder, scratch);
    }

    [MethodImpl(Jit.OptimizeApart)]
    public override ReadOnlySpan<int> DecodePositives(AlgorithmTraits decoder, ReadOnlySpan<int> positiveTests)
    {
        Scratch scratch = Scratch.For(_items, _tests);

        // Asked for first, so that no later readout is the one that allocates it.
        SparseOutcomes sparse = scratch.Sparse;
        if (positiveTests.Length >= _tests / TestsPerListedPositive)
        {
            Span<byte> outcomes = scratch.Outcomes.AsSpan(0, _tests);
            outcomes.Clear();
            foreach (int test in positiveTests)
                outcomes[Require.Index(test, outcomes.Length, nameof(positiveTests))] = 1;
            return DecodeLoaded(decoder, scratch);
        }

        ReadOnlySpan<int> positives = sparse.Load(positiveTests, _tests);
        int pools = 0;
        if (_walk is not null)
        {
            int[] list = scratch.Found;
            foreach (int test in positives)
            {
                list[pools] = test;
                pools += test < _firstPools ? 1 : 0;
            }
        }

        return Run(decoder, scratch, sparse.Outcomes, walks: _walk is not null && pools <= _mostPoolsWalked, pools);
    }

    /// <summary>From COMP's items, ascending. The later stages read no test but theirs, and those are all positive.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public ReadOnlySpan<int> DecodePossible(AlgorithmTraits decoder, ReadOnlySpan<int> possible)
    {
        Scratch scratch = Scratch.For(_items, _tests);
        possible.CopyTo(scratch.Possible);
        if (decoder.RunsDD)
        {
            nuint rowBytes = (nuint)(_width * _rows.IndexBytes);
            foreach (int item in possible)
                Prefetch.Of(ref Unsafe.Add(ref _rows.Start, (uint)item * rowBytes));
            scratch.Outcomes.AsSpan(0, _tests).Fill(1);
        }

        return Finish(decoder, scratch, scratch.Outcomes, possible.Length, needsSorting: false);
    }

    /// <summary>Takes COMP's items in <see cref="Scratch.Possible"/> on to the decoder's answer.</summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="scratch">The thread's memory.</param>
    /// <param name="outcomes">1 for each test of those items. Only those bytes change.</param>
    /// <param name="count">How many items COMP left.</param>
    /// <param name="needsSorting">Whether they may be out of order.</param>
    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> Finish(
        AlgorithmTraits decoder,
        Scratch scratch,
        byte[] outcomes,
        int count,
        bool needsSorting
    )
    {
        Assume.ItemsFit(scratch.Possible.AsSpan(0, count), outcomes, _kernel.Shape);
        Assume.Room(scratch.Found.Length, count + 1);
        int[] items = scratch.Possible;
        int[] spare = scratch.Found;
        if (decoder.RunsDD)
        {
            int possible = count;
            count = _isRagged
                ? PlainDecoding.KeepDefinite(_testsOf, outcomes, items.AsSpan(0, possible), scratch.Found)
                : _kernel.KeepDefinite(ref outcomes[0], ref _rows.Start, ref items[0], possible, ref scratch.Found[0]);
            if (decoder.HasSolver && count < possible)
            {
                count = SolveRemainder(decoder, scratch, outcomes, possible, count, needsSorting);
                needsSorting = true;
            }

            items = scratch.Found;
            spare = scratch.Possible;
        }

        if (needsSorting)
            ItemOrder.Sort(items, count, _items, spare, scratch.Bits.Span);
        return items.AsSpan(0, count);
    }

    /// <summary>Adds a solver's choice to DD's items in <see cref="Scratch.Found"/>, and returns how many there then are.</summary>
    /// <remarks>It does what <see cref="Remainder.Take"/> does, from the kernel's rows, which are in the cache by now.</remarks>
    [MethodImpl(Jit.OptimizeApart)]
    private int SolveRemainder(
        AlgorithmTraits decoder,
        Scratch scratch,
        byte[] outcomes,
        int possible,
        int definite,
        bool needsSorting
    )
    {
        IRemainderSolver solver = scratch.SolverOf(decoder);
        int[] items = scratch.Possible;
        int[] found = scratch.Found;
        int count;
        if (_isRagged)
        {
            count = solver.Finish(_testsOf, outcomes, items.AsSpan(0, possible), found, definite);
        }
        else
        {
            Span<int> candidates = items.AsSpan(0, DropDefinite(items.AsSpan(0, possible), found, definite));
            Assume.Below(found.AsSpan(0, definite), _items);
            _loops.SetTests(ref outcomes[0], ref _rows.Start, candidates, 1);
            _loops.SetTests(ref outcomes[0], ref _rows.Start, found.AsSpan(0, definite), 0);
            if (needsSorting)
                candidates.Sort();
            count = definite + solver.Choose(_testsOf, outcomes, candidates, found.AsSpan(definite));
        }

        scratch.StoppedSolves += solver.WasStopped ? 1 : 0;
        return count;
    }

    /// <summary>Keeps, in place, the possible defectives that are not DD's. Both lists are in one order. Returns how many.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private static int DropDefinite(Span<int> possible, int[] found, int definite)
    {
        found[definite] = -1;
        int kept = 0;
        int next = 0;
        foreach (int item in possible)
        {
            int isDefinite = found[next] == item ? 1 : 0;
            possible[kept] = item;
            kept += 1 - isDefinite;
            next += isDefinite;
        }

        return kept;
    }

    /// <summary>
    /// Kernels add outcomes to their write positions, so they need a private copy with nothing but 0 and 1 in it:
    /// a bool can be any byte, and another thread could change the caller's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(ReadOnlySpan<byte> readout, byte[] outcomes)
    {
        Assume.Room(outcomes.Length, readout.Length);
        if (!Vector.IsHardwareAccelerated || readout.Length < Vector<byte>.Count)
        {
            OutcomeBits.CopyAsOnes(readout, outcomes);
            return;
        }

        ref byte source = ref MemoryMarshal.GetReference(readout);
        ref byte target = ref outcomes[0];
        nuint last = (nuint)(readout.Length - Vector<byte>.Count);
        for (nuint at = 0; at < last; at += (nuint)Vector<byte>.Count)
            Vector.Min(Vector.LoadUnsafe(ref source, at), Vector<byte>.One).StoreUnsafe(ref target, at);
        Vector.Min(Vector.LoadUnsafe(ref source, last), Vector<byte>.One).StoreUnsafe(ref target, last);
    }

    /// <summary>Decodes <see cref="Scratch.Outcomes"/>. It counts the first round's positive pools, and lists them if they are to be walked.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> DecodeLoaded(AlgorithmTraits decoder, Scratch scratch)
    {
        // The extra test that items in no test are given.
        scratch.Outcomes[_tests] = 1;
        Assume.ZerosAndOnes(scratch.Outcomes.AsSpan(0, _tests));
        if (_walk is null)
            return Run(decoder, scratch, scratch.Outcomes, walks: false, 0);

        Span<ulong> words = scratch.Bits.Span[..OutcomeBits.WordsFor(_firstPools)];
        Assume.Room(scratch.Outcomes.Length, 64 * words.Length);
        OutcomeBits.PackWords(ref scratch.Outcomes[0], (uint)words.Length, ref words[0]);
        words[^1] &= OutcomeBits.LastWordMask(_firstPools);
        int pools = BitPositions.Count(words);
        bool walks = pools <= _mostPoolsWalked;
        Assume.RoomForBits(scratch.Found.Length, words);
        if (walks)
            BitPositions.OfAbout(pools, words, 0, ref scratch.Found[0]);
        return Run(decoder, scratch, scratch.Outcomes, walks, pools);
    }

    /// <summary>COMP, and then the rest. A walk takes this many positive pools from <see cref="Scratch.Found"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Run(AlgorithmTraits decoder, Scratch scratch, byte[] outcomes, bool walks, int pools)
    {
        Assume.Room(outcomes.Length, walks ? _tests + 1 : _lookup!.OutcomesRead);
        int[] items = scratch.Possible;
        int count = walks
            ? _walk!.Run(ref outcomes[0], scratch.Found.AsSpan(0, pools), items)
            : _lookup!.Run(ref outcomes[0], scratch);
        int roundsDone = walks ? KernelShape.WalkedRounds : _lookup!.Rounds;
        Assume.ItemsFit(items.AsSpan(0, count), outcomes, _kernel.Shape);
        if (roundsDone < _width)
            count = _kernel.Sieve(ref outcomes[0], ref _rows.Start, ref items[0], count, roundsDone);
        if (_isRagged)
            count = PlainDecoding.KeepPossible(_testsOf, outcomes, items.AsSpan(0, count));
        return Finish(decoder, scratch, outcomes, count, needsSorting: walks);
    }
}
