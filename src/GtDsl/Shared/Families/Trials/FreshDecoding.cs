namespace GtDsl;

/// <summary>Runs a family's trial, and finishes it for each decoder that goes on after DD. Each thread needs its own.</summary>
internal sealed class FreshDecoding
{
    private readonly IFreshTrial _trial;
    private readonly (Algorithm Algorithm, IRemainderSolver Solver)[] _solvers;

    /// <summary>By algorithm: the errors in the last trial of a decoder that has a solver.</summary>
    private readonly DecodingErrors[] _errors = new DecodingErrors[AlgorithmTraits.All.Count];

    private readonly bool[] _wasStopped = new bool[AlgorithmTraits.All.Count];

    private TrialCounts _counts;

    public FreshDecoding(IFreshTrial trial, IEnumerable<AlgorithmTraits> decoders)
    {
        _trial = trial;
        _solvers =
        [
            .. decoders
                .Where(decoder => decoder.LastStage == Stage.Remainder)
                .Select(decoder => (decoder.Algorithm, decoder.CreateSolver!())),
        ];
    }

    /// <summary>Runs one trial. No decoder's errors depend on which others are measured.</summary>
    public TrialCounts Run(int defectives, ref TrialRandom random)
    {
        _counts = _trial.Run(defectives, keepsSurvivors: _solvers.Length > 0, ref random);
        if (_solvers.Length > 0 && _counts.Missed > 0)
            Solve(_trial.Survivors(), ref random);
        return _counts;
    }

    /// <summary>The errors in the last trial of one of the decoders that were given.</summary>
    public DecodingErrors ErrorsOf(AlgorithmTraits decoder) =>
        decoder.LastStage switch
        {
            Stage.Possible => new(_counts.Intruders, 0),
            Stage.Definite => new(0, _counts.Missed),

            // Where DD finds every defective, it leaves no remainder.
            Stage.Remainder => _counts.Missed == 0 ? default : _errors[(int)decoder.Algorithm],
            _ => throw new NotSupportedException($"A fresh trial can't measure {decoder.Label}."),
        };

    /// <summary>Whether one of the decoders that were given stopped at its work limit in the last trial.</summary>
    public bool WasStopped(AlgorithmTraits decoder) => _counts.Missed > 0 && _wasStopped[(int)decoder.Algorithm];

    private void Solve(Incidence survivors, ref TrialRandom random)
    {
        // Ties go to low items, so the rows are shuffled: otherwise every tie would favour a defective.
        int[] order = [.. Enumerable.Range(0, survivors.Rows)];
        new SeededRandom(random.Next()).Shuffle(order);
        Incidence testsOf = survivors.Select(order);

        byte[] outcomes = new byte[testsOf.Columns];
        int[] possible = new int[testsOf.Rows];
        int[] found = new int[testsOf.Rows];
        foreach ((Algorithm algorithm, IRemainderSolver solver) in _solvers)
        {
            outcomes.AsSpan().Fill(1);
            for (int item = 0; item < possible.Length; item++)
                possible[item] = item;
            int definite = PlainDecoding.KeepDefinite(testsOf, outcomes, possible, found);
            int named = solver.Finish(testsOf, outcomes, possible, found, definite);
            _wasStopped[(int)algorithm] = solver.WasStopped;

            int rightlyNamed = 0;
            foreach (int item in found.AsSpan(0, named))
                rightlyNamed += order[item] < _counts.Defectives ? 1 : 0;
            _errors[(int)algorithm] = DecodingErrors.Of(named, rightlyNamed, _counts.Defectives);
        }
    }
}
