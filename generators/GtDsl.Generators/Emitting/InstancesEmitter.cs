namespace GtDsl.Generators;

/// <summary>
/// Writes the objects behind a type's members. Each is made at its first use, and not by a static initializer: that would
/// wrap a failure, such as a lack of memory, in a TypeInitializationException, and would never try again.
/// </summary>
internal sealed class InstancesEmitter(CodeWriter code, Declaration declaration, ResolvedDesign design)
{
    private const int PackedLineLength = 120;

    /// <summary>The type of a decoder's member.</summary>
    public static string TypeOf(Algorithm algorithm) =>
        AlgorithmTraits.Of(algorithm).AllowsForNoise ? "BeliefDecoder" : "IDecoder";

    /// <summary>The name here of a custom decoder, whose own could be that of anything else in this class.</summary>
    public static string CustomName(int place) => $"Custom{Format.Plain(place + 1)}";

    public void Emit()
    {
        code.Text(
            "// Each object is made at its first use. A failure then shows its own cause, and the next use tries again."
        );
        code.Text("private static object? gate;");
        if (declaration.Parameters is { } parameters)
        {
            Lazy(
                "PoolingDesign",
                "Design",
                $"PoolingDesign.Create({Literals.Of(parameters, declaration.CustomDesign)}, seed: {Format.Plain(declaration.Seed)})"
            );
        }
        else
        {
            Lazy("PoolingDesign", "Design", Unpack);
        }

        if (declaration.HasDecoders)
            Lazy("GeneratedDesign", "Generated", "new GeneratedDesign(Design, new DeclaredKernel())");
        foreach (Algorithm algorithm in declaration.Decoders)
            Lazy(TypeOf(algorithm), algorithm.ToString(), DecoderOf(algorithm));
        for (int place = 0; place < declaration.CustomDecoders.Count; place++)
            Lazy("IDecoder", CustomName(place), DecoderOf(declaration.CustomDecoders[place]));
        if (declaration.Experiment is not null)
            Lazy("Experiment", "Experiment", () => ExperimentEmitter.Emit(code, declaration, design.Shape));

        code.Gap();
        code.Comment(
            "Hot reload would keep the objects that are made already. It can't change a constant, so this one makes it restart instead."
        );
        code.Text($"private const ulong Checksum = {code.Checksum()};");
    }

    private string DecoderOf(Algorithm algorithm) =>
        AlgorithmTraits.Of(algorithm).AllowsForNoise
            ? BeliefEmitter.Creation(BeliefSettings.Of(declaration, design.Shape)!)
            : $"Generated.CreateDecoder(Algorithm.{algorithm})";

    private string DecoderOf(CustomType decoder)
    {
        string prior = declaration.Regime is { } regime ? Literals.Of(regime.Prior) : "null";
        string noise = declaration.Noise is { } assay ? Literals.Of(assay) : "null";
        return $"Generated.CreateCustomDecoder({Literals.Of(decoder)}, prior: {prior}, noise: {noise})";
    }

    private void Lazy(string type, string name, string value) => Lazy(type, name, () => code.Text(value));

    private void Lazy(string type, string name, Action writeValue)
    {
        string field = "made" + name;
        code.Gap();
        code.Text($"private static {type}? {field};");
        code.Text($"public static {type} {name} => {field} ?? Make{name}();");
        code.Text(
            $"private static {type} Make{name}() => LazyInitializer.EnsureInitialized(ref {field}, ref gate, static () =>"
        );
        code.Indented(writeValue);
        code.Text(");");
    }

    /// <summary>One literal, since a long chain of + would be a deep tree for the compiler. Base64 ignores the line breaks.</summary>
    private void Unpack()
    {
        string packed = MatrixPacking.Pack(design.Matrix!);
        code.Text("GeneratedDesign.Unpack(\"\"\"");
        for (int at = 0; at < packed.Length; at += PackedLineLength)
            code.Text("    " + packed.Substring(at, Math.Min(PackedLineLength, packed.Length - at)));
        code.Text("    \"\"\"u8)");
    }
}
