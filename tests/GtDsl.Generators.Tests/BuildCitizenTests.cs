extern alias generators;

using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis;
using static GtDsl.Generators.Tests.KnownBugTests;

namespace GtDsl.Generators.Tests;

/// <summary>How declarations fit in with the rest of a project. CI's compiler step has the cases that need a real build.</summary>
public class BuildCitizenTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>A type with every member that can be generated.</summary>
    private static readonly string Everything =
        $"{Design}[SublinearRegime(Defectives = 1), Experiment(Trials = 9)]"
        + string.Concat(
            Enum.GetValues<Algorithm>().Except([Algorithm.Custom]).Select(name => $"[Decoder(Algorithm.{name})]")
        )
        + "public static partial class S;";

    [Theory]
    [InlineData("partial class Outer { const int Items = 64; # partial class S; }", "Outer+S")]
    [InlineData(
        "partial class Far { const short Items = 64; partial class Near { # partial class S; } }",
        "Far+Near+S"
    )]
    [InlineData("class Base { protected const int Items = 64; } # partial class S : Base;", "S")]
    [InlineData("using static Sizes; class Sizes { public const int Items = 64; } # partial class S;", "S")]
    public void AConstantThatAnEqualGeneratedOneHidesIsAccepted(string source, string type) =>
        Build.Of(source.Replace("#", Both.Replace("Items = 64", "Items = Items"))).AssertDecodes(type);

    [Fact]
    public void AConstantThatADifferentGeneratedOneHidesMustBeQualified()
    {
        string attributes = Both.Replace("Items = 64", "Items = 2 * Items");
        Build build = Build.Of($"partial class Outer {{ const int Items = 32; {attributes} partial class S; }}");

        Assert.EndsWith("write Outer.Items", build.Message("GT0001"));
    }

    [Theory]
    [InlineData("A.Items")]
    [InlineData("More.Twice")]
    [InlineData("B.Tests")]
    public void AGeneratedConstantIsFoundThroughOtherFiles(string value)
    {
        Build build = new([
            $"{Both} partial class A; {Both.Replace("Items = 64", "Items = Sizes.N")} partial class B;",
            $"static class Sizes {{ public const int N = {value}; }}",
            "static class More { public const int Twice = 2 * A.Items; }",
        ]);

        Assert.Equal("Items = Sizes.N", Build.TextAt(build.Single("GT0001")));
    }

    [Theory]
    [InlineData("GT0002", $"{Both} partial class S;", "partial class S;")]
    [InlineData(
        "GT0001",
        "class Other { public const int N = 64; }",
        "[DoublyRegularDesign(Items = Other.N, TestsPerItem = 5, ItemsPerTest = 8)] partial class S;"
    )]
    public void AnotherGeneratorsOutputIsExplained(string id, string generated, string written)
    {
        Compilation output = Build.Of(written).Output;
        output = output.AddSyntaxTrees(
            Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(
                "using GtDsl;" + generated,
                Compiler.ParseOptions,
                "Other.g.cs"
            )
        );

        Assert.Equal(
            id,
            Assert.Single(Compiler.Analyze(output), found => found.Severity == DiagnosticSeverity.Error).Id
        );
    }

    [Fact]
    public void ACompliantAssemblyGetsNoWarning() =>
        Build.Of("[assembly: System.CLSCompliant(true)]" + Everything).AssertDecodes("S");

    [Fact]
    public void AnAliasedLibraryIsNamedByItsAlias() => new Build([Everything], configure: input =>
        {
            MetadataReference library = Compiler.References[^1];
            SyntaxTree source = input.SyntaxTrees.Single();
            string aliased = source.ToString().Replace("using GtDsl;", "extern alias @class; using @class::GtDsl;");
            return input
                .ReplaceReference(library, library.WithAliases(["class"]))
                .ReplaceSyntaxTree(
                    source,
                    source.WithChangedText(Microsoft.CodeAnalysis.Text.SourceText.From(aliased))
                );
        }).AssertDecodes("S");

    [Fact]
    public void GeneratedCodeIsLeftOutOfCoverageAndTheUsersIsNot()
    {
        Assembly assembly = Build.Of(Everything).Load();
        Type declared = assembly.GetType("S");
        MemberInfo[] generated =
        [
            .. assembly.GetTypes().Where(type => type is { Namespace: "GtDsl.Generated", IsNested: false }),
            .. declared.GetProperties(Declared),
            .. declared.GetMethods(Declared).Where(method => !method.IsSpecialName),
        ];

        Assert.True(generated.Length > Enum.GetValues<Algorithm>().Length);
        Assert.All(generated, member => Assert.True(member.IsDefined(typeof(ExcludeFromCodeCoverageAttribute))));
        Assert.All(generated, member =>
            Assert.Equal("GtDsl", member.GetCustomAttribute<GeneratedCodeAttribute>().Tool)
        );
        Assert.False(declared.IsDefined(typeof(ExcludeFromCodeCoverageAttribute)));
    }

    [Fact]
    public void NoStaticInitializerCanHideAFailure() =>
        Assert.DoesNotContain(Build.Of(Everything).Load().GetTypes(), type =>
            !type.IsNested && type.TypeInitializer is not null
        );

    [Fact]
    public void ThreadsThatRaceGetOneDecoder()
    {
        PropertyInfo decoder = Build.Of(Everything).Load().GetType("S").GetProperty("DD");

        Assert.Single(ParallelEnumerable.Range(0, 16).Select(_ => decoder.GetValue(null)).Distinct());
    }

    [Fact]
    public void TheCommandLineCompilerLooksForEveryAttribute()
    {
        IEnumerable<string> inLibrary = typeof(PoolingDesign)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(Attribute)))
            .Select(type => type.Name[..type.Name.LastIndexOf(nameof(Attribute), StringComparison.Ordinal)]);
        Type names = typeof(generators::GtDsl.Generators.DesignGenerator).Assembly.GetType(
            "GtDsl.Generators.AttributeNames"
        );

        Assert.Equal(inLibrary.Order(), ((string[])names.GetField("All").GetValue(null)).Order());
    }
}
