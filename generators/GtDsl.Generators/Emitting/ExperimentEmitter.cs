namespace GtDsl.Generators;

/// <summary>Writes a declared experiment as an expression for the library object that a user could have built.</summary>
internal static class ExperimentEmitter
{
    public static void Emit(CodeWriter code, Declaration declaration, KernelShape shape)
    {
        int items = shape.Items;
        string beliefs = BeliefEmitter.KernelOf(BeliefSettings.Of(declaration, shape));
        ExperimentModel experiment = declaration.Experiment!;
        code.Text("new Experiment(new[]");
        code.Text("{");
        code.Indented(() =>
        {
            foreach (SweepPoint point in experiment.Points(declaration, items))
            {
                string design =
                    experiment.Kind == ExperimentKind.ThisMatrix
                        ? "ThisMatrix(Generated"
                        : $"FreshDesigns({Literals.Of(point.Design!, declaration.CustomDesign)}";
                string noise = point.Noise is { } assay ? $".WithNoise({Literals.Of(assay)})" : "";
                string told = point.Assumed(items) is var (prevalence, assumed)
                    ? $".WithBeliefs(new BeliefOptions {{ Noise = {Literals.Of(assumed)}, Prevalence = {Format.Exact(prevalence)} }})"
                    : "";
                code.Line(
                    $"GeneratedPoints.{design}, {Literals.Of(point.PriorAmong(items))}, beliefs: {beliefs}){noise}{told},"
                );
            }
        });
        code.Text("})");
        code.Text("{");
        code.Indented(() =>
        {
            code.Line($"Trials = {experiment.Trials},");
            code.Line($"Seed = {experiment.Seed},");
            code.Line(
                $"Decoders = new Algorithm[] {{ {string.Join(", ", declaration.Decoders.Select(algorithm => $"Algorithm.{algorithm}"))} }},"
            );
            if (declaration.CustomDecoders.Count > 0)
            {
                code.Line(
                    $"CustomDecoders = new[] {{ {string.Join(", ", declaration.CustomDecoders.Select(Literals.Of))} }},"
                );
            }

            if (experiment.Precision is double precision)
                code.Line($"Precision = {Format.Exact(precision)},");
        });
        code.Text("}");
    }
}
