namespace GtDsl;

/// <summary>The mean number of items that one stage leaves in doubt, which a lab then tests alone.</summary>
internal static class RetestForecast
{
    /// <summary>Under noise an item is in doubt while its probability is further than this from both 0 and 1.</summary>
    public const double MaxCallError = 0.01;

    private const int MostTrials = 2_000;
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
        WholeTrial trial = scenario.CreateTrial();
        Incidence testsOf = trial.Matrix.TestsOf;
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
        TrialStreams streams = TrialStreams.InTurn(Stream);
        double[] probabilities = new double[testsOf.Rows];

        long doubtful = 0;
        int trials = 0;
        for (long work = 0; trials < MostTrials && work < Effort.Thorough.Work; trials++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            trial.Draw(streams, trials);
            solver.Run(loops, trial.Outcomes);
            solver.WriteProbabilities(probabilities);
            doubtful += probabilities.Count(probability => probability is >= MaxCallError and <= 1 - MaxCallError);
            work += solver.Work + testsOf.Entries.Length;
        }

        return (double)doubtful / trials;
    }
}
