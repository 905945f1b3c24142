namespace GtDsl;

/// <summary>Trials on one matrix, with or without noise.</summary>
internal sealed class MatrixSimulation : Simulation
{
    // Measured steps in a batch: of an entry, an item, a trial, a defective and a noisy test.
    private const double EntryWork = 1.5;
    private const int ItemWork = 8;
    private const int LaneWork = 30;
    private const int DefectiveWork = 4;
    private const int NoisyTestWork = 80;

    private readonly LaneReadouts _readouts;
    private readonly LaneDecoding _decoding;
    private readonly long _batchWork;
    private readonly int[] _named = new int[LaneReadouts.Lanes];
    private readonly int[] _missed = new int[LaneReadouts.Lanes];

    public MatrixSimulation(Scenario scenario, Effort effort)
        : base(scenario, effort)
    {
        Incidence testsOf = scenario.Matrix ?? scenario.Design!.Blueprint.Build(scenario.Seed ?? 0);
        _readouts = new(testsOf, scenario.Prior, scenario.Noise);
        _decoding = new(testsOf, scenario.Traits, SolverWorkLimit);
        _batchWork = (long)BatchWork(scenario);
        Work = (long)SetupWork(scenario);
    }

    protected override bool IsOfThisMatrix => true;

    /// <summary>The steps that so many trials would take, apart from those of a decoder that searches.</summary>
    public static double WorkOf(Scenario scenario, double trials) =>
        SetupWork(scenario) + (BatchWork(scenario) * trials / BatchSize);

    protected override void RunBatch(ref TrialRandom random)
    {
        _readouts.Draw(ref random);
        ulong[] found = _decoding.Decode(_readouts.Positive);
        ulong[] defective = _readouts.Defective;
        for (int item = 0; item < found.Length; item++)
        {
            if (found[item] == defective[item])
                continue;
            Count(found[item] & ~defective[item], _named);
            Count(defective[item] & ~found[item], _missed);
        }

        Work += _batchWork + _decoding.LaneWork;
        for (int lane = 0; lane < LaneReadouts.Lanes; lane++)
        {
            Tally.Add(_readouts.Defectives[lane], new(_named[lane], _missed[lane]));
            Work += _named[lane] + _missed[lane];
            _named[lane] = 0;
            _missed[lane] = 0;
        }
    }

    private static void Count(ulong lanes, int[] counts)
    {
        for (; lanes != 0; lanes &= lanes - 1)
            counts[Word.Lowest(lanes)]++;
    }

    /// <summary>A seeded design counts as unbuilt even if it is at hand, so that its forecast is the same either way.</summary>
    private static double SetupWork(Scenario scenario) => scenario.Design?.Blueprint.BuildWork ?? 0;

    private static double BatchWork(Scenario scenario)
    {
        double entries = (double?)scenario.Design?.TestsPerItem * scenario.Items ?? scenario.Matrix!.Entries.Length;
        double tests = scenario.Design?.Tests ?? scenario.Matrix!.Columns;
        double testWork = scenario.Noise is null ? 1 : NoisyTestWork;
        double trialWork = LaneWork + (DefectiveWork * scenario.MeanDefectives);
        return (EntryWork * entries)
            + (ItemWork * (double)scenario.Items)
            + (testWork * tests)
            + (BatchSize * trialWork);
    }
}
