using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators.Tests;

public class MatrixFileTests
{
    private const string Three = "1,1,0\n0,1,1\n",
        Four = "1,1,0,0\n0,1,1,0\n0,0,1,1\n";

    [LabFact]
    public void PBestsRealRunGivesItsTwoCarriers()
    {
        string path = LabData.PathOf("pbest/matrix.csv");
        Build build = Build.Of(
            "[MatrixDesign(\"matrix.csv\"), Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)] partial class PBest;",
            new TextFile(path, File.ReadAllText(path))
        );
        bool[] outcomes =
        [
            .. File.ReadLines(LabData.PathOf("pbest/two-carriers.csv"))
                .Skip(1)
                .Select(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture) is > 0 and < 40),
        ];

        Assert.Empty(build.Diagnostics);
        Assert.Contains("poolsPerRound: 8, largestPool: 48, isRagged: false", build.Generated[0]);
        Assert.Equal((6, 48), (build.Get<int>("PBest", "TestsPerItem"), build.Get<int>("PBest", "ItemsPerTest")));
        Assert.All(["Comp", "DD", "Scomp"], name =>
            Assert.Equal([72, 142], build.Get<IDecoder>("PBest", name).Decode(outcomes).Select(item => item + 1))
        );
        Assert.Equal(
            [31],
            build.Get<PoolingDesign>("PBest", "Design").Classify(outcomes).UnexplainedPools.Select(pool => pool + 1)
        );
    }

    [Theory]
    [InlineData("a/pools.csv", "/project/a/pools.csv", "/project/b/pools.csv")]
    [InlineData("a\\\\pools.csv", "/project/a/pools.csv", "/project/data/pools.csv")]
    [InlineData("../../shared/pools.csv", "/project/../shared/pools.csv", "/project/shared/pools.csv")]
    [InlineData("pools.csv", "/project/src/pools.csv", "/project/b/pools.csv")]
    [InlineData("pools.csv", "/project/x/../Pools.CSV", "/project/mypools.csv")]
    public void ThePathPicksOneFile(string path, string wanted, string other) =>
        Assert.Equal(
            4,
            Build
                .Of(
                    $"[MatrixDesign(\"{path}\")] partial class S;",
                    new TextFile(other, Three),
                    new TextFile(wanted, Four)
                )
                .Get<int>("S", "Items")
        );

    [Fact]
    public void TwoFilesOfOneNameAreAmbiguous()
    {
        Build build = Build.Of(
            "[MatrixDesign(\"pools.csv\")] partial class S;",
            new TextFile("/project/a/pools.csv", Three),
            new TextFile("/project/b/pools.csv", Four)
        );
        Assert.Contains("ambiguous", build.Message("GT0006"));
        Assert.Empty(build.Generated);
    }

    [Fact]
    public void AMalformedFileIsBlamedAtItsLine()
    {
        Build build = Build.Of(
            "[MatrixDesign(\"pools.csv\")] partial class S;",
            new TextFile("/project/pools.csv", "1,1,0,0\r\n\r\n0,1,7,0\r\n0,0,1,1\r\n")
        );
        Assert.Equal("\"pools.csv\"", Build.TextAt(build.Single("GT0006")));
        Assert.Contains("Line 3", build.Message("GT0006"));
        FileLinePositionSpan place = build.Single("GT0006").AdditionalLocations.Single().GetLineSpan();
        Assert.Equal(("/project/pools.csv", 2), (place.Path, place.StartLinePosition.Line));
        Assert.Empty(build.Generated);
    }

    /// <summary>A compiler falls back on its machine's code page, or is given one by the project.</summary>
    [Theory]
    [InlineData("Müller", "Möller", 1252, 65001, false)]
    [InlineData("Müller", "Möller", 1252, 1252, true)]
    [InlineData("Müller", "Möller", 1252, 1251, false)]
    [InlineData("Müller", "Möller", 65001, 1252, false)]
    [InlineData("Müller", "Möller", 65001, 65001, true)]
    [InlineData("Miller", "Moller", 1200, 65001, false)]
    [InlineData("Miller", "Moller", 1252, 1251, true)]
    [InlineData("Иванов", "Петров", 1251, 1252, false)]
    [InlineData("Иванов", "Петров", 1251, 1251, false)]
    public void TheCompilerGetsLoadsMatrixOrRefuses(string one, string other, int savedAs, int readAs, bool isAccepted)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(savedAs).GetBytes($"sample,pool\n{one},1\n{other},2\nC,1\nC,2\n");
        Build build = Build.Of("[MatrixDesign(\"m.csv\")] partial class S;", new SavedFile(bytes, readAs));
        if (!isAccepted)
        {
            Assert.EndsWith("save it as UTF-8", build.Message("GT0006"), StringComparison.OrdinalIgnoreCase);
            Assert.Empty(build.Generated);
            return;
        }

        using TempFolder folder = new();
        File.WriteAllBytes(folder["m.csv"], bytes);
        PoolingDesign declared = build.Get<PoolingDesign>("S", "Design");
        Assert.Equal(PoolingDesign.Load(folder["m.csv"]).Fingerprint, declared.Fingerprint);
        Assert.Equal([one, other, "C"], Enumerable.Range(0, declared.Items).Select(declared.ItemName));
    }

    [Fact]
    public void ASquareMatrixNeedsItsLayout()
    {
        TextFile file = new("/project/m.csv", "1,1,1\n0,1,0\n0,0,1\n");
        Assert.Contains(
            "Layout = DesignLayout.PoolsAsRows",
            Build.Of("[MatrixDesign(\"m.csv\")] partial class S;", file).Message("GT0006")
        );
        Assert.Equal(
            [0],
            Build
                .Of("[MatrixDesign(\"m.csv\", Layout = DesignLayout.SamplesAsRows)] partial class S;", file)
                .Get<PoolingDesign>("S", "Design")
                .ItemsIn(0)
                .ToArray()
        );
    }

    [Fact]
    public void AnUnreadableOrHugeFileIsRefused()
    {
        const string Source = "[MatrixDesign(\"m.csv\")] partial class S;";
        Assert.Equal(["GT0006"], Build.Of(Source, new TextFile("/project/m.csv", null)).Ids);
        Assert.Equal(["GT0005"], Build.Of(Source, new TextFile("/project/m.csv", new string('1', 4_000_001))).Ids);
    }

    [Fact]
    public void OnlyAnEditToItsOwnFileRegeneratesAType()
    {
        TextFile own = new("/project/m.csv", Three),
            other = new("/project/other.txt", "a");
        Build build = Build.Of("[MatrixDesign(\"m.csv\")] partial class S;", own, other);
        Compilation input = build.Output.RemoveSyntaxTrees(build.Driver.GetRunResult().GeneratedTrees);
        GeneratorRunResult After(TextFile old) =>
            build
                .Driver.ReplaceAdditionalText(old, new TextFile(old.Path, Four))
                .RunGenerators(input)
                .GetRunResult()
                .Results[0];

        Assert.Equal(
            IncrementalStepRunReason.Cached,
            After(other).TrackedOutputSteps.Single().Value.Single().Outputs.Single().Reason
        );
        Assert.Contains("Items = 4;", After(own).GeneratedSources.Single().SourceText.ToString());
    }

    private sealed class SavedFile(byte[] bytes, int codePage) : AdditionalText
    {
        private readonly SourceText _text = SourceText.From(bytes, bytes.Length, Encoding.GetEncoding(codePage));

        public override string Path => "/project/m.csv";

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
    }
}
