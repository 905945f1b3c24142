namespace GtDsl.Cli;

/// <summary>A plan beside its alternatives, and how to carry each out.</summary>
/// <param name="plans">The designs that need no file.</param>
/// <param name="found">A search's matrix, which takes the first row.</param>
internal sealed class PlanReport(PlanComparison plans, FoundMatrix? found)
{
    /// <summary>A table for people shows a row's first facts only. Programs get them all.</summary>
    private const int ReadableFacts = 7;

    private Plan Best => plans.Best;

    private bool HasPooledDesign => !Best.IsIndividualTesting || found is { Result.IsImproved: true };

    /// <summary>Null where the assay is so noisy that nothing meets the target.</summary>
    private string? Recommended
    {
        get
        {
            if (HasPooledDesign)
                return "one-stage";
            if (plans.Fallback is not null)
                return "two-stage";
            return plans.Individual.MeetsTarget ? "individual" : null;
        }
    }

    public void Print(Terminal terminal, OutputFormat format)
    {
        Plan[] pooled = [.. new[] { Best, plans.Random }.OfType<Plan>().Where(plan => !plan.IsIndividualTesting)];
        List<Facts> rows = [.. pooled.Select(Row), .. plans.TwoStages.Select(Row), Row(plans.Individual)];
        if (found is { Result.IsImproved: true })
            rows.Insert(0, Row(found));
        else if (found is not null && !Best.IsIndividualTesting)
            rows[0] = Row(found);

        switch (format)
        {
            case OutputFormat.Json:
                terminal.Json(found is null ? Summary(rows) : Summary(found, rows));
                break;
            case OutputFormat.Csv:
                terminal.Print(format, "", rows);
                break;
            case OutputFormat.Table:
                terminal.Print(format, "", [.. rows.Select(Shortened)]);
                if (found is null)
                    Explain(terminal);
                else
                    Explain(terminal, found);
                break;
        }
    }

    private static Facts Shortened(Facts row) => [.. row.Take(ReadableFacts)];

    private static Facts Numbers(DesignParameters design) =>
        [
            ("family", Flags.Name(design.Family)),
            ("testsPerItem", design.TestsPerItem),
            ("itemsPerTest", Brief.PoolSizeOf(design)),
            ("tests", design.Tests),
        ];

    /// <summary>Each kind of error is that of the decoder that is held to it, or else of the plan's own.</summary>
    private static Facts Errors(IReadOnlyList<(Target Target, Forecast Forecast)> evidence)
    {
        Forecast? forecast = evidence.Count > 0 ? evidence[0].Forecast : null;
        double? Of(Measure measure) =>
            (evidence.FirstOrDefault(pair => pair.Target.Measure == measure).Forecast ?? forecast)?[measure].Value;

        bool isSimulated = forecast?.Basis == ForecastBasis.Simulation;
        return
        [
            ("decoder", forecast is null ? null : AlgorithmTraits.Of(forecast.Decoder).Name),
            ("errorProbability", Of(Measure.WrongRuns)),
            ("falseNegativeRate", Of(Measure.Missed)),
            ("falsePositivesPerDefective", Of(Measure.Named)),
            ("basis", forecast is null ? null : Flags.Name(forecast.Basis)),
            ("trials", isSimulated ? forecast!.Trials : null),
            ("confidence", isSimulated ? Figure.Confidence : null),
        ];
    }

    private static Facts Accuracy(TwoStagePlan? plan) =>
        [
            ("sensitivity", plan?.Sensitivity),
            ("specificity", plan?.Specificity),
            ("positivePredictiveValue", plan?.PositivePredictiveValue),
            ("negativePredictiveValue", plan?.NegativePredictiveValue),
        ];

    private static Facts Row(Plan plan) =>
        [
            ("strategy", plan.IsIndividualTesting ? "individual" : "one-stage"),
            .. Numbers(plan.Parameters),
            ("expectedTotal", (double)plan.Parameters.Tests),
            ("outcome", PlanWords.Outcome(plan)),
            ("command", Command(plan.Parameters, plan.Seed)),
            .. Errors(plan.Evidence),
            .. Accuracy(null),
        ];

    private static Facts Row(FoundMatrix matrix) =>
        [
            ("strategy", "one-stage"),
            .. matrix.Numbers,
            ("expectedTotal", (double)matrix.Result.Design.Tests),
            ("outcome", PlanWords.Outcome(matrix.Result.Evidence, matrix.Result.Plan.Regime)),
            ("command", matrix.Command),
            .. Errors(matrix.Result.Evidence),
            .. Accuracy(null),
        ];

    private static Facts Row(TwoStagePlan plan) =>
        [
            ("strategy", "two-stage"),
            .. Numbers(plan.FirstStage),
            ("expectedTotal", plan.ExpectedTests),
            ("outcome", PlanWords.Outcome(plan)),
            ("command", Command(plan.FirstStage, plan.Seed)),
            .. Errors([]),
            .. Accuracy(plan),
        ];

    /// <summary>Null for a design that is too large to build.</summary>
    private static string? Command(DesignParameters design, long seed)
    {
        if (design.Blueprint.CheckMatrixSize() is not null)
            return null;
        string seedOption = design.Blueprint.IsRandom ? $" --seed {Format.Plain(seed)}" : "";
        return $"gtdsl design {SizeOptions(design)}{seedOption} --out design.csv";
    }

    private static string SizeOptions(DesignParameters design)
    {
        IEnumerable<string> sizes = design.Blueprint.Arguments.Select(argument =>
            $"{Flags.For(argument.Name)} {Format.Plain(argument.Value)}"
        );
        string family = design.Family == DesignFamily.DoublyRegular ? "" : $" --family {Flags.Name(design.Family)}";
        return string.Join(" ", sizes) + family;
    }

    private Facts Summary(List<Facts> rows) =>
        [
            .. Numbers(Best.Parameters),
            ("items", Best.Parameters.Items),
            ("seed", Best.Seed),
            ("attributes", Best.CanBeDeclared ? Best.ToAttributes() : null),
            ("command", Command(Best.Parameters, Best.Seed)),
            .. Errors(Best.Evidence),
            ("recommended", Recommended),
            ("plans", rows),
        ];

    private Facts Summary(FoundMatrix matrix, List<Facts> rows) =>
        [
            .. matrix.Numbers,
            ("items", Best.Parameters.Items),
            ("seed", Best.Seed),
            ("attributes", matrix.Attributes),
            ("command", matrix.Command),
            .. Errors(matrix.Result.Evidence),
            ("recommended", Recommended),
            .. matrix.FileFacts,
            ("plans", rows),
        ];

    private void Explain(Terminal terminal, FoundMatrix matrix)
    {
        IEnumerable<string> evidence = PlanWords.Explanation(plans, HasPooledDesign ? matrix.Result.Evidence : null);
        terminal.Line();
        foreach (string sentence in evidence.Concat(matrix.Sentences()))
            terminal.Line(sentence);

        terminal.Out.WriteLine(
            $"\nTo write the design{(matrix.WrittenTo is null ? "" : " again")}:\n  {matrix.Command}"
        );
        ListOtherRows(terminal, matrix.Result.IsImproved ? [Best, plans.Random] : [plans.Random]);
        terminal.Out.WriteLine(
            $"\nTo declare it in C#, list the file in the project's AdditionalFiles, and write above a partial class:\n{matrix.Attributes}"
        );
    }

    private void Explain(Terminal terminal)
    {
        terminal.Line();
        foreach (string sentence in PlanWords.Explanation(plans))
            terminal.Line(sentence);
        terminal.Line();

        if (Best.Parameters.Blueprint.CheckMatrixSize() is { } limit)
        {
            Prior prior = Best.Regime.Prior;
            string defectives = prior.Prevalence is double share
                ? $"--prevalence {Format.Exact(share)}"
                : $"--defectives {Format.Plain(prior.Defectives!.Value)}";
            terminal.Out.WriteLine($"This design can't be built or declared: {limit.Message}. To simulate it:");
            terminal.Out.WriteLine($"  gtdsl simulate {SizeOptions(Best.Parameters)} {defectives}");
            return;
        }

        terminal.Out.WriteLine(
            Best.IsIndividualTesting ? "To write the individual tests as a design:" : "To write the design:"
        );
        terminal.Out.WriteLine($"  {Command(Best.Parameters, Best.Seed)}");
        ListOtherRows(terminal, [plans.Random]);
        terminal.Out.WriteLine($"\nTo declare it in C#, above a partial class:\n{Best.ToAttributes()}");
    }

    private void ListOtherRows(Terminal terminal, Plan?[] oneStage)
    {
        List<string> lines =
        [
            .. oneStage
                .OfType<Plan>()
                .Where(plan => !plan.IsIndividualTesting)
                .Select(plan => $"{Flags.Name(plan.Parameters.Family)}: {Command(plan.Parameters, plan.Seed)}"),
            .. plans.TwoStages.Select(plan => $"two-stage: {Command(plan.FirstStage, plan.Seed)}"),
        ];
        if (HasPooledDesign)
            lines.Add($"individual: {Command(plans.Individual.Parameters, Best.Seed)}");
        if (lines.Count > 0)
            terminal.Out.WriteLine("\nFor the other rows:");
        lines.ForEach(line => terminal.Out.WriteLine($"  {line}"));
    }
}
