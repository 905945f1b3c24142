namespace GtDsl.Generators.Tests;

/// <summary>Every stated target is met, warned of, or noted as not checked.</summary>
public class TargetRuleTests
{
    private const string Plate = "DoublyRegularDesign(Items = 384, TestsPerItem = 4, ItemsPerTest = 24, Seed = 3)";
    private const string BP = "Decoder(Algorithm.BeliefPropagation)";

    [Theory]
    [InlineData("Scomp", "name 0.2")]
    [InlineData("Smallest", "name 0.2")]
    public void ALimitOnFalsePositivesHoldsWithoutComp(string decoder, string claim) =>
        Assert.Contains(
            claim,
            Declare(
                    $"{Plate}, LinearRegime(Prevalence = 0.02, MaxFalsePositivesPerDefective = 0.001), Decoder(Algorithm.{decoder})"
                )
                .Message("GT1010")
        );

    [Theory]
    [InlineData(
        "LinearRegime(Prevalence = 0.02, MaxFalsePositivesPerDefective = 0.001), Decoder(Algorithm.DD)",
        "MaxFalsePositivesPerDefective = 0.001"
    )]
    [InlineData(
        "LinearRegime(Prevalence = 0.02, MaxFalseNegativeRate = 0.001), Decoder(Algorithm.Comp)",
        "MaxFalseNegativeRate = 0.001"
    )]
    [InlineData("SublinearRegime(Defectives = 2, MaxErrorProbability = 0.001)", "MaxErrorProbability = 0.001")]
    public void ATargetThatLimitsNothingIsReported(string goal, string argument)
    {
        Build build = Declare($"{Plate}, {goal}");
        Assert.Contains("is not used", build.Message("GT1021"));
        Assert.Equal(argument, Build.TextAt(build.Single("GT1021")));
    }

    [Fact]
    public void ATargetThatIsSeenToBeMetHasNoNote() =>
        Assert.Empty(
            Declare(
                $"{Plate}, SizeConstrainedRegime(Defectives = 2, MaxItemsPerTest = 24), Decoder(Algorithm.DD)"
            ).Diagnostics
        );

    [Fact]
    public void AnErrorThatNothingLimitsIsNotedWhereItIsLarge()
    {
        Build build = Declare(
            "DoublyRegularDesign(Items = 96, TestsPerItem = 1, ItemsPerTest = 2), LinearRegime(Prevalence = 0.06, MaxFalseNegativeRate = 0.05), "
                + $"Noise(Sensitivity = 0.98, Specificity = 0.999), {BP}"
        );
        Assert.Empty(build.Ids);
        Assert.Contains("set MaxFalsePositivesPerDefective", build.Message("GT1022"));
    }

    [Fact]
    public void CertaintyPointsToACertificateAndNotToMoreRounds()
    {
        Build build = Declare(
            "DoublyRegularDesign(Items = 96, TestsPerItem = 3, ItemsPerTest = 16), SublinearRegime(Defectives = 2, MaxErrorProbability = 0), Decoder(Algorithm.DD)"
        );
        Assert.Contains(
            "[ReedSolomonDesign(Items = 96, TestsPerItem = 5, FieldSize = 5)] is certain with 25 tests",
            build.Message("GT1010")
        );
        Assert.Empty(build.Single("GT1010").Properties);
    }

    [Theory]
    [InlineData("Sensitivity = 0.9, Specificity = 0.95", false)]
    [InlineData("Sensitivity = 0.9999, Specificity = 0.9999", true)]
    public void IndividualTestsAreOfferedOnlyWhereTheyMeetTheTarget(string assay, bool areOffered)
    {
        Build build = Declare(
            $"DoublyRegularDesign(Items = 96, TestsPerItem = 6, ItemsPerTest = 1), SublinearRegime(Defectives = 2), Noise({assay}), {BP}"
        );
        Assert.Equal(areOffered, build.Ids.Contains("GT1009"));
        Assert.All(build.Diagnostics, diagnostic => Assert.DoesNotContain("and exact", diagnostic.ToString()));
    }

    /// <summary>Hot reload can't change a constant, so it restarts, and the new matrix is made.</summary>
    [Theory]
    [InlineData("Seed = 3", "Seed = 4")]
    [InlineData("Sensitivity = 0.9", "Sensitivity = 0.91")]
    [InlineData("Trials = 10", "Trials = 11")]
    public void AChangedDeclarationChangesAConstant(string before, string after)
    {
        const string Attributes =
            $"{Plate}, SublinearRegime(Defectives = 2), Noise(Sensitivity = 0.9), {BP}, Experiment(Trials = 10)";
        static string[] Constants(string attributes) =>
            [.. Declare(attributes).Generated[0].Split('\n').Where(line => line.Contains(" const "))];
        Assert.NotEqual(Constants(Attributes), Constants(Attributes.Replace(before, after)));
    }

    private static Build Declare(string attributes) => Build.Of($"[{attributes}] partial class S;");
}
