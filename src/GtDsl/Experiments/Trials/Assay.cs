namespace GtDsl;

/// <summary>One matrix and the errors of its tests. Threads can share it.</summary>
internal sealed class Assay
{
    private readonly Noise? _noise;
    private readonly double[] _sensitivityOf = [];
    private readonly Lazy<BeliefLoops> _beliefs;

    public Assay(Incidence testsOf, ExperimentPoint point)
    {
        TestsOf = testsOf;
        _noise = point.Noise;
        if (point.Noise is { } noise)
            _sensitivityOf = [.. testsOf.ColumnWeights().Select(size => noise.SensitivityAt(size))];

        double prevalence = point.Prior.Mean(point.Items) / point.Items;
        _beliefs = new(() => new(new BeliefModel(testsOf, testsOf.Transpose(), point.Noise, prevalence)));
    }

    public Incidence TestsOf { get; }

    /// <summary>Belief propagation that is told the true noise and prevalence.</summary>
    public BeliefLoops Beliefs => _beliefs.Value;

    /// <summary>Overwrites the readout. With noise it takes one draw for each test, in order, and stored results rest on that.</summary>
    /// <param name="hits">The tests that hold a defective.</param>
    /// <param name="readout">One for each test.</param>
    /// <param name="random">The trial's stream.</param>
    public void Read(ReadOnlySpan<int> hits, Span<bool> readout, ref TrialRandom random)
    {
        readout.Clear();
        foreach (int test in hits)
            readout[test] = true;
        if (_noise is null)
            return;

        for (int test = 0; test < readout.Length; test++)
        {
            double chanceRight = readout[test] ? _sensitivityOf[test] : _noise.Specificity;
            readout[test] ^= random.NextDouble() >= chanceRight;
        }
    }
}
