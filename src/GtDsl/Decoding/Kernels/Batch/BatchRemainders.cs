using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>A decoder's step after DD, for a batch. Only a readout that DD leaves unexplained needs it.</summary>
/// <param name="engine">The design and its kernel.</param>
/// <param name="members">Each pool's items, where the shape gathers them.</param>
internal sealed class BatchRemainders(DecodingEngine engine, ushort[] members)
{
    private readonly KernelShape _shape = engine.Kernel.Shape;
    private readonly Incidence _testsOf = engine.Design.ByItem;
    private readonly int _mostTestsPerItem = engine.Design.ByItem.RowWeights().Most;

    /// <summary>Adds the solver's choice to DD's results. Returns the number of readouts for which it stopped at its work limit.</summary>
    public int Solve<TLanes>(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
        where TLanes : unmanaged
    {
        Assume.BatchesFit(readouts, results, _shape);
        Debug.Assert(8 * Unsafe.SizeOf<TLanes>() == results.Lanes.Capacity);
        Span<TLanes> outcomes = readouts.Lanes.As<TLanes>();
        Span<TLanes> items = results.Lanes.As<TLanes>();
        Span<TLanes> unexplained = MemoryMarshal.Cast<ulong, TLanes>(results.Work.Span)[..outcomes.Length];
        if (_shape.GathersPools)
            GatherUnexplained<TLanes>(outcomes, ref items[0], unexplained);
        else
            ScatterUnexplained<TLanes>(outcomes, items, unexplained);

        TLanes open = default;
        foreach (TLanes lanes in unexplained)
            open = Lanes.Or(open, lanes);
        if (Lanes.IsEmpty(open))
            return 0;

        Scratch scratch = Scratch.For(items.Length, outcomes.Length);
        ReadOnlySpan<ulong> openWords = MemoryMarshal.Cast<TLanes, ulong>(new ReadOnlySpan<TLanes>(in open));
        IBitSolver? solver = IBitSolver.Of(scratch.SolverOf(decoder));
        if (solver is not null && _shape.HasFewTests && _shape.TestWords == 1 && ShortList.IsSupported)
            SolveAsWords(solver, openWords, readouts.Lanes, results, scratch);
        else if (Vector128.IsHardwareAccelerated && _mostTestsPerItem <= solver?.MostTestsAcrossLanes)
            solver.ExtendLanes<TLanes>(_testsOf, outcomes, unexplained, items, scratch.Possible);
        else
            return DecodeAlone(decoder, openWords, readouts.Lanes, results, scratch);
        return 0;
    }

    [MethodImpl(Jit.OptimizeApart)]
    private static void ReadLane(LaneTable outcomes, int lane, Span<ulong> readout)
    {
        ReadOnlySpan<ulong> words = outcomes.Words;
        int rowWords = outcomes.Capacity / 64;
        int at = lane >> 6;
        foreach (ref ulong word in readout)
        {
            ulong bits = 0;
            for (int bit = 0; bit < 64 && at < words.Length; bit++, at += rowWords)
                bits |= ((words[at] >> lane) & 1) << bit;
            word = bits;
        }
    }

    /// <summary>Decodes each open lane again, as one readout.</summary>
    private int DecodeAlone(
        AlgorithmTraits decoder,
        ReadOnlySpan<ulong> open,
        LaneTable outcomes,
        ResultBatch results,
        Scratch scratch
    )
    {
        long stoppedBefore = scratch.StoppedSolves;
        Span<ulong> readout = results.Work.Span[..OutcomeBits.WordsFor(outcomes.Rows)];
        for (int lane = 0; lane < results.Count; lane++)
        {
            if (((open[lane >> 6] >> lane) & 1) == 0)
                continue;
            ReadLane(outcomes, lane, readout);
            foreach (int item in engine.Single.DecodeBits(decoder, readout))
                results.Lanes.Set(item, lane);
        }

        return (int)(scratch.StoppedSolves - stoppedBefore);
    }

    /// <summary>With few tests, transposing gives every lane its outcomes and its unexplained tests, as a word each.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    [SkipLocalsInit]
    private void SolveAsWords(
        IBitSolver solver,
        ReadOnlySpan<ulong> open,
        LaneTable outcomes,
        ResultBatch results,
        Scratch scratch
    )
    {
        FewTestsPipeline<ulong> single = (FewTestsPipeline<ulong>)engine.Single;
        int capacity = outcomes.Capacity;
        Span<ulong> positives = stackalloc ulong[capacity];
        Span<ulong> unexplained = stackalloc ulong[capacity];
        outcomes.Words.CopyTo(positives);
        results.Work.Span[..outcomes.Words.Length].CopyTo(unexplained);
        LaneTable.TransposeWords(positives, capacity);
        LaneTable.TransposeWords(unexplained, capacity);

        ulong allTests = OutcomeBits.LastWordMask(outcomes.Rows);
        for (int word = 0; word < open.Length; word++)
        {
            for (ulong lanes = open[word]; lanes != 0; lanes &= lanes - 1)
            {
                int lane = (64 * word) + BitOperations.TrailingZeroCount(lanes);
                int at = LaneTable.PlaceOfWord(lane, capacity);
                foreach (
                    int item in single.Choose(solver, positives[at] & allTests, unexplained[at] & allTests, scratch)
                )
                {
                    results.Lanes.Set(item, lane);
                }
            }
        }
    }

    /// <summary>Finds, for each test, the lanes where it is positive and holds none of the items.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void GatherUnexplained<TLanes>(ReadOnlySpan<TLanes> outcomes, ref TLanes items, Span<TLanes> unexplained)
        where TLanes : unmanaged
    {
        Assume.Room(members.Length, outcomes.Length * _shape.LargestPool);
        nuint size = (nuint)_shape.LargestPool;
        for (int test = 0; test < outcomes.Length; test++)
        {
            ref ushort pool = ref members[(nuint)test * size];
            TLanes explained = default;
            nuint at = 0;
            for (; at + 4 <= size; at += 4)
            {
                ref ushort four = ref Unsafe.Add(ref pool, at);
                TLanes a = Unsafe.Add(ref items, (nuint)four);
                TLanes b = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 1));
                TLanes c = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 2));
                TLanes d = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 3));
                explained = Lanes.Or(explained, Lanes.Or(Lanes.Or(a, b), Lanes.Or(c, d)));
            }

            for (; at < size; at++)
                explained = Lanes.Or(explained, Unsafe.Add(ref items, (nuint)Unsafe.Add(ref pool, at)));
            unexplained[test] = Lanes.AndNot(outcomes[test], explained);
        }
    }

    /// <summary>The same, from the items' side.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void ScatterUnexplained<TLanes>(
        ReadOnlySpan<TLanes> outcomes,
        ReadOnlySpan<TLanes> items,
        Span<TLanes> unexplained
    )
        where TLanes : unmanaged
    {
        outcomes.CopyTo(unexplained);
        Incidence testsOf = _testsOf;
        for (int item = 0; item < items.Length; item++)
        {
            TLanes found = items[item];
            if (Lanes.IsEmpty(found))
                continue;
            foreach (int test in testsOf[item])
                unexplained[test] = Lanes.AndNot(unexplained[test], found);
        }
    }
}
