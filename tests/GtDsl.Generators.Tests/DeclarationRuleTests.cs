using static GtDsl.Generators.Tests.KnownBugTests;

namespace GtDsl.Generators.Tests;

public class DeclarationRuleTests
{
    [Theory]
    [InlineData(
        "GT0001",
        "[DoublyRegularDesign(Items = 0, TestsPerItem = 1, ItemsPerTest = 1)] partial class S;",
        "Items = 0"
    )]
    [InlineData(
        "GT0001",
        "[DoublyRegularDesign(Items = 9, TestsPerItem = -1, ItemsPerTest = 1)] partial class S;",
        "TestsPerItem = -1"
    )]
    [InlineData(
        "GT0001",
        "[DoublyRegularDesign(Items = 9, TestsPerItem = 1, ItemsPerTest = 10)] partial class S;",
        "ItemsPerTest = 10"
    )]
    [InlineData("GT0001", "[DoublyRegularDesign(Items = 9)] partial class S;", "DoublyRegularDesign(Items = 9)")]
    [InlineData(
        "GT0001",
        "[ReedSolomonDesign(Items = 9, TestsPerItem = 3, FieldSize = 6)] partial class S;",
        "FieldSize = 6"
    )]
    [InlineData(
        "GT0001",
        "[UniformRegularDesign(Items = 10, TestsPerItem = 3, ItemsPerTest = 4)] partial class S;",
        "ItemsPerTest = 4"
    )]
    [InlineData(
        "GT0001",
        "[BernoulliDesign(Items = 10, TestsPerItem = 5, Tests = 4)] partial class S;",
        "TestsPerItem = 5"
    )]
    [InlineData("GT0001", $"{Design}[Decoder((Algorithm)7)] partial class S;", "(Algorithm)7")]
    [InlineData("GT0001", $"{Design}[Noise] partial class S;", "Noise")]
    [InlineData(
        "GT0001",
        $"{Design}[Noise(Sensitivity = 95, Specificity = 0.99)] partial class S;",
        "Sensitivity = 95"
    )]
    [InlineData("GT0001", $"{Design}[Noise(Sensitivity = 0.95, Specificity = 0)] partial class S;", "Specificity = 0")]
    [InlineData("GT0001", $"{Design}[Noise(Specificity = double.NaN)] partial class S;", "Specificity = double.NaN")]
    [InlineData(
        "GT0001",
        $"{Design}[Noise(Sensitivity = 0.4, Specificity = 0.6)] partial class S;",
        "Sensitivity = 0.4"
    )]
    [InlineData("GT0003", "[Noise(Sensitivity = 0.9)] partial class S;", "Noise(Sensitivity = 0.9)")]
    [InlineData("GT0002", $"{Both} class S;", "S")]
    [InlineData("GT0002", $"class Outer {{ {Both} partial class S; }}", "S")]
    [InlineData("GT0002", $"{Both} file partial class S;", "S")]
    [InlineData("GT0002", $"file partial class Outer {{ {Both} partial class S; }}", "S")]
    [InlineData("GT0002", $"{Both} partial class S {{ void DD() {{ }} }}", "DD")]
    [InlineData("GT0002", $"{Both} partial record S(int Items);", "Items")]
    [InlineData("GT0002", $"{Both} partial class S<Tests>;", "Tests")]
    [InlineData("GT0002", $"{Both} partial class Design;", "Design")]
    [InlineData("GT0003", "[Decoder(Algorithm.DD)] partial class S;", "Decoder(Algorithm.DD)")]
    [InlineData("GT0003", $"{Design}[MatrixDesign(\"m.csv\")] partial class S;", "MatrixDesign(\"m.csv\")")]
    [InlineData(
        "GT0005",
        "[DoublyRegularDesign(Items = 100_000_001, TestsPerItem = 1, ItemsPerTest = 9)] partial class S;",
        "Items = 100_000_001"
    )]
    [InlineData(
        "GT0005",
        "[DoublyRegularDesign(Items = 100_000_000, TestsPerItem = 11, ItemsPerTest = 100)] partial class S;",
        "TestsPerItem = 11"
    )]
    [InlineData(
        "GT0005",
        "[DoublyRegularDesign(Items = 9, TestsPerItem = 1_001, ItemsPerTest = 3)] partial class S;",
        "TestsPerItem = 1_001"
    )]
    [InlineData("GT0006", "[MatrixDesign(\"absent.csv\")] partial class S;", "\"absent.csv\"")]
    [InlineData("GT0006", "[MatrixDesign(null!)] partial class S;", "null!")]
    public void AnErrorPointsAtItsCauseAndNothingIsGenerated(string id, string source, string cause)
    {
        Build build = Build.Of(source);
        Assert.Equal([id], build.Ids);
        Assert.Equal(cause, Build.TextAt(build.Single(id)));
        Assert.Empty(build.Generated);
    }

    [Theory]
    [InlineData("A.Items")]
    [InlineData("2 * B.Same")]
    public void AGeneratedConstantIsNoArgument(string argument)
    {
        Build build = Build.Of(
            $"{Both} partial class A; [DoublyRegularDesign(Items = {argument}, TestsPerItem = 6, ItemsPerTest = 16)] partial class B {{ public const int Same = A.Items; }}"
        );
        Assert.Equal($"Items = {argument}", Build.TextAt(build.Single("GT0001")));
    }

    [Fact]
    public void TheLargestDesignIsAccepted()
    {
        Build build = Build.Of(
            "[DoublyRegularDesign(Items = 100_000_000, TestsPerItem = 10, ItemsPerTest = 100), Decoder(Algorithm.DD)] partial class S;"
        );
        Assert.Empty(build.Diagnostics);
        Assert.Equal(10_000_000, build.Get<int>("S", "Tests"));
    }

    [Theory]
    [InlineData(10_000, 69, "140 pools of 69 and 5 pools of 68")]
    [InlineData(10_000, 9_000, "each round has 2 pools of 5,000")]
    public void UnequalPoolsAreDescribed(int items, int size, string pools) =>
        Assert.EndsWith(
            pools,
            Build
                .Of($"[DoublyRegularDesign(Items = {items}, TestsPerItem = 9, ItemsPerTest = {size})] partial class S;")
                .Message("GT0004")
        );
}
