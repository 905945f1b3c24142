namespace GtDsl.Generators;

/// <summary>Writes the partial type and its public members.</summary>
internal sealed class MemberEmitter(CodeWriter code, Declaration declaration, ResolvedDesign design)
{
    private const string Instances = "global::GtDsl.Generated.Instances";

    private readonly string _library = declaration.Type.Library;

    public void Emit(CancellationToken cancellationToken)
    {
        string[] hover = [.. HoverText.For(declaration, design, cancellationToken)];
        if (declaration.Type.Namespace is { } space)
            code.Block($"namespace {space}", () => Type(0, hover));
        else
            Type(0, hover);
    }

    private void Type(int depth, string[] hover)
    {
        EquatableArray<string> headers = declaration.Type.Headers;
        if (depth < headers.Count - 1)
        {
            code.Block($"{headers[depth]}", () => Type(depth + 1, hover));
            return;
        }

        // An editor shows a type's first summary only, and that should be the user's.
        code.Doc(declaration.Type.IsDocumented ? "remarks" : "summary", hover);
        code.Block($"{headers[depth]}", Members);
    }

    private void Members()
    {
        KernelShape shape = design.Shape;
        Constant(MemberNames.Items, shape.Items, "The number of items, n.");
        Constant(MemberNames.Tests, shape.Tests, "The number of tests, T.");
        Constant(
            MemberNames.TestsPerItem,
            shape.IsRagged ? null : shape.Width,
            "The number of tests that each item is in, r."
        );
        Constant(
            MemberNames.ItemsPerTest,
            declaration.Parameters?.ItemsPerTest ?? EqualPoolSize(),
            "The most items in a test, s."
        );
        Constant(
            MemberNames.CertifiedDefectives,
            design.Certificate?.Defectives ?? 0,
            "Any set of up to this many defectives is always recovered exactly; 0 where that is not proved."
        );

        code.Doc("summary", "Which items go into which tests. It is built at first use.");
        Property("PoolingDesign", MemberNames.Design);
        foreach (Algorithm algorithm in declaration.Decoders)
        {
            code.Gap();
            code.Line($"/// <inheritdoc cref=\"{_library}.Algorithm.{algorithm}\"/>");
            Property(InstancesEmitter.TypeOf(algorithm), algorithm.ToString());
        }

        for (int place = 0; place < declaration.CustomDecoders.Count; place++)
        {
            string name = declaration.CustomDecoders[place].Name;
            code.Doc("summary", $"Your decoder {name}, on this design.");
            Property("IDecoder", TypeReader.Escape(name), InstancesEmitter.CustomName(place));
        }

        if (declaration.Experiment is null)
            return;
        code.Doc("summary", "The declared experiment. Use a with-expression to vary it.");
        Property("Experiment", "Experiment");
        code.Doc("summary", "Runs the declared experiment. If it is cancelled, it returns the trials that are done.");
        GeneratedMarks.Write(code);
        code.Text(
            $"public static {_library}.ExperimentResult Run({_library}.RunOptions? options = null, global::System.Threading.CancellationToken cancellationToken = default) =>"
        );
        code.Text("    Experiment.Run(options, cancellationToken);");
    }

    private void Property(string type, string name, string? instance = null)
    {
        GeneratedMarks.Write(code);
        code.Text($"public static {_library}.{type} {name} => {Instances}.{instance ?? name};");
    }

    private long? EqualPoolSize() =>
        declaration.File is not null && design.Matrix!.TestsOf.ColumnWeights().Distinct().ToArray() is [int size]
            ? size
            : null;

    private void Constant(string name, long? value, string summary)
    {
        if (value is null)
            return;
        code.Doc("summary", summary);
        code.Line($"public const int {name} = {value};");
    }
}
