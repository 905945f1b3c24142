using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Decodes one readout of at most 128 tests. The readout is one word or two, COMP is a few rows of a table, and DD counts in registers.</summary>
/// <typeparam name="TTests">A <see cref="TestSet"/>.</typeparam>
internal sealed class FewTestsPipeline<TTests> : SinglePipeline
    where TTests : unmanaged, IBitwiseOperators<TTests, TTests, TTests>
{
    private readonly Kernel _kernel;
    private readonly Incidence _incidence;
    private readonly AlignedBuffer<byte> _table;

    /// <summary>Each item's tests, and then none for <see cref="ShortList.Filler"/>.</summary>
    private readonly TTests[] _testsOf;

    private readonly int _items;
    private readonly int _tests;
    private readonly int _words;

    public FewTestsPipeline(DecodingEngine engine)
    {
        // A generated look-up needs vectors, whose stand-ins are slower than the library's loop over words.
        _kernel = Vector128.IsHardwareAccelerated ? engine.NewestKernel : LoopKernel.For(engine.Kernel.Shape);
        _incidence = engine.Design.ByItem;
        _items = _incidence.Rows;
        _tests = _incidence.Columns;
        _words = BitPositions.Padded(OutcomeBits.WordsFor(_items));
        _testsOf = new TTests[Math.Max(_items, ShortList.Filler + 1)];
        for (int item = 0; item < _items; item++)
        {
            foreach (int test in _incidence[item])
                _testsOf[item] |= TestSet.Only<TTests>(test);
        }

        _table = new(GroupTable.BytesFor(_kernel.Shape));
        GroupTable.Fill(_table.Span, _kernel.Shape, _incidence);
    }

    public override ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout) =>
        Decode(decoder, SetOf(readout));

    public override ReadOnlySpan<int> DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes) =>
        Decode(decoder, SetOf(outcomes));

    public override ReadOnlySpan<int> DecodePositives(AlgorithmTraits decoder, ReadOnlySpan<int> positiveTests) =>
        Decode(decoder, SetOf(positiveTests));

    public override int Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout, Span<int> destination) =>
        Decode(decoder, SetOf(readout), destination);

    public override int DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes, Span<int> destination) =>
        Decode(decoder, SetOf(outcomes), destination);

    public override int DecodePositives(
        AlgorithmTraits decoder,
        ReadOnlySpan<int> positiveTests,
        Span<int> destination
    ) => Decode(decoder, SetOf(positiveTests), destination);

    /// <summary>A solver's choice for a readout whose remainder is known.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public ReadOnlySpan<int> Choose(IBitSolver solver, TTests positives, TTests unexplained, Scratch scratch)
    {
        ref ulong alive = ref scratch.Bits.Start;
        AssumeRoom(scratch);
        ref int list = ref scratch.Possible[0];
        LookUp(positives, ref Unsafe.As<ulong, byte>(ref alive));
        if (_items > ShortList.Filler || !ShortList.TryList(ref alive, ref list, out int possible))
            possible = BitPositions.Of(MemoryMarshal.CreateReadOnlySpan(ref alive, _words), 0, ref list);
        int chosen = Extend(solver, unexplained, scratch, possible, definite: 0);
        return scratch.Found.AsSpan(0, chosen);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TTests SetOf(ReadOnlySpan<bool> readout)
    {
        ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(readout);
        Debug.Assert(outcomes.Length <= 8 * Unsafe.SizeOf<TTests>());
        if (!TestSet.IsWide<TTests>())
            return TestSet.Of<TTests>(OutcomeBits.Word(outcomes), 0);

        ulong first = OutcomeBits.Pack64(ref MemoryMarshal.GetReference(outcomes));
        ulong last = OutcomeBits.Pack64(ref MemoryMarshal.GetReference(outcomes[^64..]));
        return TestSet.Of<TTests>(first, last >> -outcomes.Length);
    }

    private TTests SetOf(ReadOnlySpan<ulong> outcomes)
    {
        ulong last = outcomes[^1] & OutcomeBits.LastWordMask(_tests);
        return TestSet.Of<TTests>(TestSet.IsWide<TTests>() ? outcomes[0] : last, last);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private TTests SetOf(ReadOnlySpan<int> positiveTests)
    {
        int tests = _tests;
        TTests positives = default;
        foreach (int test in positiveTests)
            positives |= TestSet.Only<TTests>(Require.Index(test, tests, nameof(positiveTests)));
        return positives;
    }

    /// <summary>A look-up writes whole blocks of bits, and a short list borrows the byte after them.</summary>
    [Conditional("DEBUG")]
    private void AssumeRoom(Scratch scratch)
    {
        Assume.Room(scratch.Bits.Span.Length, (_kernel.Shape.ItemBlocks * BitPositions.VectorWords) + 1);
        Assume.Room(scratch.Possible.Length, _items + BitPositions.Slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookUp(TTests positives, ref byte alive) =>
        _kernel.LookUp(TestSet.Low(positives), TestSet.High(positives), ref _table.Start, ref alive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Extend(IBitSolver solver, TTests unexplained, Scratch scratch, int possible, int definite)
    {
        ReadOnlySpan<int> items = scratch.Possible.AsSpan(0, possible);
        return TestSet.IsWide<TTests>()
            ? solver.Extend(
                Unsafe.As<UInt128[]>(_testsOf),
                (UInt128)(object)unexplained,
                items,
                scratch.Found,
                definite
            )
            : solver.Extend(Unsafe.As<ulong[]>(_testsOf), (ulong)(object)unexplained, items, scratch.Found, definite);
    }

    /// <summary>Tries a <see cref="ShortList"/> first, which needs no scratch memory.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private unsafe int Decode(AlgorithmTraits decoder, TTests positives, Span<int> destination)
    {
        if (!ShortList.IsSupported || _items > ShortList.Filler)
            return Deliver(Decode(decoder, positives), destination);

        // A load gets a store's value early only if neither straddles two cache lines.
        Unsafe.SkipInit(out ShortListMemory memory);
        ref byte block = ref *(byte*)Alignment.RoundUp(&memory);
        ref ushort list = ref Unsafe.As<byte, ushort>(ref Unsafe.Add(ref block, 2 * Alignment.CacheLine));
        Debug.Assert(_kernel.Shape.ItemBlocks == 1 && _testsOf.Length > ShortList.Filler);
        Assume.Aligned(ref block);
        LookUp(positives, ref block);
        int count;
        if (ByteCompress.IsSupported)
            ByteCompress.ListEight(Vector512.LoadUnsafe(ref block), out count).StoreUnsafe(ref list);
        else
            count = ShortList.Of(ref block, ref list);
        if (count > ShortList.Length)
            return DecodeLong(decoder, positives, ref block, destination);

        uint kept = (1u << count) - 1;
        if (decoder.RunsDD)
        {
            ref TTests testsOf = ref MemoryMarshal.GetArrayDataReference(_testsOf);
            bool isWide = TestSet.IsWide<TTests>();
            EightWords low = EightWords.Of(ref testsOf, ref list, word: 0);
            EightWords high = isWide ? EightWords.Of(ref testsOf, ref list, word: 1) : default;
            EightWords hidden = (isWide ? low.Unshared() | high.Unshared() : low.Unshared()).AreZero();
            kept = byte.MaxValue ^ hidden.TopBits();
            if (decoder.HasSolver)
            {
                TTests explained = TestSet.Of<TTests>(low.UnionWithout(hidden), isWide ? high.UnionWithout(hidden) : 0);
                if (!TestSet.IsEmpty(explained ^ positives))
                    return DecodeLong(decoder, positives, ref block, destination);
            }
        }

        return ShortList.Deliver(ref list, kept, destination);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private int DecodeLong(AlgorithmTraits decoder, TTests positives, ref byte block, Span<int> destination) =>
        Deliver(
            Finish(decoder, positives, ref Unsafe.As<byte, ulong>(ref block), Scratch.For(_items, _tests)),
            destination
        );

    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> Decode(AlgorithmTraits decoder, TTests positives)
    {
        Scratch scratch = Scratch.For(_items, _tests);
        AssumeRoom(scratch);
        ref ulong alive = ref scratch.Bits.Start;
        LookUp(positives, ref Unsafe.As<ulong, byte>(ref alive));
        return Finish(decoder, positives, ref alive, scratch);
    }

    /// <summary>From COMP's bits to the decoder's answer, for any number of possible defectives.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> Finish(AlgorithmTraits decoder, TTests positives, ref ulong alive, Scratch scratch)
    {
        ReadOnlySpan<ulong> words = MemoryMarshal.CreateReadOnlySpan(ref alive, _words);
        Assume.RoomForBits(scratch.Possible.Length, words);
        Span<int> possible = scratch.Possible.AsSpan(0, BitPositions.Of(words, 0, ref scratch.Possible[0]));
        if (!decoder.RunsDD)
            return possible;

        Assume.Below(possible, _items);
        ref TTests testsOf = ref MemoryMarshal.GetArrayDataReference(_testsOf);
        TTests once = default;
        TTests twice = default;
        foreach (int item in possible)
        {
            TTests tests = Unsafe.Add(ref testsOf, (uint)item);
            twice |= once & tests;
            once |= tests;
        }

        int[] found = scratch.Found;
        int count = 0;
        foreach (int item in possible)
        {
            found[count] = item;
            count += TestSet.IsEmpty(Unsafe.Add(ref testsOf, (uint)item) & ~twice) ? 0 : 1;
        }

        if (decoder.HasSolver)
            count = SolveRemainder(decoder, scratch, positives, possible.Length, count);
        return found.AsSpan(0, count);
    }

    /// <summary>Adds a solver's choice to DD's items, and returns how many there then are.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int SolveRemainder(AlgorithmTraits decoder, Scratch scratch, TTests positives, int possible, int definite)
    {
        TTests unexplained = positives;
        foreach (int item in scratch.Found.AsSpan(0, definite))
            unexplained &= ~_testsOf[item];
        if (TestSet.IsEmpty(unexplained))
            return definite;

        IRemainderSolver solver = scratch.SolverOf(decoder);
        if (IBitSolver.Of(solver) is { } bits)
            return Extend(bits, unexplained, scratch, possible, definite);

        OutcomeBits.Unpack([TestSet.Low(positives), TestSet.High(positives)], scratch.Outcomes);
        int count = solver.Finish(
            _incidence,
            scratch.Outcomes,
            scratch.Possible.AsSpan(0, possible),
            scratch.Found,
            definite
        );
        scratch.StoppedSolves += solver.WasStopped ? 1 : 0;
        scratch.Found.AsSpan(0, count).Sort();
        return count;
    }

    /// <summary>A line to align with, two for the block, and the list.</summary>
    [InlineArray((3 * Alignment.CacheLine) + (ShortList.Room * sizeof(ushort)))]
    private struct ShortListMemory
    {
        private byte _first;
    }
}
