namespace GtDsl.Cli;

/// <summary>A plan beside its alternatives, and how to carry each out.</summary>
internal sealed class PlanReport(PlanComparison plans)
{
    /// <summary>A table for people shows a row's first facts only. Programs get them all.</summary>
    private const int ReadableFacts = 7;

    private Plan Best => plans.Best;

    public void Print(Terminal terminal, OutputFormat format)
    {
        Plan[] pooled = [.. new[] { Best, plans.Random }.OfType<Plan>().Where(plan => !plan.IsIndividualTesting)];
        List<Facts> rows = [.. pooled.Select(Row), .. plans.TwoStages.Select(Row), Row(plans.Individual)];
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Json(Summary(rows));
                break;
            case OutputFormat.Csv:
                terminal.Print(format, "", rows);
                break;
            case OutputFormat.Table:
                terminal.Print(format, "", [.. rows.Select(Shortened)]);
                Explain(terminal);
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
    private static Facts Errors(Plan? plan)
    {
        double? Of(Measure measure) =>
            plan is null
                ? null
                : (plan.Evidence.FirstOrDefault(pair => pair.Target.Measure == measure).Forecast ?? plan.Forecast)[
                    measure
                ].Value;

        Forecast? forecast = plan?.Forecast;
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

    private static Facts Row(Plan plan) =>
        [
            ("strategy", plan.IsIndividualTesting ? "individual" : "one-stage"),
            .. Numbers(plan.Parameters),
            ("expectedTotal", (double)plan.Parameters.Tests),
            ("outcome", PlanWords.Outcome(plan)),
            ("command", Command(plan.Parameters, plan.Seed)),
            .. Errors(plan),
        ];

    private static Facts Row(TwoStagePlan plan) =>
        [
            ("strategy", "two-stage"),
            .. Numbers(plan.FirstStage),
            ("expectedTotal", plan.ExpectedTests),
            ("outcome", PlanWords.Outcome(plan)),
            ("command", Command(plan.FirstStage, plan.Seed)),
            .. Errors(null),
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

    private Facts Summary(List<Facts> rows)
    {
        string recommended = Best.IsIndividualTesting ? "individual" : "one-stage";
        return
        [
            .. Numbers(Best.Parameters),
            ("items", Best.Parameters.Items),
            ("seed", Best.Seed),
            ("attributes", Best.CanBeDeclared ? Best.ToAttributes() : null),
            ("command", Command(Best.Parameters, Best.Seed)),
            .. Errors(Best),
            ("recommended", plans.Fallback is null ? recommended : "two-stage"),
            ("plans", rows),
        ];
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
        if (plans.Random is not null || plans.TwoStages.Count > 0)
            terminal.Out.WriteLine("\nFor the other rows:");
        if (plans.Random is { } random)
            terminal.Out.WriteLine(
                $"  {Flags.Name(random.Parameters.Family)}: {Command(random.Parameters, random.Seed)}"
            );
        foreach (TwoStagePlan plan in plans.TwoStages)
            terminal.Out.WriteLine($"  two-stage: {Command(plan.FirstStage, plan.Seed)}");
        if (!Best.IsIndividualTesting)
            terminal.Out.WriteLine($"  individual: {Command(plans.Individual.Parameters, Best.Seed)}");
        terminal.Out.WriteLine($"\nTo declare it in C#, above a partial class:\n{Best.ToAttributes()}");
    }
}
