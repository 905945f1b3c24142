namespace GtDsl.CodeFixes.Tests;

public class FixTests
{
    private const string Hundred =
        "SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02), Decoder(Algorithm.DD)";
    private const string Limited =
        "SizeConstrainedRegime(Defectives = 100, MaxItemsPerTest = 10), Decoder(Algorithm.DD)";
    private const string Valid = "[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 4)]";

    [Theory]
    [InlineData("GT0001", Hundred, ", Seed = 1", ", TestsPerItem = 13, ItemsPerTest = 72, Seed = 1")]
    [InlineData("GT0001", Hundred, ", ItemsPerTest = 69", ", TestsPerItem = 13, ItemsPerTest = 69")]
    [InlineData("GT0001", Limited, ", TestsPerItem = 0, ItemsPerTest = 10", ", TestsPerItem = 4, ItemsPerTest = 10")]
    [InlineData(
        "GT1001",
        Hundred,
        ", TestsPerItem=6 /* r */,ItemsPerTest = 69",
        ", TestsPerItem=7 /* r */,ItemsPerTest = 69"
    )]
    [InlineData(
        "GT1002",
        Hundred,
        ", TestsPerItem = 13, ItemsPerTest = 4 * 5",
        ", TestsPerItem = 13, ItemsPerTest = 69"
    )]
    [InlineData(
        "GT1003",
        "LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.1), Decoder(Algorithm.DD)",
        ", TestsPerItem = 3, ItemsPerTest = 90",
        ", TestsPerItem = 7, ItemsPerTest = 57"
    )]
    [InlineData(
        "GT1004",
        "LinearRegime(Prevalence = 0.01, MaxFalsePositivesPerDefective = 0.1), Decoder(Algorithm.Comp)",
        ", ItemsPerTest = 90, TestsPerItem = 3",
        ", ItemsPerTest = 61, TestsPerItem = 9"
    )]
    [InlineData("GT1005", Limited, ", TestsPerItem = 4, ItemsPerTest = 16", ", TestsPerItem = 4, ItemsPerTest = 10")]
    [InlineData("GT1006", Limited, ", TestsPerItem = 2, ItemsPerTest = 10", ", TestsPerItem = 3, ItemsPerTest = 10")]
    [InlineData("GT1010", Hundred, ", TestsPerItem = 7, ItemsPerTest = 69", ", TestsPerItem = 13, ItemsPerTest = 69")]
    [InlineData(
        "GT0001",
        Hundred,
        ",\r\n\tItemsPerTest = 69 // s\r\n",
        ",\r\n\tTestsPerItem = 13,\r\n\tItemsPerTest = 69 // s\r\n"
    )]
    public async Task AFixChangesItsNumbersAndNothingElse(string id, string rest, string before, string after) =>
        Assert.Equal([Screen("S", after, rest)], await Editor.FixAsync(id, all: false, Screen("S", before, rest)));

    [Fact]
    public async Task AReedSolomonDesignGetsMoreRounds()
    {
        const string Source =
            "[ReedSolomonDesign(Items = 384, TestsPerItem = 6, FieldSize = 8), SublinearRegime(Defectives = 5), Decoder(Algorithm.DD)] partial class S;";
        Assert.Equal([Source.Replace("= 6", "= 8")], await Editor.FixAsync("GT1010", all: false, Source));
    }

    [Fact]
    public async Task WithoutARegimeNoParameterIsChosen() =>
        Assert.Null(await Editor.FixAsync("GT0001", all: false, Screen("S", "", "Decoder(Algorithm.DD)")));

    [Fact]
    public async Task AConstantOfItsOwnIsChangedWhereItIsDeclared()
    {
        string screen = Screen("S", ", TestsPerItem = C.Rounds, ItemsPerTest = 69", Hundred);
        const string Constants = "class C { public const int Rounds = 7; int[] Make() => new int[Rounds]; }";
        Assert.Equal(
            [screen, Constants.Replace("7", "13")],
            await Editor.FixAsync("GT1010", all: false, screen, Constants)
        );
    }

    [Theory]
    [InlineData("[DoublyRegularDesign(Items = 900, TestsPerItem = C.Rounds, ItemsPerTest = 30)] partial class Pooled;")]
    [InlineData("class D { public const int Twice = 2 * C.Rounds; }")]
    public async Task AConstantThatOthersRestOnIsLeftAlone(string other)
    {
        string screen = Screen("S", ", TestsPerItem = C.Rounds, ItemsPerTest = 69", Hundred),
            rest = "class C { public const int Rounds = 7; }" + other;
        Assert.Equal(
            [screen.Replace("C.Rounds", "13"), rest],
            await Editor.FixAsync("GT1010", all: false, screen, rest)
        );
    }

    [Fact]
    public async Task FixAllMendsEveryDeclarationInEveryFile()
    {
        string[] With(int rounds) =>
            [
                Screen("A", $", TestsPerItem = {rounds}, ItemsPerTest = 69", Hundred)
                    + Screen("B", ", TestsPerItem = C.R, ItemsPerTest = 69", Hundred),
                Screen("D", $", TestsPerItem = {rounds}, ItemsPerTest = 69", Hundred)
                    + $"class C {{ public const int R = {rounds}; }}",
            ];
        Assert.Equal(With(13), await Editor.FixAsync("GT1010", all: true, With(8)));
    }

    [Theory]
    [InlineData(false, $"static #class A {{ partial struct B {{ {Valid}\n  internal  #record struct S; }} }}")]
    [InlineData(true, $"#class Outer {{ {Valid} #class A; {Valid} ref #struct B; }}")]
    public async Task PartialIsAddedToContainersToo(bool all, string template) =>
        Assert.Equal(
            [template.Replace("#", "partial ")],
            await Editor.FixAsync("GT0002", all, template.Replace("#", ""))
        );

    [Theory]
    [InlineData("GT1010", ", TestsPerItem = 7, ItemsPerTest = 69", "")]
    [InlineData("GT1002", ", TestsPerItem = 13, ItemsPerTest = 20", "gtdsl_fix_all_changes_matrices = false")]
    [InlineData("GT0001", "", "")]
    public async Task FixAllChangesNoMatrixUnasked(string id, string arguments, string setting)
    {
        string source = Screen("S", arguments, Hundred);

        var bulk = (await Editor.ApplyAsync(id, all: true, setting, source)).Value;
        var single = (await Editor.ApplyAsync(id, all: false, setting, source)).Value;

        Assert.Equal([source], bulk.Sources);
        Assert.Contains("gtdsl_fix_all_changes_matrices", bulk.Title);
        Assert.NotEqual([source], single.Sources);
        Assert.EndsWith("(changes the matrix)", single.Title);
    }

    [Theory]
    [InlineData("Sweep(\"Items\", 50, 10_000)", false)]
    [InlineData("Sweep(\"Items\", 50, 10_000), Sweep(\"ItemsPerTest\", 5, 10)", true)]
    [InlineData("Sweep(\"Items\", 500, 10_000)", true)]
    public async Task AFixIsOfferedOnlyIfEveryPointSurvivesIt(string sweeps, bool isOffered)
    {
        string rest = $"SublinearRegime(Defectives = 10), Decoder(Algorithm.DD), Experiment(Trials = 9), {sweeps}";
        string source =
            $"[DoublyRegularDesign(Items = 1_000, TestsPerItem = 12, ItemsPerTest = 20), {rest}] partial class S;";

        Assert.Equal(
            isOffered ? [source.Replace("= 20", "= 69")] : null,
            await Editor.FixAsync("GT1002", all: false, source)
        );
    }

    [Fact]
    public async Task FixAllLeavesANearRegularMatrixAloneToo()
    {
        const string Source =
            "[NearRegularDesign(Items = 10_000, ItemsPerTest = 16), SizeConstrainedRegime(Defectives = 5, MaxItemsPerTest = 10), Decoder(Algorithm.Scomp)] partial class S;";

        Assert.Equal([Source], (await Editor.ApplyAsync("GT1005", all: true, "", Source)).Value.Sources);
        Assert.Equal([Source.Replace("= 16", "= 10")], await Editor.FixAsync("GT1005", all: false, Source));
    }

    [Fact]
    public async Task APlannedPoolFitsTheSmallestPointOfASweep()
    {
        const string Rest =
            "SublinearRegime(Defectives = 10), Decoder(Algorithm.DD), Experiment(Trials = 9), Sweep(\"Items\", 200, 10_000)";

        Assert.Contains("ItemsPerTest = 200", (await Editor.FixAsync("GT0001", all: false, Screen("S", "", Rest)))[0]);
    }

    [Fact]
    public async Task PartialIsNotOfferedForATakenName() =>
        Assert.Null(await Editor.FixAsync("GT0002", all: false, $"{Valid} partial class Design;"));

    private static string Screen(string name, string arguments, string rest) =>
        $"[DoublyRegularDesign(Items = 10_000{arguments}), {rest}] partial class {name};";
}
