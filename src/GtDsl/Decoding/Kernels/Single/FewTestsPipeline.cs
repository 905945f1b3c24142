using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Decodes one readout of at most 64 tests. The readout is one word, COMP is a few rows of a table, and DD counts in registers.</summary>
internal sealed class FewTestsPipeline : SinglePipeline
{
    private const int CacheLine = 64;

    private readonly Kernel _kernel;
    private readonly Incidence _incidence;
    private readonly AlignedBuffer<byte> _table;

    /// <summary>Each item's tests as one word, and then none for <see cref="ShortList.Filler"/>.</summary>
    private readonly ulong[] _testsOf;

    private readonly int _items;
    private readonly int _tests;
    private readonly int _words;

    public FewTestsPipeline(DecodingEngine engine)
    {
        _kernel = engine.Kernel;
        _incidence = engine.Design.ByItem;
        _items = _incidence.Rows;
        _tests = _incidence.Columns;
        _words = BitPositions.Padded(OutcomeBits.WordsFor(_items));
        _testsOf = new ulong[Math.Max(_items, ShortList.Filler + 1)];
        for (int item = 0; item < _items; item++)
        {
            foreach (int test in _incidence[item])
                _testsOf[item] |= 1UL << test;
        }

        _table = new(GroupTable.BytesFor(_kernel.Shape));
        GroupTable.Fill(_table.Span, _kernel.Shape, _testsOf);
    }

    public override ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout) =>
        Decode(decoder, OutcomeBits.Word(MemoryMarshal.AsBytes(readout)));

    public override ReadOnlySpan<int> DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes) =>
        Decode(decoder, WordOf(outcomes));

    public override ReadOnlySpan<int> DecodePositives(AlgorithmTraits decoder, ReadOnlySpan<int> positiveTests) =>
        Decode(decoder, WordOf(positiveTests));

    public override int Decode(AlgorithmTraits decoder, ReadOnlySpan<bool> readout, Span<int> destination) =>
        Decode(decoder, OutcomeBits.Word(MemoryMarshal.AsBytes(readout)), destination);

    public override int DecodeBits(AlgorithmTraits decoder, ReadOnlySpan<ulong> outcomes, Span<int> destination) =>
        Decode(decoder, WordOf(outcomes), destination);

    public override int DecodePositives(
        AlgorithmTraits decoder,
        ReadOnlySpan<int> positiveTests,
        Span<int> destination
    ) => Decode(decoder, WordOf(positiveTests), destination);

    /// <summary>A solver's choice for a readout whose remainder is known.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public ReadOnlySpan<int> Choose(IBitSolver solver, ulong positives, ulong unexplained, Scratch scratch)
    {
        ref ulong alive = ref scratch.Bits.Start;
        ref int list = ref scratch.Possible[0];
        _kernel.LookUp(positives, ref _table.Start, ref Unsafe.As<ulong, byte>(ref alive));
        if (_items > ShortList.Filler || !ShortList.TryList(ref alive, ref list, out int possible))
            possible = BitPositions.Of(MemoryMarshal.CreateReadOnlySpan(ref alive, _words), 0, ref list);
        int chosen = solver.Extend(_testsOf, unexplained, scratch.Possible.AsSpan(0, possible), scratch.Found, 0);
        return scratch.Found.AsSpan(0, chosen);
    }

    private ulong WordOf(ReadOnlySpan<ulong> outcomes) => outcomes[0] & (ulong.MaxValue >> -_tests);

    [MethodImpl(Jit.OptimizeApart)]
    private ulong WordOf(ReadOnlySpan<int> positiveTests)
    {
        int tests = _tests;
        ulong positives = 0;
        foreach (int test in positiveTests)
            positives |= 1UL << Require.Index(test, tests, nameof(positiveTests));
        return positives;
    }

    /// <summary>Tries a <see cref="ShortList"/> first, which needs no scratch memory.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private unsafe int Decode(AlgorithmTraits decoder, ulong positives, Span<int> destination)
    {
        if (!ShortList.IsSupported || _items > ShortList.Filler)
            return Deliver(Decode(decoder, positives), destination);

        // A load gets a store's value early only if neither straddles two cache lines.
        Unsafe.SkipInit(out ShortListMemory memory);
        ref byte block = ref *(byte*)(((nuint)(&memory) + CacheLine - 1) & ~(nuint)(CacheLine - 1));
        ref ushort list = ref Unsafe.As<byte, ushort>(ref Unsafe.Add(ref block, 2 * CacheLine));
        _kernel.LookUp(positives, ref _table.Start, ref block);
        int count;
        if (ByteCompress.IsSupported)
            ByteCompress.ListEight(Vector512.LoadUnsafe(ref block), out count).StoreUnsafe(ref list);
        else
            count = ShortList.Of(ref block, ref list);
        if (count > ShortList.Length)
            return DecodeLong(decoder, positives, ref block, destination);

        uint kept = (1u << count) - 1;
        if (decoder.LastStage != Stage.Possible)
        {
            ref ulong testsOf = ref MemoryMarshal.GetArrayDataReference(_testsOf);
            Vector256<ulong> first = ShortList.TestsOfFour(ref testsOf, ref list);
            Vector256<ulong> last = ShortList.TestsOfFour(ref testsOf, ref Unsafe.Add(ref list, 4));
            Vector256<ulong> crowded = ShortList.Crowded(first, last);
            Vector256<ulong> firstHidden = Vector256.Equals(Vector256.AndNot(first, crowded), default);
            Vector256<ulong> lastHidden = Vector256.Equals(Vector256.AndNot(last, crowded), default);
            kept =
                byte.MaxValue
                ^ firstHidden.ExtractMostSignificantBits()
                ^ (lastHidden.ExtractMostSignificantBits() << 4);
            if (decoder.LastStage == Stage.Remainder)
            {
                Vector256<ulong> explained = Vector256.AndNot(first, firstHidden) | Vector256.AndNot(last, lastHidden);
                if (ShortList.Union(explained) != positives)
                    return DecodeLong(decoder, positives, ref block, destination);
            }
        }

        return ShortList.Deliver(ref list, kept, destination);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private int DecodeLong(AlgorithmTraits decoder, ulong positives, ref byte block, Span<int> destination) =>
        Deliver(
            Finish(decoder, positives, ref Unsafe.As<byte, ulong>(ref block), Scratch.For(_items, _tests)),
            destination
        );

    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> Decode(AlgorithmTraits decoder, ulong positives)
    {
        Scratch scratch = Scratch.For(_items, _tests);
        ref ulong alive = ref scratch.Bits.Start;
        _kernel.LookUp(positives, ref _table.Start, ref Unsafe.As<ulong, byte>(ref alive));
        return Finish(decoder, positives, ref alive, scratch);
    }

    /// <summary>From COMP's bits to the decoder's answer, for any number of possible defectives.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private ReadOnlySpan<int> Finish(AlgorithmTraits decoder, ulong positives, ref ulong alive, Scratch scratch)
    {
        ReadOnlySpan<ulong> words = MemoryMarshal.CreateReadOnlySpan(ref alive, _words);
        Span<int> possible = scratch.Possible.AsSpan(0, BitPositions.Of(words, 0, ref scratch.Possible[0]));
        if (decoder.LastStage == Stage.Possible)
            return possible;

        ref ulong testsOf = ref MemoryMarshal.GetArrayDataReference(_testsOf);
        ulong once = 0;
        ulong twice = 0;
        foreach (int item in possible)
        {
            ulong tests = Unsafe.Add(ref testsOf, (uint)item);
            twice |= once & tests;
            once |= tests;
        }

        int[] found = scratch.Found;
        int count = 0;
        foreach (int item in possible)
        {
            found[count] = item;
            count += (Unsafe.Add(ref testsOf, (uint)item) & ~twice) != 0 ? 1 : 0;
        }

        if (decoder.LastStage == Stage.Remainder)
            count = SolveRemainder(decoder, scratch, positives, possible.Length, count);
        return found.AsSpan(0, count);
    }

    /// <summary>Adds a solver's choice to DD's items, and returns how many there then are.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private int SolveRemainder(AlgorithmTraits decoder, Scratch scratch, ulong positives, int possible, int definite)
    {
        ulong unexplained = positives;
        foreach (int item in scratch.Found.AsSpan(0, definite))
            unexplained &= ~_testsOf[item];
        if (unexplained == 0)
            return definite;

        IRemainderSolver solver = scratch.SolverOf(decoder);
        if (IBitSolver.Of(solver) is { } bits)
            return bits.Extend(_testsOf, unexplained, scratch.Possible.AsSpan(0, possible), scratch.Found, definite);

        OutcomeBits.Unpack(new ReadOnlySpan<ulong>(in positives), scratch.Outcomes);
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
    [StructLayout(LayoutKind.Sequential, Size = (3 * CacheLine) + (ShortList.Room * sizeof(ushort)))]
    private struct ShortListMemory;
}
