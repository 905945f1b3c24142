using Microsoft.CodeAnalysis;

namespace GtDsl.Generators.Tests;

public class TheoremRuleTests
{
    private const string DD = "Decoder(Algorithm.DD)",
        Comp = "Decoder(Algorithm.Comp)";
    private const string Hundred = "SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)";
    private const string Limited = "SizeConstrainedRegime(Defectives = 1_000, MaxItemsPerTest = 32";
    private const string Million = "DoublyRegularDesign(Items = 1_000_000, TestsPerItem = ";
    private const string Block = "DoublyRegularDesign(Items = 10_000, TestsPerItem = ";

    /// <summary>A rule, a declaration with # for a number, a value just inside the rule, and one just outside.</summary>
    public static TheoryData<string, string, string, string> Boundaries =>
        new()
        {
            { "GT1001", $"{Block}#, ItemsPerTest = 69), {Hundred}, {DD}", "6", "7" },
            {
                "GT1001",
                $"DoublyRegularDesign(Items = 1_048_576, TestsPerItem = #, ItemsPerTest = 710), SublinearRegime(Defectives = 1_024), {DD}",
                "10",
                "11"
            },
            { "GT1002", $"{Block}13, ItemsPerTest = #), {Hundred}, {DD}", "62", "63" },
            { "GT1002", $"{Block}13, ItemsPerTest = #), {Hundred}, Decoder(Algorithm.Scomp)", "77", "76" },
            { "GT1002", $"{Block}13, ItemsPerTest = #), SublinearRegime(Defectives = 2_000), {DD}", "5", "4" },
            {
                "GT1003",
                $"{Block}7, ItemsPerTest = #), LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.1), {DD}",
                "58",
                "57"
            },
            {
                "GT1003",
                $"{Block}7, ItemsPerTest = #), LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.1, UseExactLimit = true), {DD}",
                "64",
                "63"
            },
            {
                "GT1004",
                $"{Block}9, ItemsPerTest = #), LinearRegime(Prevalence = 0.01, MaxFalsePositivesPerDefective = 0.1), {Comp}",
                "64",
                "63"
            },
            { "GT1005", $"{Million}4, ItemsPerTest = #), {Limited}), {DD}", "33", "32" },
            { "GT1006", $"{Million}#, ItemsPerTest = 32), {Limited}, Theta = 0.6, Beta = 0.5), {DD}", "3", "4" },
            { "GT1006", $"{Million}#, ItemsPerTest = 32), {Limited}), {Comp}", "4", "5" },
            { "GT1006", $"{Million}3, ItemsPerTest = #), {Limited}), {DD}", "32", "31" },
            { "GT1007", $"{Million}#, ItemsPerTest = 32), {Limited}, Theta = 0.8, Beta = 0.5), {DD}", "5", "6" },
            { "GT1007", $"ConstantColumnDesign(Items = 10_000, TestsPerItem = 7, Tests = #), {Hundred}", "958", "959" },
            { "GT1007", $"BernoulliDesign(Items = 10_000, TestsPerItem = 12, Tests = #), {Hundred}", "1_251", "1_252" },
            { "GT1008", $"NearConstantDesign(Items = 10_000, TestsPerItem = 6, Tests = #), {Hundred}", "803", "804" },
            { "GT1009", $"{Block}#, ItemsPerTest = 10)", "10", "9" },
            { "GT1010", $"{Block}#, ItemsPerTest = 69), {Hundred}, {DD}, {Comp}", "12", "13" },
            { "GT1010", $"{Block}#, ItemsPerTest = 69), {Hundred}, {Comp}", "18", "19" },
            {
                "GT1010",
                $"ConstantColumnDesign(Items = 10_000, TestsPerItem = 5, Tests = #), LinearRegime(Prevalence = 0.02, MaxFalseNegativeRate = 0.1), {DD}",
                "1_900",
                "2_200"
            },
            {
                "GT1010",
                $"ReedSolomonDesign(Items = 384, TestsPerItem = #, FieldSize = 8), SublinearRegime(Defectives = 5), {DD}",
                "6",
                "8"
            },
            {
                "GT1005",
                $"BernoulliDesign(Items = 10_000, TestsPerItem = 12, Tests = 6_000), SizeConstrainedRegime(Defectives = 10, MaxItemsPerTest = #), {DD}",
                "38",
                "39"
            },
            {
                "GT1012",
                $"DoublyRegularDesign(Items = 96, TestsPerItem = 1, ItemsPerTest = 8), LinearRegime(Prevalence = 0.01#), {DD}",
                "",
                ", MaxFalseNegativeRate = 0.1"
            },
            {
                "GT1011",
                $"{Million}30, ItemsPerTest = 500), SizeConstrainedRegime(Defectives = 1_000, MaxItemsPerTest = #), {DD}",
                "1_000",
                "999"
            },
            { "GT1011", $"{Million}30, ItemsPerTest = 400_000), SublinearRegime(Defectives = #), {DD}", "1", "2" },
            { "GT1012", "DoublyRegularDesign(Items = 100, TestsPerItem = #, ItemsPerTest = 10)", "1", "6" },
            { "GT1013", "BernoulliDesign(Items = 100, TestsPerItem = #, Tests = 50)", "2", "12" },
            {
                "GT1014",
                $"BernoulliDesign(Items = 10_000, TestsPerItem = 12, Tests = #), {Hundred}, {Comp}",
                "2_503",
                "2_504"
            },
            {
                "GT1014",
                $"NearConstantDesign(Items = 10_000, TestsPerItem = 7, Tests = #), {Hundred}, {DD}",
                "958",
                "959"
            },
            {
                "GT1014",
                "NearRegularDesign(Items = 10_000, ItemsPerTest = 4), SublinearRegime(Defectives = #), Decoder(Algorithm.Scomp)",
                "100",
                "99"
            },
            {
                "GT1015",
                $"NearRegularDesign(Items = 940, ItemsPerTest = 6), {DD}, Decoder(Algorithm.#)",
                "Comp",
                "Scomp"
            },
        };

    [Theory]
    [MemberData(nameof(Boundaries))]
    public void EachRuleTurnsAtItsBoundaryAndCanBeSilenced(string id, string template, string inside, string outside)
    {
        string failing = Source(template.Replace("#", inside));
        Assert.Contains(id, Build.Of(failing).Ids);
        Assert.All(Build.Of(Source(template.Replace("#", outside))).Ids, other =>
            Assert.True(other != id && other.StartsWith("GT1", StringComparison.Ordinal), other)
        );
        Assert.DoesNotContain(id, Build.Of($"#pragma warning disable {id}\n{failing}").Ids);

        EditorConfig config = new($"[*.cs]\ndotnet_diagnostic.{id}.severity = none");
        Assert.DoesNotContain(
            id,
            new Build([failing], configure: input =>
                input.WithOptions(input.Options.WithSyntaxTreeOptionsProvider(config))
            ).Ids
        );
    }

    [Fact]
    public void ATheoremThatHoldsIsNotADesignThatWorks()
    {
        Build At(int rounds) => Build.Of(Source($"{Block}{rounds}, ItemsPerTest = 69), {Hundred}, {Comp}, {DD}"));

        Assert.Equal("TestsPerItem = 6", Build.TextAt(At(6).Single("GT1001")));
        Assert.Equal(["GT1010"], At(7).Ids);
        Assert.Equal(
            "DD meets Theorem 1 here, but at 10,000 items it is predicted to recover all 100 defectives in under 1% of runs (target 98%); TestsPerItem = 13 meets the target",
            At(7).Message("GT1010")
        );
        Assert.Empty(At(13).Ids);
    }

    [Theory]
    [InlineData($"{Block}1, ItemsPerTest = 1), {Hundred}, {DD}")]
    [InlineData($"{Million}1, ItemsPerTest = 1), {Limited}, Beta = 2), {DD}")]
    [InlineData($"{Block}25, ItemsPerTest = 40), {Hundred}, {Comp}")]
    [InlineData(
        $"{Block}12, ItemsPerTest = 63), LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 1e-9, MaxFalsePositivesPerDefective = 0.01), {Comp}"
    )]
    [InlineData($"UniformRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 50), {Hundred}, {DD}")]
    [InlineData(
        $"ReedSolomonDesign(Items = 16_000_000, TestsPerItem = 6, FieldSize = 16), SublinearRegime(Defectives = 1, MaxErrorProbability = 1e-12), {DD}"
    )]
    [InlineData(
        $"DoublyRegularDesign(Items = 64, TestsPerItem = 7, ItemsPerTest = 16), SublinearRegime(Defectives = 1, MaxErrorProbability = 1e-12), {DD}"
    )]
    public void NoWarningWhereNoTheoremAppliesOrACertificateCovers(string attributes) =>
        Assert.Empty(Build.Of(Source(attributes)).Ids);

    [Theory]
    [InlineData("SublinearRegime(Defectives = 10_000)", "Defectives = 10_000")]
    [InlineData("SublinearRegime(Defectives = 0)", "Defectives = 0")]
    [InlineData("SublinearRegime", "SublinearRegime")]
    [InlineData(
        "SublinearRegime(Defectives = 5, MaxErrorProbability = double.NaN)",
        "MaxErrorProbability = double.NaN"
    )]
    [InlineData("LinearRegime(Prevalence = 1)", "Prevalence = 1")]
    [InlineData(
        "LinearRegime(Prevalence = 0.1, MaxFalsePositivesPerDefective = 1 / 0.0)",
        "MaxFalsePositivesPerDefective = 1 / 0.0"
    )]
    [InlineData(
        "SizeConstrainedRegime(Defectives = 5, MaxItemsPerTest = int.MinValue)",
        "MaxItemsPerTest = int.MinValue"
    )]
    [InlineData("SizeConstrainedRegime(Defectives = 5, MaxItemsPerTest = 9, Theta = -0.5)", "Theta = -0.5")]
    public void ABadRegimeIsAnError(string regime, string cause)
    {
        Build build = Build.Of(Source($"{Block}5, ItemsPerTest = 10), {regime}, {DD}"));
        Assert.Equal(["GT0001"], build.Ids);
        Assert.Equal(cause, Build.TextAt(build.Single("GT0001")));
        Assert.Empty(build.Generated);
    }

    [Theory]
    [InlineData("DoublyRegularDesign")]
    [InlineData("UniformRegularDesign")]
    public void ALimitForLargeNIsNotEnoughOnAPlate(string design) =>
        Assert.Equal(
            ["GT1010"],
            Build
                .Of(
                    Source(
                        $"{design}(Items = 96, TestsPerItem = 7, ItemsPerTest = 48), LinearRegime(Prevalence = 0.01, MaxFalseNegativeRate = 0.05), {DD}"
                    )
                )
                .Ids
        );

    [Fact]
    public void AVaryingNumberOfDefectivesCountsWhereItMatters()
    {
        // With exactly two defectives this design leaves under 5% unresolved, but at this prevalence it leaves over 30%.
        Build build = Build.Of(
            Source(
                $"DoublyRegularDesign(Items = 96, TestsPerItem = 6, ItemsPerTest = 24, Seed = 1), LinearRegime(Prevalence = 0.02, MaxFalseNegativeRate = 0.1), {DD}"
            )
        );
        Assert.Equal(["GT1010"], build.Ids);
    }

    [Fact]
    public void AConverseIsNotStatedOfADesignThatWorks()
    {
        const string Plate =
            "DoublyRegularDesign(Items = 384, TestsPerItem = 8, ItemsPerTest = 60), SizeConstrainedRegime(Defectives = 4, MaxItemsPerTest = 90)";
        Assert.DoesNotContain("GT1007", Build.Of(Source(Plate)).Ids);
        Assert.DoesNotContain("GT1007", Build.Of(Source($"{Plate}, {DD}")).Ids);
        Assert.Contains(
            "no bound at this size",
            Build.Of(Source($"{Block}5, ItemsPerTest = 69), {Hundred}, {DD}")).Message("GT1007")
        );
    }

    [Fact]
    public void TheLinearRegimesConversesAreNamedWhereTheyBear()
    {
        Build dense = Build.Of(Source($"{Block}4, ItemsPerTest = 5), SublinearRegime(Defectives = 2_000), {DD}"));
        Assert.Contains("strong converse", dense.Message("GT1007"));

        Build WithComp(int rounds) =>
            Build.Of(
                Source(
                    $"{Block}{rounds}, ItemsPerTest = 69), LinearRegime(Prevalence = 0.01, MaxFalsePositivesPerDefective = 0.1), {Comp}"
                )
            );
        Assert.Contains("ln 2", WithComp(7).Message("GT1020"));
        Assert.Equal(["GT1004"], WithComp(8).Ids);
    }

    [Fact]
    public void ATargetOfZeroTakesAProof()
    {
        Build With(int rounds) =>
            Build.Of(
                Source(
                    $"ReedSolomonDesign(Items = 4_096, TestsPerItem = {rounds}, FieldSize = 64), SublinearRegime(Defectives = 12, MaxErrorProbability = 0), {DD}"
                )
            );
        Assert.EndsWith("TestsPerItem = 13 meets the target", With(12).Message("GT1010"));
        Assert.Empty(With(13).Ids);
    }

    [Fact]
    public void ADecoderIsHeldToItsOwnError()
    {
        const string Design =
            "DoublyRegularDesign(Items = 1_000, TestsPerItem = 8, ItemsPerTest = 63, Seed = 1), SublinearRegime(Defectives = 10)";
        Assert.Contains("GT1010", Build.Of(Source($"{Design}, {DD}")).Ids);
        Assert.DoesNotContain("GT1010", Build.Of(Source($"{Design}, Decoder(Algorithm.Scomp)")).Ids);
    }

    [Fact]
    public void TwoRegimesConflict() =>
        Assert.Equal(
            ["GT0003"],
            Build.Of(Source($"{Block}5, ItemsPerTest = 10), {Hundred}, LinearRegime(Prevalence = 0.1)")).Ids
        );

    [Fact]
    [Trait("Suite", "Long")]
    public void ExtremeDeclarationsCrashNothing()
    {
        string[] designs =
        [
            "DoublyRegularDesign(ItemsPerTest",
            "UniformRegularDesign(ItemsPerTest",
            "BernoulliDesign(Tests",
            "ConstantColumnDesign(Tests",
            "NearConstantDesign(Tests",
            "ReedSolomonDesign(FieldSize",
        ];
        Random random = new(1);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];
        string source = string.Concat(
            Enumerable
                .Range(0, 400)
                .Select(index =>
                {
                    int n = Any(2, 3, 64, 1_000, 100_000_000),
                        k = Any(1, 1, 2, n / 2, n - 1);
                    string target = Any("1e-300", "0.05", "0.999999");
                    string regime = Any(
                        $"SublinearRegime(Defectives = {k}, MaxErrorProbability = {target})",
                        $"LinearRegime(Prevalence = {Any("1e-320", "0.1", "0.9999999")}, MaxFalseNegativeRate = {target}, MaxFalsePositivesPerDefective = {target})",
                        $"SizeConstrainedRegime(Defectives = {k}, MaxItemsPerTest = {Any(1, 2, n, int.MaxValue)}{Any("", ", Beta = 0.9999999999", ", Theta = 1e300")})"
                    );
                    return $"[{Any(designs)} = {Any(0, 1, 2, 64, n / 2, n)}, Items = {n}, TestsPerItem = {Any(1, 2, 9, 1_000)}), {regime}, {Any(DD, Comp)}] partial class S{index};\n";
                })
        );

        Build build = Build.Of(source);

        Assert.True(build.Generated.Length > 100);
        Assert.All(build.Diagnostics.Select(diagnostic => diagnostic.ToString()).Concat(build.Generated), text =>
            Assert.DoesNotContain("NaN", text)
        );
    }

    [Fact]
    [Trait("Suite", "Long")]
    public void APlanRaisesNoWarning()
    {
        Random random = new(2);
        Plan[] plans =
        [
            .. Enumerable
                .Range(0, 48)
                .Select(index =>
                {
                    long n = (long)Math.Pow(10, 1 + (5 * random.NextDouble())),
                        k = (long)Math.Pow(n, 0.7 * random.NextDouble()),
                        limit = (long)Math.Pow(n, random.NextDouble());
                    double target = Math.Pow(10, -0.4 - (3 * random.NextDouble()));
                    Regime regime = (index % 4) switch
                    {
                        0 => new SublinearRegime(k, target),
                        1 => new SizeConstrainedRegime(k, limit, target),
                        2 => new LinearRegime((double)k / n)
                        {
                            MaxFalseNegativeRate = target,
                            UseExactLimit = index % 8 == 2,
                        },
                        _ => new LinearRegime((double)k / n) { MaxFalsePositivesPerDefective = target },
                    };
                    return Planner.Plan(
                        n,
                        regime,
                        new()
                        {
                            Algorithm = (Algorithm)(index % 4 == 3 ? index % 3 : index / 4 % 4),
                            Seed = index,
                            MaxItemsPerTest = index % 5 == 0 ? limit : null,
                            MaxTestsPerItem = index % 7 == 0 ? 4 : null,
                        }
                    );
                }),
        ];

        Build build = Build.Of(
            string.Concat(plans.Select((plan, index) => $"{plan.ToAttributes()} partial class S{index};\n"))
        );

        Assert.Empty(
            build
                .Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => diagnostic.ToString())
        );
        Assert.Equal(plans.Length, build.Generated.Length);
        Assert.True(plans.Select(plan => plan.Parameters.Family).Distinct().Count() >= 2);
        Assert.InRange(plans.Count(plan => plan.IsIndividualTesting), 1, 20);
    }

    [Fact]
    public void HoverGivesTestsRateTheoremAndPrediction()
    {
        string hover = Build
            .Of(Source($"{Block}13, ItemsPerTest = 69), {Hundred}, {DD}"))
            .Output.GetTypeByMetadataName("S")
            .GetDocumentationCommentXml();
        string[] facts = ["T = 1,885 tests", "Rate: 0.426 bits", "Covered by Theorem 1", "in 98.7% of runs"];
        Assert.All(facts, fact => Assert.Contains(fact, hover));
    }

    [Fact]
    public void AMatrixIsJudgedByItsCertificateAndThenByTrials()
    {
        StringWriter text = new();
        PoolingDesign.Create(DesignParameters.ReedSolomon(384, 6, 8)).Write(text);
        Build With(int defectives) =>
            Build.Of(
                Source(
                    $"MatrixDesign(\"m.csv\"), SublinearRegime(Defectives = {defectives}, MaxErrorProbability = 1e-3), {DD}"
                ),
                new TextFile("/project/m.csv", text.ToString())
            );

        Assert.Empty(With(2).Ids);
        Assert.Equal(2, With(2).Get<int>("S", "CertifiedDefectives"));
        Assert.Contains("up to 2 defectives is always", With(2).Generated[0]);
        Assert.Equal(["GT1010"], With(4).Ids);
        Assert.Equal(["GT0001"], With(384).Ids);
        Assert.Empty(With(384).Generated);
    }

    [Fact]
    public void TwinsAndUntestedItemsAreNamed()
    {
        Build build = Build.Of(
            Source("MatrixDesign(\"m.csv\")"),
            new TextFile("/project/m.csv", "pool,ann,bo,cy,di\n1,1,0,1,0\n2,1,1,1,0\n")
        );
        Assert.StartsWith("Items 'ann' and 'cy' share", build.Message("GT1012"));
        Assert.StartsWith("Item 'di' is in no pool", build.Message("GT1013"));
    }

    private static string Source(string attributes) => $"[{attributes}] partial class S;";

    /// <summary>Applies an .editorconfig as the command-line compiler does.</summary>
    private sealed class EditorConfig(string text) : SyntaxTreeOptionsProvider
    {
        private readonly AnalyzerConfigSet _set = AnalyzerConfigSet.Create(
            new[] { AnalyzerConfig.Parse(text, Path.GetFullPath("/project/.editorconfig")) }
        );

        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) =>
            GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(
            SyntaxTree tree,
            string diagnosticId,
            CancellationToken cancellationToken,
            out ReportDiagnostic severity
        ) =>
            _set.GetOptionsForSourcePath(Path.GetFullPath(tree.FilePath))
                .TreeOptions.TryGetValue(diagnosticId, out severity);

        public override bool TryGetGlobalDiagnosticValue(
            string diagnosticId,
            CancellationToken cancellationToken,
            out ReportDiagnostic severity
        )
        {
            severity = default;
            return false;
        }
    }
}
