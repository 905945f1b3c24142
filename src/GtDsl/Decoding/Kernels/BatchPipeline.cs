using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Takes a batch through a kernel's stages. Each readout is one bit of every vector.</summary>
internal sealed class BatchPipeline
{
    private readonly DecodingEngine _engine;
    private readonly Kernel _kernel;
    private readonly KernelShape _shape;
    private readonly IndexTable _rows;

    /// <summary>Each pool's items, filled up to the largest pool with item n.</summary>
    private readonly ushort[] _members = [0];

    public BatchPipeline(DecodingEngine engine)
    {
        _engine = engine;
        _kernel = engine.Kernel;
        _shape = engine.Kernel.Shape;
        _rows = engine.Rows;
        if (!_shape.GathersPools)
            return;

        _members = new ushort[_shape.Tests * _shape.LargestPool];
        _members.AsSpan().Fill((ushort)_shape.Items);
        Incidence itemsIn = engine.Design.ByTest;
        for (int test = 0; test < _shape.Tests; test++)
        {
            int at = test * _shape.LargestPool;
            foreach (int item in itemsIn[test])
                _members[at++] = (ushort)item;
        }
    }

    public void Decode(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        FindPossible(readouts, results);
        if (decoder.LastStage != Stage.Possible)
            KeepDefinite(results);
        if (decoder.LastStage == Stage.Remainder)
            SolveRemainders(decoder, readouts, results);
    }

    /// <summary>Overwrites the results with COMP's.</summary>
    public void FindPossible(ReadoutBatch readouts, ResultBatch results)
    {
        results.Reset(readouts.Count);
        _kernel.FindPossibleBatch(ref readouts.Lanes.Start, ref _rows.Start, ref results.Lanes.Start);
        if (_shape.IsRagged)
        {
            RaggedDecoding.SieveBatch(
                _engine.Design.ByItem,
                _shape.Width,
                readouts.Lanes.Span,
                results.Lanes.Span[..^1]
            );
        }
    }

    /// <summary>Turns COMP's results into DD's.</summary>
    public void KeepDefinite(ResultBatch results)
    {
        results.Reset(results.Count);
        if (!_shape.GathersPools)
            results.Work.Span.Clear();
        if (_shape.IsRagged)
            RaggedDecoding.KeepDefiniteBatch(_engine.Design.ByItem, results.Lanes.Span[..^1], results.Work.Span);
        else
        {
            _kernel.KeepDefiniteBatch(
                ref _rows.Start,
                ref _members[0],
                ref results.Lanes.Start,
                ref results.Work.Start
            );
        }
    }

    /// <summary>Turns DD's results into a later decoder's. Only a readout that DD leaves unexplained needs its solver, and takes it alone.</summary>
    /// <returns>The number of readouts in which the solver stopped at its work limit.</returns>
    public int SolveRemainders(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        results.Reset(results.Count);
        Span<Vector256<ulong>> outcomes = readouts.Lanes.Span[..^1];
        Span<Vector256<ulong>> items = results.Lanes.Span[..^1];
        Vector256<ulong> open = FindUnexplained(outcomes, items, results.Work.Span[..outcomes.Length]);
        SinglePipeline single = _engine.Single;
        Scratch scratch = Scratch.For(items.Length, outcomes.Length);
        Span<bool> readout = scratch.Readout.AsSpan(0, outcomes.Length);
        int stopped = 0;
        for (int lane = 0; lane < results.Count; lane++)
        {
            if (!BitLanes.Get(open, lane))
                continue;
            for (int test = 0; test < readout.Length; test++)
                readout[test] = BitLanes.Get(outcomes[test], lane);
            foreach (int item in single.Decode(decoder, readout))
                BitLanes.Set(ref items[item], lane);
            stopped += scratch.SolverOf(decoder).WasStopped ? 1 : 0;
        }

        return stopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector256<ulong> FindUnexplained(
        ReadOnlySpan<Vector256<ulong>> outcomes,
        ReadOnlySpan<Vector256<ulong>> items,
        Span<Vector256<ulong>> explained
    )
    {
        Incidence testsOf = _engine.Design.ByItem;
        explained.Clear();
        for (int item = 0; item < items.Length; item++)
        {
            Vector256<ulong> found = items[item];
            if (found == Vector256<ulong>.Zero)
                continue;
            foreach (int test in testsOf[item])
                explained[test] |= found;
        }

        Vector256<ulong> open = Vector256<ulong>.Zero;
        for (int test = 0; test < outcomes.Length; test++)
            open |= Vector256.AndNot(outcomes[test], explained[test]);
        return open;
    }
}
