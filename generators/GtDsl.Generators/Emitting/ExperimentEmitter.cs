namespace GtDsl.Generators;

/// <summary>Writes a declared experiment as an expression for the library object that a user could have built.</summary>
internal static class ExperimentEmitter
{
    public static void Emit(CodeWriter code, Declaration declaration, int items)
    {
        ExperimentModel experiment = declaration.Experiment!;
        code.Text("new Experiment(new[]");
        code.Text("{");
        code.Indented(() =>
        {
            foreach (SweepPoint point in experiment.Points(declaration, items))
            {
                string design =
                    experiment.Kind == ExperimentKind.ThisMatrix
                        ? $"ThisMatrix({declaration.Decoders[0]}"
                        : $"FreshDesigns({Literals.Of(point.Design!)}";
                string noise = point.Noise is { } assay ? $".WithNoise({Literals.Of(assay)})" : "";
                code.Line($"ExperimentPoint.{design}, {Literals.Of(point.PriorAmong(items))}){noise},");
            }
        });
        code.Text("})");
        code.Text("{");
        code.Indented(() =>
        {
            code.Line($"Trials = {experiment.Trials},");
            code.Line($"Seed = {experiment.Seed},");
            code.Line(
                $"Decoders = new[] {{ {string.Join(", ", declaration.Decoders.Select(algorithm => $"Algorithm.{algorithm}"))} }},"
            );
            if (experiment.Precision is double precision)
                code.Line($"Precision = {Format.Exact(precision)},");
        });
        code.Text("}");
    }
}
