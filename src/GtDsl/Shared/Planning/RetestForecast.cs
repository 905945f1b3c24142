namespace GtDsl;

/// <summary>The mean number of items that one stage leaves in doubt, which a lab then tests alone.</summary>
internal static class RetestForecast
{
    /// <summary>Under noise an item is in doubt while its probability is further than this from both 0 and 1.</summary>
    public const double MaxCallError = 0.01;

    private const int MostTrials = 2_000;
    private const int TrialsAtOnce = 8;
    private const int Stream = 3;

    public static double Of(Scenario scenario, CancellationToken cancellationToken) =>
        scenario.Noise is null ? Unresolved(scenario, cancellationToken) : Doubtful(scenario, cancellationToken);

    /// <summary>COMP's items that are not DD's.</summary>
    private static double Unresolved(Scenario scenario, CancellationToken cancellationToken)
    {
        Forecast Of(Algorithm decoder) =>
            Predictor.Predict(scenario with { Decoder = decoder }, Effort.Moderate, [], cancellationToken)
            ?? Predictor.Predict(scenario with { Decoder = decoder }, Effort.Thorough, [], cancellationToken)!;

        return scenario.MeanDefectives
            * (Of(Algorithm.Comp).FalsePositivesPerDefective + Of(Algorithm.DD).FalseNegativeRate);
    }

    /// <summary>Belief propagation's probabilities stand in for a lab's exact ones, which take a thousand times as long.</summary>
    private static double Doubtful(Scenario scenario, CancellationToken cancellationToken)
    {
        Incidence testsOf = scenario.Matrix ?? scenario.Design!.Blueprint.Build(scenario.Seed ?? 0);
        Incidence itemsIn = testsOf.Transpose();
        Noise noise = scenario.Noise!;
        BeliefLoops loops = new(
            new(
                testsOf,
                itemsIn,
                priorOf: _ => scenario.MeanDefectives / scenario.Items,
                sensitivityOf: test => noise.SensitivityAt(itemsIn[test].Length),
                noise.Specificity,
                negligible: MaxCallError / 2
            )
        );
        BeliefSolver solver = new();
        LaneReadouts readouts = new(testsOf, scenario.Prior, noise);
        TrialRandom random = new(SeededRandom.Absorb(0, Stream));
        bool[] outcomes = new bool[testsOf.Columns];
        double[] probabilities = new double[testsOf.Rows];

        long doubtful = 0;
        int trials = 0;
        for (long work = 0; trials < MostTrials && work < Effort.Thorough.Work; trials += TrialsAtOnce)
        {
            cancellationToken.ThrowIfCancellationRequested();
            readouts.Draw(TrialsAtOnce, ref random);
            for (int lane = 0; lane < TrialsAtOnce; lane++)
            {
                for (int test = 0; test < outcomes.Length; test++)
                    outcomes[test] = ((readouts.Positive[test] >> lane) & 1) != 0;

                solver.Run(loops, outcomes);
                solver.WriteProbabilities(probabilities);
                doubtful += probabilities.Count(probability => probability is >= MaxCallError and <= 1 - MaxCallError);
                work += solver.Work + testsOf.Entries.Length;
            }
        }

        return (double)doubtful / trials;
    }
}
