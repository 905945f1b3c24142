using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>Takes a batch through a kernel's stages. Each readout is one bit of every vector.</summary>
internal sealed class BatchPipeline
{
    private readonly DecodingEngine _engine;
    private readonly Kernel _kernel;

    /// <summary>For 512 lanes. Unrolling those too would double a generated file's batch code, and its time to compile.</summary>
    private readonly LoopKernel _loops;

    private readonly KernelShape _shape;
    private readonly Incidence _testsOf;
    private readonly IndexTable _rows;
    private readonly BatchRemainders _remainders;

    /// <summary>Each pool's items, filled up to the largest pool with item n.</summary>
    private readonly ushort[] _members;

    public BatchPipeline(DecodingEngine engine)
    {
        _engine = engine;
        _shape = engine.Kernel.Shape;
        _loops = LoopKernel.For(_shape);

        // A generated kernel needs vectors, whose stand-ins are far slower than the library's loops over words.
        _kernel = Vector128.IsHardwareAccelerated ? engine.Kernel : _loops;
        _testsOf = engine.Design.ByItem;
        _rows = engine.Rows;
        _members = new ushort[_shape.GathersPools ? _shape.Tests * _shape.LargestPool : 1];
        _remainders = new(engine, _members);
        if (!_shape.GathersPools)
            return;

        _members.AsSpan().Fill((ushort)_shape.Items);
        Incidence itemsIn = engine.Design.ByTest;
        for (int test = 0; test < _shape.Tests; test++)
        {
            int at = test * _shape.LargestPool;
            Assume.Room(_shape.LargestPool, itemsIn[test].Length);
            foreach (int item in itemsIn[test])
                _members[at++] = (ushort)item;
        }
    }

    /// <summary>Decodes by the quickest way, which may leave the results as lists rather than lanes.</summary>
    public void DecodeToAnyForm(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        if (_shape.HasSparseBatches && _engine.Sparse.Pays(readouts))
            _engine.Sparse.Decode(decoder, readouts, results);
        else
            Decode(decoder, readouts, results);
    }

    /// <summary>Leaves the results in their lanes.</summary>
    public void Decode(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        FindPossible(readouts, results);
        if (decoder.RunsDD)
            KeepDefinite(results);
        if (decoder.HasSolver)
            SolveRemainders(decoder, readouts, results);
    }

    /// <summary>Overwrites the results with COMP's.</summary>
    public void FindPossible(ReadoutBatch readouts, ResultBatch results)
    {
        Assume.BatchesFit(readouts, results, _shape);
        results.Reset(readouts.Count);
        if (results.Lanes.IsWide)
        {
            Span<Vector512<ulong>> outcomes = readouts.Lanes.As<Vector512<ulong>>();
            Span<Vector512<ulong>> items = results.Lanes.As<Vector512<ulong>>();
            _loops.FindPossibleWide(ref outcomes[0], ref _rows.Start, ref items[0]);
            if (_shape.IsRagged)
                RaggedDecoding.SieveBatch<Vector512<ulong>>(_testsOf, _shape.Width, outcomes, items);
        }
        else
        {
            Span<Vector256<ulong>> outcomes = readouts.Lanes.As<Vector256<ulong>>();
            Span<Vector256<ulong>> items = results.Lanes.As<Vector256<ulong>>();
            _kernel.FindPossibleBatch(ref outcomes[0], ref _rows.Start, ref items[0]);
            if (_shape.IsRagged)
                RaggedDecoding.SieveBatch<Vector256<ulong>>(_testsOf, _shape.Width, outcomes, items);
        }
    }

    /// <summary>Turns COMP's results into DD's.</summary>
    public void KeepDefinite(ResultBatch results)
    {
        Assume.BatchFits(results, _shape);
        results.Reset(results.Count);
        if (!_shape.GathersPools)
            results.Work.Span.Clear();

        if (results.Lanes.IsWide)
        {
            Span<Vector512<ulong>> items = results.Lanes.As<Vector512<ulong>>();
            Span<Vector512<ulong>> work = MemoryMarshal.Cast<ulong, Vector512<ulong>>(results.Work.Span);
            if (_shape.IsRagged)
                RaggedDecoding.KeepDefiniteBatch(_testsOf, items, work);
            else
                _loops.KeepDefiniteWide(ref _rows.Start, ref _members[0], ref items[0], ref work[0]);
        }
        else
        {
            Span<Vector256<ulong>> items = results.Lanes.As<Vector256<ulong>>();
            Span<Vector256<ulong>> work = MemoryMarshal.Cast<ulong, Vector256<ulong>>(results.Work.Span);
            if (_shape.IsRagged)
                RaggedDecoding.KeepDefiniteBatch(_testsOf, items, work);
            else
                _kernel.KeepDefiniteBatch(ref _rows.Start, ref _members[0], ref items[0], ref work[0]);
        }
    }

    /// <summary>Turns DD's results into a later decoder's. Returns the number of readouts for which its solver stopped at its work limit.</summary>
    public int SolveRemainders(AlgorithmTraits decoder, ReadoutBatch readouts, ResultBatch results)
    {
        results.Reset(results.Count);
        return results.Lanes.IsWide
            ? _remainders.Solve<Vector512<ulong>>(decoder, readouts, results)
            : _remainders.Solve<Vector256<ulong>>(decoder, readouts, results);
    }
}
