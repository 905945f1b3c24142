using System.Runtime.CompilerServices;

namespace GtDsl.Generators.Tests;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Theory]
    [InlineData(
        "FewTests",
        "DoublyRegularDesign(Items = 24, TestsPerItem = 3, ItemsPerTest = 3, Seed = 1), Decoder(Algorithm.DD)"
    )]
    [InlineData(
        "ByteTable",
        "DoublyRegularDesign(Items = 2_080, TestsPerItem = 5, ItemsPerTest = 130, Seed = 1), Decoder(Algorithm.DD)"
    )]
    [InlineData(
        "BitTables",
        "DoublyRegularDesign(Items = 400, TestsPerItem = 2, ItemsPerTest = 2), Decoder(Algorithm.Comp)"
    )]
    [InlineData(
        "TwoPlanes",
        "DoublyRegularDesign(Items = 600, TestsPerItem = 2, ItemsPerTest = 2), Decoder(Algorithm.Comp)"
    )]
    [InlineData(
        "WalkAndScatter",
        "DoublyRegularDesign(Items = 300_000, TestsPerItem = 2, ItemsPerTest = 3), Decoder(Algorithm.DD)"
    )]
    [InlineData("Ragged", "MatrixDesign(\"pools.csv\"), Decoder(Algorithm.DD)")]
    [InlineData(
        "Beliefs",
        "DoublyRegularDesign(Items = 24, TestsPerItem = 5, ItemsPerTest = 4, Seed = 1), Noise(Sensitivity = 0.95, Specificity = 0.99), "
            + "LinearRegime(Prevalence = 0.05), Decoder(Algorithm.BeliefPropagation)"
    )]
    public Task Strategy(string name, string attributes)
    {
        Build build = Build.Of(
            $"[{attributes}] static partial class Screen;",
            new TextFile("/project/pools.csv", "1,1,0,0\n0,1,1,0\n0,0,1,1\n")
        );
        build.Emit();
        return Verify(build.Driver).UseDirectory("Snapshots").UseFileName(name);
    }
}
