using BenchmarkDotNet.Attributes;

namespace GtDsl.Benchmarks;

/// <summary>Time for each readout, through the public API. The decoder is DD unless the name says otherwise.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class DecodingBenchmarks
{
    private Baseline _baseline;
    private IDecoder _generated,
        _runTime,
        _scomp;
    private bool[][] _readouts;
    private int[] _found;
    private ReadoutBatch _batch;
    private ResultBatch _results;

    public static IEnumerable<Workload> Workloads => Workload.Standard;

    [ParamsSource(nameof(Workloads))]
    public Workload Workload { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (_generated, _scomp) = (Workload.DD(), Workload.Scomp());
        PoolingDesign design = _generated.Design;
        (_baseline, _runTime) = (new(design), design.CreateDecoder(Algorithm.DD));
        (_readouts, _found) = (Workload.DrawReadouts(design, Workload.Defectives), new int[design.Items]);
        (_batch, _results) = (new(design), new(design));
        _batch.Load(_readouts);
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
    public void BatchGenerated() => _generated.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public void BatchRunTime() => _runTime.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public void BatchScomp() => _scomp.Decode(_batch, _results);

    [Benchmark(OperationsPerInvoke = Workload.Readouts)]
    public int BatchWithPacking()
    {
        _batch.Load(_readouts);
        _generated.Decode(_batch, _results);
        int found = 0;
        for (int readout = 0; readout < _results.Count; readout++)
            found += _results[readout].Length;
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
