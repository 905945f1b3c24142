namespace GtDsl.Tests;

/// <summary>Belief propagation on fresh designs with no matrix.</summary>
public class SurvivorBeliefTests
{
    private const Algorithm Beliefs = Algorithm.BeliefPropagation;

    [Fact]
    [Trait("Suite", "Long")]
    public void NearItsThresholdItFindsWhatPlainSumProductFinds()
    {
        const int Defectives = 60;
        const int Trials = 20;
        Blueprint design = DesignParameters.DoublyRegular(1_000_000_000, 20, 11_400_000).Blueprint;
        double prevalence = (double)Defectives / design.Items;
        IFreshTrial trial = design.PrepareTrials()();
        SurvivorBeliefs solver = new(prevalence);
        TrialRandom random = new(1);
        int plainExact = 0;
        int exact = 0;
        int lost = 0;
        for (int number = 0; number < Trials; number++)
        {
            Assert.True(trial.Run(Defectives, keepsSurvivors: true, ref random).Missed > 0);
            Incidence survivors = trial.Survivors();
            int[] order = [.. Enumerable.Range(0, survivors.Rows)];
            new Random(number).Shuffle(order);
            Incidence testsOf = survivors.Select(order);
            bool IsExact(IEnumerable<int> answer) =>
                answer.Select(item => order[item]).Order().SequenceEqual(Enumerable.Range(0, Defectives));

            bool isPlainExact = IsExact(PlainSumProduct(testsOf, prevalence));
            bool isExact = IsExact(Solve(solver, testsOf));
            plainExact += isPlainExact ? 1 : 0;
            exact += isExact ? 1 : 0;
            lost += isPlainExact && !isExact ? 1 : 0;
        }

        // The design is on the threshold, where the order of the updates decides a rare trial.
        Assert.InRange(plainExact, 5, Trials - 3);
        Assert.InRange(exact, plainExact - 1, plainExact + 3);
        Assert.InRange(lost, 0, 1);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    public void TheOneItemThatExplainsTwoTestsRisesFromATinyPrior(double prevalence)
    {
        Incidence testsOf = new(columns: 2, starts: [0, 1, 3, 4], entries: [0, 0, 1, 1]);

        Assert.Equal([1], Solve(new(prevalence), testsOf));
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(DesignFamily.DoublyRegular, 10)]
    [InlineData(DesignFamily.DoublyRegular, 9)]
    [InlineData(DesignFamily.NearConstant, 9)]
    public void ItErrsAsOftenAsTrialsThatBuildTheMatrix(DesignFamily family, int rounds)
    {
        const int Trials = 500;
        DesignParameters design =
            family == DesignFamily.DoublyRegular
                ? DesignParameters.DoublyRegular(5_000, rounds, 300)
                : DesignParameters.NearConstant(5_000, rounds, 17 * rounds);
        Prior prior = Prior.Exactly(12);
        double built = 1 - Run(ExperimentPoint.FreshDesigns(design, prior), Trials, Beliefs).Rows[0].SuccessRate.Value;
        Forecast free = new Simulation(Scenario.Of(design, prior, Beliefs), Effort.Thorough, isOfThisMatrix: false).Run(
            [],
            default
        );

        // Three and a half standard errors.
        Assert.InRange(built, 0.05, 0.95);
        Assert.Equal(
            built,
            free.ErrorProbability,
            3.5 * Math.Sqrt(built * (1 - built) * ((1.0 / Trials) + (1.0 / free.Trials)))
        );
    }

    [Theory]
    [InlineData(1_000_000_000, 21)]
    [InlineData(1_000_000_000_000_000, 41)]
    public void ItWorksWhereDDFailsAndLeavesTheirCountsAlone(long items, int rounds)
    {
        ExperimentPoint point = ExperimentPoint.FreshDesigns(
            DesignParameters.DoublyRegular(items, rounds, items / 144),
            Prior.Exactly(100)
        );
        ExperimentResult both = Run(point, 60, Algorithm.DD, Beliefs);

        Assert.Equal(0, both.Rows[0].SuccessRate.Value);
        Assert.InRange(both.Rows[1].SuccessRate.Value, 0.95, 1);
        Assert.Equal(Run(point, 60, Algorithm.DD).Rows[0].FalseNegativeRate, both.Rows[0].FalseNegativeRate);
    }

    [Fact]
    public void OnlyAPointWhoseMatrixFitsBuildsIt()
    {
        static Experiment Of(long items) =>
            new([
                ExperimentPoint.FreshDesigns(DesignParameters.DoublyRegular(items, 20, items / 14), Prior.Exactly(10)),
            ])
            {
                Decoders = [Beliefs],
            };

        Assert.IsType<WholeTrials>(new PointTrials(Of(1_000_000), 0).CreateRunner());
        Assert.IsType<MatrixFreeTrials>(new PointTrials(Of(1_000_001), 0).CreateRunner());
    }

    [Fact]
    public void WhatItCannotRunIsRefused()
    {
        static ExperimentPoint With(int rounds) =>
            ExperimentPoint.FreshDesigns(
                DesignParameters.DoublyRegular(1_000_000_000_000, rounds, 693_000_000),
                Prior.Exactly(1_000)
            );
        static string Refusal(ExperimentPoint point) =>
            Assert.ThrowsAny<ArgumentException>(() => Run(point, 1, Beliefs)).Message;

        Assert.Contains("too many to hold", Refusal(With(10)));
        Assert.Contains(
            "each trial builds its matrix",
            Refusal(With(28).WithBeliefs(new() { Noise = new(0.9, 0.99) }))
        );
        Assert.Contains("each trial builds its matrix", Refusal(With(28).WithBeliefs(new() { Prevalence = 0.6 })));
    }

    [Fact]
    public void AboveItsThresholdItsErrorsAreTheAmbiguousDefectives()
    {
        const int Trials = 3_000;
        DesignParameters design = DesignParameters.DoublyRegular(3_000_000, 15, 20_800);
        double error =
            1
            - Run(ExperimentPoint.FreshDesigns(design, Prior.Exactly(100)), Trials, Beliefs).Rows[0].SuccessRate.Value;
        double floor = AmbiguityFloor.Of(Scenario.Of(design, Prior.Exactly(100), Beliefs), Measure.WrongRuns);

        Assert.InRange(floor, 0.01, 0.1);
        Assert.Equal(floor, error, 3.5 * Math.Sqrt(floor / Trials));
    }

    private static ExperimentResult Run(ExperimentPoint point, int trials, params Algorithm[] decoders) =>
        new Experiment([point])
        {
            Trials = trials,
            Seed = 1,
            Decoders = decoders,
        }.Run();

    private static int[] Solve(SurvivorBeliefs solver, Incidence testsOf)
    {
        byte[] outcomes = [.. Enumerable.Repeat((byte)1, testsOf.Columns)];
        int[] possible = [.. Enumerable.Range(0, testsOf.Rows)];
        int[] found = new int[testsOf.Rows];
        int definite = PlainDecoding.KeepDefinite(testsOf, outcomes, possible, found);
        return found[..solver.Finish(testsOf, outcomes, possible, found, definite)];
    }

    /// <summary>Updates all messages at once, with no DD and no limit on the odds. Every test is positive.</summary>
    private static IEnumerable<int> PlainSumProduct(Incidence testsOf, double prevalence)
    {
        const int Sweeps = 1_500;
        const double Step = 0.07;
        int[] starts = testsOf.Starts;
        int[] tests = testsOf.Entries;
        double[] sound = [.. Enumerable.Repeat(0.95, tests.Length)];
        double[] explained = new double[tests.Length];
        double[] allSound = new double[testsOf.Columns];
        double[] odds = new double[testsOf.Rows];
        double moved = 1;
        for (int sweep = 0; sweep < Sweeps && moved > 1e-4; sweep++)
        {
            Array.Fill(allSound, 1);
            for (int entry = 0; entry < tests.Length; entry++)
                allSound[tests[entry]] *= sound[entry];

            moved = 0;
            for (int item = 0; item < odds.Length; item++)
            {
                odds[item] = prevalence / (1 - prevalence);
                for (int entry = starts[item]; entry < starts[item + 1]; entry++)
                {
                    explained[entry] = 1 + 1e-15 - (allSound[tests[entry]] / sound[entry]);
                    odds[item] /= explained[entry];
                }

                for (int entry = starts[item]; entry < starts[item + 1]; entry++)
                {
                    double change = (1 / (1 + (odds[item] * explained[entry]))) - sound[entry];
                    sound[entry] += Step * change;
                    moved = change > moved ? change : moved;
                }
            }
        }

        return Enumerable.Range(0, odds.Length).Where(item => odds[item] > 1);
    }
}
