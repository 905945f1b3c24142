using BenchmarkDotNet.Attributes;

namespace GtDsl.Benchmarks;

/// <summary>Time for each readout, through the public API. The decoder is DD unless the name says otherwise.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class DecodingBenchmarks
{
    private Baseline _baseline;
    private IDecoder _generated;
    private IDecoder _runTime;
    private IDecoder _scomp;
    private bool[][] _readouts;
    private bool[][] _wideReadouts;
    private ulong[][] _bits;
    private int[][] _positives;
    private int[] _found;
    private ReadoutBatch _batch;
    private ReadoutBatch _wideBatch;
    private ResultBatch _results;
    private ResultBatch _wideResults;

    public static IEnumerable<Workload> Workloads => Workload.Standard;

    [ParamsSource(nameof(Workloads))]
    public Workload Workload { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _generated = Workload.DD();
        _scomp = Workload.Scomp();
        PoolingDesign design = _generated.Design;
        _baseline = new(design);
        _runTime = design.CreateDecoder(Algorithm.DD);
        _found = new int[design.Items];

        _wideReadouts = Workload.DrawReadouts(design, Workload.Defectives, ReadoutBatch.WideCapacity);
        _readouts = _wideReadouts[..Workload.Readouts];
        _positives = [.. _readouts.Select(ReadoutForms.Positives)];
        _bits = [.. _readouts.Select(ReadoutForms.Bits)];

        _batch = new(design);
        _results = new(design);
        _batch.Load(_readouts);
        _wideBatch = new(design, ReadoutBatch.WideCapacity);
        _wideResults = new(design, ReadoutBatch.WideCapacity);
        _wideBatch.Load(_wideReadouts);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Workload.Readouts)]
    public int Plain()
    {
        int found = 0;
        foreach (bool[] readout in _readouts)
            found += _baseline.Decode(readout);
        return found;
    }

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int OneGenerated() => OneByOne(_generated);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int OneRunTime() => OneByOne(_runTime);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int OneScomp() => OneByOne(_scomp);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int OneFromBits()
    {
        int found = 0;
        foreach (ulong[] readout in _bits)
            found += _generated.DecodeBits(readout, _found);
        return found;
    }

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int OneFromPositives()
    {
        int found = 0;
        foreach (int[] readout in _positives)
            found += _generated.DecodePositives(readout, _found);
        return found;
    }

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public void BatchGenerated() => _generated.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public void BatchRunTime() => _runTime.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public void BatchScomp() => _scomp.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int BatchWithPacking() => WithPacking(_readouts, _batch, _results);

    [Benchmark(OperationsPerInvoke = ReadoutBatch.WideCapacity)]
    public void WideBatch() => _generated.Decode(_wideBatch, _wideResults);

    [Benchmark(OperationsPerInvoke = ReadoutBatch.WideCapacity)]
    public int WideBatchWithPacking() => WithPacking(_wideReadouts, _wideBatch, _wideResults);

    private int WithPacking(bool[][] readouts, ReadoutBatch batch, ResultBatch results)
    {
        batch.Load(readouts);
        _generated.Decode(batch, results);
        int found = 0;
        for (int readout = 0; readout < results.Count; readout++)
            found += results[readout].Length;
        return found;
    }

    private int OneByOne(IDecoder decoder)
    {
        int found = 0;
        foreach (bool[] readout in _readouts)
            found += decoder.Decode(readout, _found);
        return found;
    }
}
