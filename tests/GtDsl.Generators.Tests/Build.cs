using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GtDsl.Testing;

/// <summary>One run of the generator and the analyzers. Every run checks that nothing throws and that the output is cached.</summary>
internal sealed class Build
{
    public Build(
        string[] sources,
        AdditionalText[] files = null,
        CSharpParseOptions options = null,
        Func<CSharpCompilation, CSharpCompilation> configure = null
    )
    {
        options ??= Compiler.ParseOptions;
        files ??= [];
        SyntaxTree Parse(string source, int index) =>
            CSharpSyntaxTree.ParseText(source, options, $"/project/src/File{index}.cs");
        CSharpCompilation input = CSharpCompilation.Create(
            "Consumer",
            sources.Select(source => "using GtDsl;\n" + source).Select(Parse),
            Compiler.References,
            Compiler.Options
        );
        input = configure?.Invoke(input) ?? input;

        Driver = Compiler
            .Driver(options, files)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var reported);
        Output = output;
        Assert.Empty(reported);
        Diagnostics = Compiler.Analyze(output, files);
        Assert.DoesNotContain(Diagnostics, diagnostic => diagnostic.Id == "AD0001");

        // A keystroke in each declaring file, and a new file.
        Compilation edited = input
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(input.SyntaxTrees.Select(tree => $"\n{tree}").Append("class Unrelated { }").Select(Parse));
        var outputs = Driver
            .RunGenerators(edited)
            .GetRunResult()
            .Results[0]
            .TrackedOutputSteps.SelectMany(steps => steps.Value)
            .SelectMany(step => step.Outputs)
            .ToArray();
        Assert.All(outputs, step => Assert.Equal(IncrementalStepRunReason.Cached, step.Reason));
        Assert.True(outputs.Length >= Generated.Length);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    /// <summary>The analyzers' own.</summary>
    public Diagnostic[] Diagnostics { get; }

    public string[] Ids =>
        [
            .. Diagnostics
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => diagnostic.Id),
        ];

    public string[] Generated => [.. Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

    public static Build Of(string source, params AdditionalText[] files) => new([source], files);

    /// <summary>The source text that a diagnostic points at.</summary>
    public static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan);

    public Diagnostic Single(string id) => Assert.Single(Diagnostics, diagnostic => diagnostic.Id == id);

    public string Message(string id) => Single(id).GetMessage(CultureInfo.InvariantCulture);

    /// <summary>Compiles with no warning at all.</summary>
    public byte[] Emit()
    {
        using MemoryStream image = new(),
            docs = new();
        var result = Output.Emit(image, xmlDocumentationStream: docs);
        Assert.Empty(
            result
                .Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => diagnostic.ToString())
        );
        return image.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    public T Get<T>(string type, string member) =>
        (T)
            Load()
                .GetType(type, throwOnError: true)
                .InvokeMember(
                    member,
                    BindingFlags.Public | BindingFlags.Static | BindingFlags.GetProperty | BindingFlags.GetField,
                    null,
                    null,
                    null,
                    CultureInfo.InvariantCulture
                );

    /// <summary>Runs the generated DD of each type.</summary>
    public void AssertDecodes(params string[] types)
    {
        Assert.Empty(Ids);
        Assembly assembly = Load();
        Assert.All(types, name =>
        {
            Type type = assembly.GetType(name, throwOnError: true);
            type = type.IsGenericType
                ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))])
                : type;
            var decoder = (IDecoder)type.GetProperty("DD", BindingFlags.Public | BindingFlags.Static).GetValue(null);
            Assert.Equal([2], decoder.Decode(decoder.Design.Encode([2])));
        });
    }
}
