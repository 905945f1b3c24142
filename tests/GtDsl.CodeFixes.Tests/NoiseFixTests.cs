namespace GtDsl.CodeFixes.Tests;

public class NoiseFixTests
{
    private const string Design = "[DoublyRegularDesign(Items = 384, TestsPerItem = 10, ItemsPerTest = 24)]\n";
    private const string Assay = "[Noise(Sensitivity = 0.95, Specificity = 0.99)]\n";
    private const string BP = "Decoder(Algorithm.BeliefPropagation)";

    [Theory]
    [InlineData("GT1016", $"{Assay}[Decoder(Algorithm.DD)]", $"{Assay}[{BP}]")]
    [InlineData("GT1016", $"{Assay}[Decoder(Algorithm.DD), {BP}]", $"{Assay}[{BP}]")]
    [InlineData("GT1016", $"{Assay}[{BP}, Decoder(Algorithm.DD)]", $"{Assay}[{BP}]")]
    [InlineData("GT1016", $"{Assay}[Decoder(Algorithm.DD)]\n[{BP}]", $"{Assay}[{BP}]")]
    [InlineData("GT1018", $"{Assay}[{BP}]", $"{Assay}[LinearRegime(Prevalence = 0.0289), {BP}]")]
    [InlineData(
        "GT0001",
        "[Noise(Sensitivity = 95, Specificity = 99.5)]",
        "[Noise(Sensitivity = 0.95, Specificity = 0.995)]"
    )]
    [InlineData(
        "GT0001",
        "[Noise(Sensitivity = 0.05, Specificity = 0.01)]",
        "[Noise(Sensitivity = 0.95, Specificity = 0.99)]"
    )]
    public async Task AFixMakesItsOneEdit(string id, string before, string after) =>
        Assert.Equal(
            [$"{Design}{after} partial class S;"],
            await Editor.FixAsync(id, all: false, $"{Design}{before} partial class S;")
        );

    [Theory]
    [InlineData("", "[Decoder(Algorithm.DD)]", "class U { object D = S.DD; }", $"[Decoder(Algorithm.DD), {BP}]")]
    [InlineData("", "[Decoder(Algorithm.DD)]", "class U { object D = Algorithm.DD; }", $"[{BP}]")]
    [InlineData("", $"[Decoder(Algorithm.DD), {BP}]", "class U { object D = S.DD; }", null)]
    [InlineData(
        "",
        $"[Decoder(Algorithm.DD), {BP}, SublinearRegime(Defectives = 2), Experiment(Trials = 10)]",
        "",
        null
    )]
    [InlineData("", "[Decoder(Algorithm.DD)]", "partial class S { public const int BeliefPropagation = 1; }", null)]
    [InlineData(
        "using A = GtDsl.Algorithm; class Algorithm;",
        "[Decoder(A.DD)]",
        "",
        "[Decoder(global::GtDsl.Algorithm.BeliefPropagation)]"
    )]
    public async Task TheDecoderFixLeavesCodeThatBuilds(string opening, string before, string user, string after)
    {
        var fix = await Editor.ApplyAsync(
            "GT1016",
            all: false,
            "",
            $"{opening}{Design}{Assay}{before} partial class S;",
            user
        );

        Assert.Equal(after is null ? null : $"{opening}{Design}{Assay}{after} partial class S;", fix?.Sources[0]);
        if (fix is var (_, sources))
            new Build(sources).Emit();
    }

    [Theory]
    [InlineData("Sensitivity = 0.95, Specificity = 0.01")]
    [InlineData("Sensitivity = 0, Specificity = 0.99")]
    [InlineData("Sensitivity = 1.5")]
    [InlineData("Sensitivity = 95, Specificity = 2")]
    [InlineData("Sensitivity = 150")]
    public async Task NoFixGuessesAtAnAssayThatIsMostlyWrong(string values) =>
        Assert.Null(await Editor.FixAsync("GT0001", all: false, $"{Design}[Noise({values})] partial class S;"));

    [Theory]
    [InlineData("GT1017", 2)]
    [InlineData("GT1010", 4)]
    public async Task MoreRoundsMendTooFewTests(string id, int rounds)
    {
        string source =
            $"{Design.Replace("= 10", $"= {rounds}")}{Assay}[SublinearRegime(Defectives = 4), {BP}] partial class S;";
        Assert.NotNull(await Editor.FixAsync(id, all: false, source));
    }
}
