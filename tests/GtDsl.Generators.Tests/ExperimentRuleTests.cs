namespace GtDsl.Generators.Tests;

public class ExperimentRuleTests
{
    private const string Design = "DoublyRegularDesign(Items = 500, TestsPerItem = 12, ItemsPerTest = 35)";
    private const string Base = $"{Design}, SublinearRegime(Defectives = 10), Decoder(Algorithm.DD)",
        Full = $"{Base}, Experiment(Trials = 10)";

    [Theory]
    [InlineData("GT0003", $"{Design}, Decoder(Algorithm.DD), Experiment(Trials = 10)", "needs a regime")]
    [InlineData("GT0003", $"{Design}, SublinearRegime(Defectives = 10), Experiment(Trials = 10)", "needs a [Decoder]")]
    [InlineData("GT0003", $"{Base}, Sweep(\"Items\", 600)", "needs an [Experiment]")]
    [InlineData("GT0003", $"{Full}, Sweep(\"Defectives\", 2), Sweep(\"Prevalence\", 0.1)", "already")]
    [InlineData("GT0001", $"{Base}, Experiment", "needs Trials")]
    [InlineData("GT0001", $"{Base}, Experiment(Trials = 0)", "at least 1")]
    [InlineData("GT0001", $"{Base}, Experiment(Trials = 9, Precision = 2)", "Precision")]
    [InlineData("GT0001", $"{Full}, Sweep(\"Tests\", 600)", "but not 'Tests'")]
    [InlineData("GT0001", $"{Full}, Sweep(\"Items\")", "at least one value")]
    [InlineData("GT0001", $"{Full}, Sweep(null!, null!)", "but not ''")]
    [InlineData("GT0001", $"{Full}, Sweep(\"TestsPerItem\", 2.5)", "whole number")]
    [InlineData("GT0001", $"{Full}, Sweep(\"Items\", double.NaN)", "whole number")]
    [InlineData("GT0001", $"{Full}, Sweep(\"Items\", 500, 20)", "ItemsPerTest must be at most Items (20)")]
    [InlineData(
        "GT0001",
        $"{Base}, Experiment(Trials = 9, Kind = ExperimentKind.ThisMatrix), Sweep(\"Items\", 600)",
        "can sweep Defectives, Prevalence"
    )]
    [InlineData("GT0005", $"{Full}, Sweep(\"Items\", 1e12), Sweep(\"Defectives\", 1e9)", "past the limit")]
    [InlineData("GT0001", $"{Full}, Sweep(\"Sensitivity\", 0.9, 95)", "at most 1")]
    [InlineData(
        "GT0001",
        $"{Full}, Noise(Specificity = 0.6), Sweep(\"Sensitivity\", 0.9, 0.4)",
        "no better than chance"
    )]
    [InlineData("GT0005", $"{Full}, Sweep(\"Items\", 1e9), Sweep(\"Specificity\", 0.99)", "builds its matrix")]
    public void ABadExperimentIsAnError(string id, string attributes, string reason)
    {
        Build build = Build.Of($"[{attributes}] partial class S;");
        Assert.Equal([id], build.Ids);
        Assert.Contains(reason, build.Message(id));
        Assert.Empty(build.Generated);
    }

    [Fact]
    public void TooManyPointsAreRefused()
    {
        string values = string.Join(", ", Enumerable.Range(1, 32));
        Assert.Equal(
            ["GT0005"],
            Build
                .Of($"[{Full}, Sweep(\"Defectives\", {values}), Sweep(\"TestsPerItem\", {values})] partial class S;")
                .Ids
        );
    }

    [Fact]
    public void TheDeclaredNoiseReachesEachPointUnlessItIsSwept()
    {
        using CultureScope scope = new();
        Experiment declared = Build
            .Of(
                $"[{Design}, SublinearRegime(Defectives = 10), Noise(Sensitivity = 0.9, Specificity = 0.97), Decoder(Algorithm.BeliefPropagation), "
                    + "Experiment(Trials = 20, Kind = ExperimentKind.ThisMatrix), Sweep(\"Sensitivity\", 0.8, 1)] public partial class S;"
            )
            .Get<Experiment>("S", "Experiment");

        Assert.Equal([new(0.8, 0.97), new(1, 0.97)], declared.Points.Select(point => point.Noise));
        Assert.Equal([20, 20], declared.Run().Rows.Select(row => row.Trials));
    }

    [Fact]
    public void EverySettingReachesTheExperimentInAnyCulture()
    {
        using CultureScope scope = new();
        Experiment declared = Build
            .Of(
                $"[{Base}, Experiment(Trials = 5_000_000_000, Seed = long.MinValue, Precision = 1e-5, Kind = ExperimentKind.ThisMatrix, IndependentDefectives = true)] public partial class S;"
            )
            .Get<Experiment>("S", "Experiment");
        Assert.Equal(
            new Experiment([
                ExperimentPoint.ThisMatrix(PoolingDesign.DoublyRegular(500, 12, 35), Prior.Independent(0.02)),
            ])
            {
                Trials = 5_000_000_000,
                Seed = long.MinValue,
                Precision = 1e-5,
                Decoders = [Algorithm.DD],
            },
            declared
        );
    }
}
