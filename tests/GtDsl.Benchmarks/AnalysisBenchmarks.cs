using BenchmarkDotNet.Attributes;
using GtDsl.Testing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GtDsl.Benchmarks;

/// <summary>
/// What an edit costs the editor. Each edit changes the first declaration's seed, so nothing about it is cached, and
/// each declaration draws a warning, so that the search for its fix is counted.
/// </summary>
public class AnalysisBenchmarks
{
    private GeneratorDriver _driver = Compiler.Driver(Compiler.ParseOptions);
    private CSharpCompilation _others;
    private int _edits;

    public static IEnumerable<Edit> Edits =>
        [
            new("n=384", 384, 4, 6, 48, 1),
            new("n=4e3", 4_000, 30, 6, 80, 1),
            new("n=1e4", 10_000, 100, 7, 69, 1),
            new("n=1e8", 100_000_000, 10_000, 9, 6_931, 1),
            new("100 types", 10_000, 100, 7, 69, 100),
        ];

    [ParamsSource(nameof(Edits))]
    public Edit Case { get; set; }

    [GlobalSetup]
    public void Setup() =>
        _others = Compile(Enumerable.Range(1, Case.Types - 1).Select(index => Case.Source(index, index)));

    [Benchmark]
    public int Analyze() => Compiler.Analyze(Edited()).Length;

    [Benchmark]
    public GeneratorDriver Generate() => _driver = _driver.RunGenerators(Edited());

    internal static CSharpCompilation Compile(IEnumerable<string> sources) =>
        CSharpCompilation.Create("Consumer", sources.Select(Parse), Compiler.References, Compiler.Options);

    private static SyntaxTree Parse(string source) =>
        CSharpSyntaxTree.ParseText("using GtDsl;" + source, Compiler.ParseOptions);

    private CSharpCompilation Edited() => _others.AddSyntaxTrees(Parse(Case.Source(0, ++_edits)));

    public sealed record Edit(string Name, int Items, int Defectives, int TestsPerItem, int ItemsPerTest, int Types)
    {
        public string Source(int index, int seed) =>
            $"[DoublyRegularDesign(Items = {Items}, TestsPerItem = {TestsPerItem}, ItemsPerTest = {ItemsPerTest}, Seed = {seed}), "
            + $"SublinearRegime(Defectives = {Defectives}), Decoder(Algorithm.Comp), Decoder(Algorithm.DD)] partial class S{index};";

        public override string ToString() => Name;
    }
}
