namespace GtDsl.Generators.Tests;

public class SearchedDesignTests
{
    /// <summary>An annealed matrix, a Steiner system, a code with unequal rounds, and pools that are filled to their limit.</summary>
    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(96, 3, 0.05, 96, "annealed from a random matrix", "isRagged: false")]
    [InlineData(68, 2, 0, 68, "S(3, 5, 17)", "isRagged: false")]
    [InlineData(384, 3, 0, 384, "7 rounds of up to 8 pools", "isRagged: false")]
    [InlineData(96, 2, 0.05, 20, "annealed from a random matrix", "isRagged: true")]
    public void ItsFileAndAttributesCompileWithoutAWarning(
        int items,
        int defectives,
        double target,
        int largestPool,
        string origin,
        string kernel
    )
    {
        SizeConstrainedRegime regime = new(defectives, largestPool, target);
        SearchResult result = DesignSearch.Run(items, regime, new() { Algorithm = Algorithm.Smallest });
        StringWriter file = new();
        result.Design.Write(file);
        Build build = Build.Of(
            $"{result.ToAttributes("found.csv")} partial class S;",
            new TextFile("/project/found.csv", file.ToString())
        );

        Assert.Contains(origin, result.Origin);
        Assert.Empty(build.Diagnostics);
        Assert.Contains(kernel, build.Generated[0]);
        Assert.Equal(result.Design.Fingerprint, build.Get<PoolingDesign>("S", "Design").Fingerprint);
        int[] planted = [.. Enumerable.Range(1, defectives).Select(number => 11 * number)];
        bool[] outcomes = result.Design.Encode(planted);
        Assert.Equal(
            result.Design.CreateDecoder(Algorithm.Smallest).Decode(outcomes),
            build.Get<IDecoder>("S", "Smallest").Decode(outcomes)
        );
        Assert.Subset(build.Get<IDecoder>("S", "Comp").Decode(outcomes).ToHashSet(), planted.ToHashSet());
    }

    [Fact]
    public void ANearRegularPlanCompilesWithoutAWarningUntilItsPoolsGrow()
    {
        Plan plan = Planner.Plan(940, new SizeConstrainedRegime(2, 6), new() { Algorithm = Algorithm.Smallest });
        string source = $"{plan.ToAttributes()} partial class S;";

        Assert.StartsWith("[NearRegularDesign(Items = 940, ItemsPerTest = 6, Seed = 1)]", source);
        Assert.Empty(Build.Of(source).Diagnostics);
        Assert.EndsWith("so lower ItemsPerTest", Build.Of(source.Replace("Test = 6", "Test = 20")).Message("GT1010"));
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("ReedSolomonDesign(Items = 96, TestsPerItem = 5, FieldSize = 5)", null)]
    [InlineData("DoublyRegularDesign(Items = 96, TestsPerItem = 8, ItemsPerTest = 33)", "GT1010")]
    [InlineData("DoublyRegularDesign(Items = 96)", "GT0001")]
    public void ATargetOfZeroNeedsACertificate(string design, string id) =>
        Assert.Equal(
            id is null ? [] : [id],
            Build
                .Of(
                    $"[{design}, SublinearRegime(Defectives = 2, MaxErrorProbability = 0), Decoder(Algorithm.DD)] partial class S;"
                )
                .Ids
        );
}
