namespace GtDsl.Tests;

public class ReplayTests
{
    private static readonly PoolingDesign Plate = PoolingDesign.DoublyRegular(384, 8, 32, seed: 1);
    private static readonly Noise Assay = new(0.9, 0.99);

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void ReplayedTrialsGiveTheExperimentsCounts(bool isFresh, bool isNoisy)
    {
        ExperimentPoint point = isFresh
            ? ExperimentPoint.FreshDesigns(Plate.Parameters, Prior.Exactly(9))
            : ExperimentPoint.ThisMatrix(Plate, Prior.Exactly(9));
        Experiment experiment = new([point.WithNoise(isNoisy ? Assay : null)])
        {
            Trials = 64,
            Decoders = [Algorithm.DD],
        };
        Trial[] trials = [.. Enumerable.Range(0, 64).Select(number => experiment.Replay(0, number))];
        Assert.Equal(
            experiment.Run().Rows[0].FalseNegatives.Value,
            trials.Average(trial => trial.Defectives.Except(trial.Observation.Definite).Count())
        );
    }

    [Fact]
    public void ATrialWithoutAMatrixSaysSo() =>
        Assert.Throws<InvalidOperationException>(() => new Experiment(Plate.Parameters, Prior.Exactly(4)).Replay(0, 0));

    /// <summary>Within four standard errors.</summary>
    [Fact]
    public void DrawnDefectivesAndErrorsHaveTheirRates()
    {
        const int Draws = 2_000;
        int[][] sets =
        [
            .. Enumerable.Range(0, Draws).Select(seed => Plate.DrawDefectives(Prior.Independent(0.02), seed)),
        ];
        var tests = sets.SelectMany((set, seed) => Plate.Encode(set).Zip(Plate.Encode(set, Assay, seed)))
            .ToLookup(test => test.First, test => test.Second ? 1.0 : 0);

        Assert.Equal(7.68, sets.Average(set => set.Length), 0.25);
        Assert.Equal(191.5, sets.SelectMany(set => set).Average(), 3.6);
        Assert.Equal(0.9, tests[true].Average(), 0.004);
        Assert.Equal(0.01, tests[false].Average(), 0.0013);
    }

    [Fact]
    public void TheBeliefDecoderThatIsPassedIsTheOneMeasured()
    {
        BeliefDecoder misled = Plate.CreateBeliefDecoder(new() { Prevalence = 0.4 });
        ExperimentPoint point = ExperimentPoint.ThisMatrix(misled, Prior.Exactly(4)).WithNoise(Assay);
        Experiment experiment = new([point, point.WithBeliefs(null)])
        {
            Trials = 200,
            Decoders = [Algorithm.BeliefPropagation],
        };

        ExperimentResult result = ExperimentResult.FromJson(experiment.Run().ToJson());

        IEnumerable<Trial> trials = Enumerable.Range(0, 200).Select(number => experiment.Replay(0, number));
        Assert.Equal(
            trials.Count(trial => misled.Decode([.. trial.Observation.Outcomes]).SequenceEqual(trial.Defectives))
                / 200.0,
            result.Rows[0].SuccessRate.Value
        );
        Assert.InRange(result.Rows[0].SuccessRate.Value, 0, 0.15);
        Assert.InRange(result.Rows[1].SuccessRate.Value, 0.85, 1);
        Assert.Contains("assumed_prevalence", result.ToCsv());
    }

    [Fact]
    public void WhatBeliefPropagationIsToldCanBeSwept()
    {
        IReadOnlyList<ResultRow> rows = Misled.Run().Rows;
        Assert.Equal([0.01, 0.4], rows.Select(row => row.Point.Beliefs.Prevalence.Value));
        Assert.Equal(rows[0].Intruders.Value, rows[1].Intruders.Value);
        Assert.True(rows[0].SuccessRate.Low > rows[1].SuccessRate.High);
    }

    /// <summary>Release 1.1 has no arrays. It asks for an upgrade when it meets version 3, but would call an earlier version damaged.</summary>
    [Fact]
    public void AnArrayIsStoredInVersion3WithItsRowsAndColumns()
    {
        ExperimentResult result = new Experiment(DesignParameters.Array(96, 8, 12), Prior.Exactly(2))
        {
            Trials = 10,
        }.Run();

        Assert.Contains("\"version\": 3,", result.ToJson());
        Assert.Contains("rows = 8, columns = 12", result.ToString());
        Assert.EndsWith(",8,12\n", ExperimentResult.FromJson(result.ToJson()).ToCsv());
    }

    [Fact]
    public void OptionsThatChangeNothingKeepTheFilesVersion()
    {
        BeliefDecoder truthful = Plate.CreateBeliefDecoder(new() { Prevalence = 4.0 / 384, Noise = Assay });
        string Json(IDecoder decoder, Algorithm measured) =>
            new Experiment([ExperimentPoint.ThisMatrix(decoder, Prior.Exactly(4)).WithNoise(Assay)])
            {
                Trials = 9,
                Decoders = [measured],
            }
                .Run()
                .ToJson();

        Assert.Equal(
            Json(Plate.CreateDecoder(Algorithm.DD), Algorithm.BeliefPropagation),
            Json(truthful, Algorithm.BeliefPropagation)
        );
        Assert.Contains("\"version\": 2", Json(Plate.CreateDecoder(Algorithm.BeliefPropagation), Algorithm.DD));
    }
}
