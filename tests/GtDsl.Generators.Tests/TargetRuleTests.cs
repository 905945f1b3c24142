namespace GtDsl.Generators.Tests;

/// <summary>Every stated target is met, warned of, or noted as not checked.</summary>
public class TargetRuleTests
{
    private const string Plate = "DoublyRegularDesign(Items = 384, TestsPerItem = 4, ItemsPerTest = 24, Seed = 3)";
    private const string BP = "Decoder(Algorithm.BeliefPropagation)";
    private const string Assay = "Noise(Sensitivity = 0.95, Specificity = 0.99)";
    private const string Cts = "CtAssay(DetectionLimit = 37.5, MeanCt = 26, CtSpread = 5)";

    /// <summary>None of these matrices is built by the compiler, and some have no pool size until they are.</summary>
    [Theory]
    [InlineData("BernoulliDesign(Items = 30000, TestsPerItem = 10, Tests = 1450)")]
    [InlineData("NearConstantDesign(Items = 30000, TestsPerItem = 10, Tests = 1450)")]
    [InlineData("ConstantColumnDesign(Items = 30000, TestsPerItem = 10, Tests = 1450)")]
    [InlineData("UniformRegularDesign(Items = 30000, TestsPerItem = 10, ItemsPerTest = 200)")]
    [InlineData("ReedSolomonDesign(Items = 30000, TestsPerItem = 10, FieldSize = 149)")]
    [InlineData("ArrayDesign(Items = 30000, Rows = 8, Columns = 12)")]
    public void EveryFamilyIsToldOfItsWeakSamples(string design) =>
        Assert.Contains("too weak for a pool of", Declare($"{design}, {Cts}, Decoder(Algorithm.DD)").Message("GT1016"));

    [Fact]
    public void ADecoderThatBelievesEveryTestIsCondemnedAtAnySize() =>
        Assert.Contains(
            "will at best recover all 100 defectives in 35.8% of runs",
            Declare(
                    "DoublyRegularDesign(Items = 30000, TestsPerItem = 20, ItemsPerTest = 207), SublinearRegime(Defectives = 100), "
                        + $"{Assay}, Decoder(Algorithm.Scomp)"
                )
                .Message("GT1010")
        );

    /// <summary>Twenty rounds of the first design miss under 4%, though the cautious estimate passes no number of them.</summary>
    [Theory]
    [InlineData(384, 48, "LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.05)", Cts, false)]
    [InlineData(30_000, 1_500, "SublinearRegime(Defectives = 100)", Assay, true)]
    public void MoreRoundsAreRuledOutOnlyByTheBound(int items, int size, string regime, string assay, bool areRuledOut)
    {
        Build build = Declare(
            $"DoublyRegularDesign(Items = {items}, TestsPerItem = 6, ItemsPerTest = {size}), {regime}, {assay}, {BP}"
        );
        Assert.Equal(areRuledOut, build.Message("GT1010").Contains("no way out"));
    }

    /// <summary>However many tests there are, some items are in only one or two of them.</summary>
    [Fact]
    public void MoreTestsAloneAreNotSaidToMendABernoulliDesign() =>
        Assert.EndsWith(
            "it needs more tests, and perhaps a higher TestsPerItem",
            Declare(
                    $"BernoulliDesign(Items = 30000, TestsPerItem = 10, Tests = 1450), SublinearRegime(Defectives = 100), {Assay}, {BP}"
                )
                .Message("GT1010")
        );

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
