using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GtDsl.Generators.Tests;

/// <summary>The kinds of bug that users report against source generators.</summary>
public class KnownBugTests
{
    internal const string Design = "[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1)]";
    internal const string Both = Design + "[Decoder(Algorithm.DD)]";

    [Theory]
    [InlineData($"namespace A {{ {Both} partial class S; }} namespace B {{ {Both} partial class S; }}", "A.S", "B.S")]
    [InlineData(
        $"{Both} partial class S; {Both} partial class S<T>; {Both} partial class SCREEN; {Both} partial class Screen;",
        "S",
        "S`1",
        "SCREEN",
        "Screen"
    )]
    [InlineData($"namespace A.B; {Both} static partial class S;", "A.B.S")]
    [InlineData($"namespace A {{ namespace B {{ {Both} partial class S; }} }}", "A.B.S")]
    [InlineData(
        $"partial struct A {{ partial record B {{ partial interface C<T> where T : struct {{ {Both} private partial class S; }} }} }}",
        "A+B+C`1+S"
    )]
    [InlineData(
        $"{Both} readonly partial record struct R; {Both} partial record Q(int X); {Both} partial struct S;",
        "R",
        "Q",
        "S"
    )]
    [InlineData($"namespace @class.@int; {Both} partial class @event<@for>;", "class.int.event`1")]
    [InlineData($"{Both} partial class Prüfung;", "Prüfung")]
    [InlineData(
        $"namespace App; class System; class GtDsl; class Kernel; class Unsafe; {Both} partial class Instances {{ class PoolingDesign; class IDecoder; }}",
        "App.Instances"
    )]
    [InlineData(
        $"class Vector<T>; class Unsafe; class Tally; class Kernel; class DeclaredKernel; {Both} partial class S;",
        "S"
    )]
    [InlineData(
        $"class Base {{ public static int Items => 1; public virtual int Design => 2; }} {Both} partial class S : Base;",
        "S"
    )]
    [InlineData($"[System.Obsolete(\"old\", true)] {Both} partial class S;", "S")]
    [InlineData($"/// <summary>Mine.</summary>\n{Both} public static partial class S;", "S")]
    [InlineData($"{Both} public static partial class S;", "S")]
    public void AnyTypeAnywhereWorks(string source, params string[] types) => Build.Of(source).AssertDecodes(types);

    [Fact]
    public void AttributesMayBeSpreadAliasedAndFedByConstants() =>
        new Build([
            "using D = GtDsl.DoublyRegularDesignAttribute; [D(Items = C.N * 2, TestsPerItem = (byte)6, ItemsPerTest = C.S)] partial class S;",
            "[global::GtDsl.DecoderAttribute(algorithm: C.A), Decoder(Algorithm.DD)] partial class S;",
            "static class C { public const int N = 32; public const short S = 8; public const Algorithm A = Algorithm.DD; }",
        ]).AssertDecodes("S");

    [Fact]
    public void SomeoneElsesAttributeOfTheSameNameIsIgnored()
    {
        Build build = Build.Of("namespace Other; class DecoderAttribute : System.Attribute; [Decoder] class S;");
        Assert.Empty(build.Diagnostics);
        Assert.Empty(build.Generated);
    }

    [Fact]
    public void TheBuildMachinesCultureChangesNothing()
    {
        const string Source = $"{Both} partial class S;";
        string[] plain = Build.Of(Source).Generated;
        using CultureScope scope = new();
        Build build = Build.Of(Source);
        Assert.Equal(plain, build.Generated);
        build.AssertDecodes("S");
    }

    [Fact]
    public void AUsersTextStaysText()
    {
        const string Name = "\"\"\"; } */ </summary> \\ \u2028 {0}";
        string cell = "\"" + Name.Replace("\"", "\"\"") + "\"";
        Build build = Build.Of(
            "[MatrixDesign(\"a</summary>&\\\"\\n\\u2028class X{.csv\"), Decoder(Algorithm.DD)] public partial class S;",
            new TextFile(
                "/project/a</summary>&\"\n\u2028class X{.csv",
                $",{cell},b,c,d\np,1,1,0,0\nq,0,1,1,0\nr,0,0,1,1\n"
            )
        );
        Assert.Equal(Name, build.Get<PoolingDesign>("S", "Design").ItemName(0));
    }

    [Fact]
    public void EveryHalfTypedDeclarationIsSurvived()
    {
        const string Attributes =
            "[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 4), Decoder(Algorithm.DD), "
            + "SublinearRegime(Defectives = 2), Experiment(Trials = 9), Sweep(\"Items\", 64, 1e3)]";
        for (int length = 1; length < Attributes.Length; length += 4)
        {
            Build build = Build.Of(Attributes[..length] + "\npartial class S;");
            Assert.All(build.Generated, source => Assert.Contains("Tests = 80;", source));
        }
    }

    [Theory]
    [InlineData("[DoublyRegularDesign(Items = \"x\", TestsPerItem = 5, ItemsPerTest = 4)]")]
    [InlineData("[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 4, Seed = Missing)]")]
    [InlineData("[DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 4, Sead = 3)]")]
    [InlineData("[DoublyRegularDesign(Items = new[] { 1 }, TestsPerItem = 5, ItemsPerTest = 4)]")]
    [InlineData("[DoublyRegularDesign(64, 5, 4)]")]
    [InlineData("[MatrixDesign]")]
    [InlineData(Design + "[Decoder]")]
    public void WhatTheCompilerRejectsGeneratesNothing(string attributes) =>
        Assert.Empty(Build.Of(attributes + " partial class S;").Generated);

    [Fact]
    public void TwoProjectsJoinedByInternalsVisibleToDoNotClash()
    {
        Build first = new(
            [$"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Consumer\")] {Both} partial class A;"],
            configure: input => input.WithAssemblyName("First")
        );
        new Build([$"{Both} partial class B {{ const int Sum = A.Tests + Tests; }}"], configure: input =>
            input.AddReferences(MetadataReference.CreateFromImage(first.Emit()))
        ).AssertDecodes("B");
    }

    [Fact]
    public void TheOldestLanguageVersionWorksAndAnOlderOneIsToldSo()
    {
        string[] source =
        [
            $"{Both} partial class S {{ }} [MatrixDesign(\"m.csv\"), Decoder(Algorithm.DD)] partial class M {{ }}",
        ];
        AdditionalText[] files =
        [
            new TextFile("/project/m.csv", "1,1,0,1,0,0\n1,0,1,0,1,0\n0,1,1,0,0,1\n0,0,0,1,1,1\n"),
        ];
        new Build(source, files, Compiler.ParseOptions.WithLanguageVersion(LanguageVersion.CSharp11)).AssertDecodes(
            "S",
            "M"
        );

        Build old = new(source, files, Compiler.ParseOptions.WithLanguageVersion(LanguageVersion.CSharp10));
        Assert.Equal(["GT0002", "GT0002"], old.Ids);
        Assert.Empty(old.Generated);
    }

    /// <summary>The JIT stops optimising at 60,000 bytes of IL or 2,000 locals, and inlining at 512 locals.</summary>
    [Fact]
    [Trait("Suite", "Long")]
    public void NoMethodNearsTheJitsLimits()
    {
        int[] rounds = [1, 8, 48, 49, 1_000];
        (int Items, int Size)[] shapes = [(1_024, 2), (4_800, 48), (65_535, 65_535), (1_000_000, 100_000)];
        string source = string.Concat(
            rounds.SelectMany(r =>
                shapes.Select(shape =>
                    $"[DoublyRegularDesign(Items = {shape.Items}, TestsPerItem = {r}, ItemsPerTest = {shape.Size}), Decoder(Algorithm.DD)] partial class S{r}x{shape.Size};\n"
                )
            )
        );
        var bodies = Build
            .Of(source)
            .Load()
            .GetTypes()
            .Where(type => type.BaseType == typeof(CompilerServices.Kernel))
            .SelectMany(type => type.GetMethods().Where(method => method.DeclaringType == type))
            .Select(method => method.GetMethodBody())
            .ToArray();

        Assert.True(bodies.Length >= 4 * rounds.Length * shapes.Length);
        Assert.InRange(bodies.Max(body => body.GetILAsByteArray().Length), 1, 10_000);
        Assert.InRange(bodies.Max(body => body.LocalVariables.Count), 1, 100);
    }

    [Fact]
    public void CancellationIsHonoured()
    {
        Build build = Build.Of($"{Both} partial class S;");
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Compiler.Driver(Compiler.ParseOptions).RunGenerators(build.Output, new CancellationToken(canceled: true))
        );
    }
}
