namespace GtDsl;

/// <summary>
/// The shortcut for fresh designs and error-free tests. The family's own trial counts what COMP and DD do, and lists COMP's items,
/// the <i>survivors</i>, for the decoders that go further. No decoder's errors depend on which others are measured.
/// </summary>
internal sealed class MatrixFreeTrials : ITrialRunner
{
    /// <summary>Finishing a trial for a decoder that goes on after DD takes this many times the trial's own steps.</summary>
    public const int SolvingFactor = 4;

    private readonly Blueprint _design;
    private readonly IFreshTrial _trial;
    private readonly Prior _prior;
    private readonly AlgorithmTraits[] _decoders;
    private readonly IRemainderSolver?[] _solvers;
    private readonly DecodingErrors[] _errors;
    private readonly bool _listsSurvivors;

    public MatrixFreeTrials(Blueprint design, IFreshTrial trial, Prior prior, IEnumerable<AlgorithmTraits> decoders)
    {
        _design = design;
        _trial = trial;
        _prior = prior;
        _decoders = [.. decoders];
        _solvers = [.. _decoders.Select(decoder => decoder.CreateSolver?.Invoke())];
        _errors = new DecodingErrors[_decoders.Length];
        _listsSurvivors = _decoders.Any(decoder => decoder.GoesPastDD);
        if (_decoders.FirstOrDefault(decoder => decoder.ReadsEveryTest) is { } other)
            throw new NotSupportedException($"A trial without a matrix can't run {other.Label}.");
    }

    public (int Least, int Most) ChunkSizes => (1, 1_024);

    /// <summary>Whether <see cref="Work"/> is kept. That would slow the smallest trials, so only the predictor asks.</summary>
    public bool CountsWork { get; init; }

    public long Work { get; private set; }

    public void Run(TrialStreams streams, long first, int count, ITally tally)
    {
        for (long number = first; number < first + count; number++)
        {
            ref TrialRandom random = ref streams.Of(number);
            TrialCounts counts = _trial.Run(_prior.Draw(_design.Items, ref random), _listsSurvivors, ref random);

            // Where DD finds every defective it leaves no remainder, so a decoder that goes on from it makes no error either.
            for (int at = 0; at < _decoders.Length; at++)
                _errors[at] = _decoders[at].RunsDD ? new(0, counts.Missed) : new(counts.Intruders, 0);

            bool hasRemainder = _listsSurvivors && counts.Missed > 0;
            if (hasRemainder)
                Solve(counts.Defectives, ref random);
            if (CountsWork)
            {
                Work +=
                    (hasRemainder ? SolvingFactor : 1) * (long)_design.TrialWork(counts.Defectives + counts.Intruders);
            }

            tally.Add(counts.Defectives, counts.Masked, _errors);
        }
    }

    private void Solve(int defectives, ref TrialRandom random)
    {
        // Ties go to low items, so the rows are shuffled: otherwise every tie would favour a defective.
        Incidence survivors = _trial.Survivors();
        int[] order = [.. Enumerable.Range(0, survivors.Rows)];
        new SeededRandom(random.Next()).Shuffle(order);
        Incidence testsOf = survivors.Select(order);

        byte[] outcomes = new byte[testsOf.Columns];
        int[] possible = new int[testsOf.Rows];
        int[] found = new int[testsOf.Rows];
        for (int at = 0; at < _solvers.Length; at++)
        {
            if (_solvers[at] is not { } solver)
                continue;

            outcomes.AsSpan().Fill(1);
            for (int item = 0; item < possible.Length; item++)
                possible[item] = item;
            int definite = PlainDecoding.KeepDefinite(testsOf, outcomes, possible, found);
            int named = solver.Finish(testsOf, outcomes, possible, found, definite);

            int rightlyNamed = 0;
            foreach (int item in found.AsSpan(0, named))
                rightlyNamed += order[item] < defectives ? 1 : 0;
            _errors[at] = DecodingErrors.Of(named, rightlyNamed, defectives) with { WasStopped = solver.WasStopped };
            Work += solver.Work;
        }
    }
}
