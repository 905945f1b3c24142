namespace GtDsl;

/// <summary>Trials on one matrix, with or without noise.</summary>
internal sealed class MatrixSimulation : Simulation
{
    /// <summary>Belief propagation takes a batch's lanes one by one, so on a large matrix it takes only so many.</summary>
    public const int BeliefBatch = 8;

    /// <summary>Trials can show that a target is met only if a matrix right at it would make at least this many errors in them.</summary>
    private const int FewestErrors = 20;

    // Measured steps for each entry, in setting up belief propagation and in each of its trials.
    private const int BeliefSetupWork = 10;
    private const int BeliefEntryWork = 2;
    private const int EntriesOfALargeMatrix = 10_000;

    // Measured steps in a batch: of an entry, an item, a trial, a defective and a noisy test.
    private const double EntryWork = 1.5;
    private const int ItemWork = 8;
    private const int LaneWork = 30;
    private const int DefectiveWork = 4;
    private const int NoisyTestWork = 80;

    private readonly LaneReadouts _readouts;
    private readonly ILaneDecoder _decoding;
    private readonly int _lanes;
    private readonly long _batchWork;
    private readonly int[] _named = new int[LaneReadouts.Lanes];
    private readonly int[] _missed = new int[LaneReadouts.Lanes];

    public MatrixSimulation(Scenario scenario, Effort effort)
        : base(scenario, effort)
    {
        Incidence testsOf = scenario.Matrix ?? scenario.Design!.Blueprint.Build(scenario.Seed ?? 0);
        _readouts = new(testsOf, scenario.Prior, scenario.Noise);
        _lanes = LanesOf(scenario);
        _decoding = IsBeliefs(scenario)
            ? new LaneBeliefs(testsOf, scenario.Noise, scenario.MeanDefectives / scenario.Items)
            : new LaneDecoding(testsOf, scenario.Traits, SolverWorkLimit);
        _batchWork = (long)BatchWork(scenario);
        Work = (long)SetupWork(scenario);
    }

    protected override bool IsOfThisMatrix => true;

    /// <summary>The steps that so many trials would take, apart from those of a decoder that searches.</summary>
    public static double WorkOf(Scenario scenario, double trials)
    {
        double trialWork = IsBeliefs(scenario) ? BeliefEntryWork * EntriesOf(scenario) : 0;
        return SetupWork(scenario) + (trials * (trialWork + (BatchWork(scenario) / LanesOf(scenario))));
    }

    /// <summary>The steps of the fewest trials that could show a target to be met.</summary>
    public static double WorkToShow(Scenario scenario, Target target) => WorkOf(scenario, FewestErrors / target.Limit);

    protected override void RunBatch(ref TrialRandom random)
    {
        _readouts.Draw(_lanes, ref random);
        ulong[] found = _decoding.Decode(_readouts.Positive, _lanes);
        ulong[] defective = _readouts.Defective;
        for (int item = 0; item < found.Length; item++)
        {
            if (found[item] == defective[item])
                continue;
            Count(found[item] & ~defective[item], _named);
            Count(defective[item] & ~found[item], _missed);
        }

        Work += _batchWork + _decoding.LaneWork;
        for (int lane = 0; lane < _lanes; lane++)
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
    private static double SetupWork(Scenario scenario) =>
        (scenario.Design?.Blueprint.BuildWork ?? 0) + (IsBeliefs(scenario) ? BeliefSetupWork * EntriesOf(scenario) : 0);

    private static bool IsBeliefs(Scenario scenario) => scenario.Traits.LastStage == Stage.Beliefs;

    private static int LanesOf(Scenario scenario) =>
        IsBeliefs(scenario) && EntriesOf(scenario) > EntriesOfALargeMatrix ? BeliefBatch : BatchSize;

    private static double EntriesOf(Scenario scenario) =>
        (double?)scenario.Design?.TestsPerItem * scenario.Items ?? scenario.Matrix!.Entries.Length;

    private static double BatchWork(Scenario scenario)
    {
        double tests = scenario.Design?.Tests ?? scenario.Matrix!.Columns;
        double testWork = scenario.Noise is null ? 1 : NoisyTestWork;
        double trialWork = LaneWork + (DefectiveWork * scenario.MeanDefectives);
        return (EntryWork * EntriesOf(scenario))
            + (ItemWork * (double)scenario.Items)
            + (testWork * tests)
            + (LanesOf(scenario) * trialWork);
    }
}
