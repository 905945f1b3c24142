namespace GtDsl.Cli;

/// <summary>A plan beside its alternatives, and how to carry it out.</summary>
/// <param name="Best">The cheapest plan.</param>
/// <param name="Random">The cheapest random design, which may be the same.</param>
/// <param name="FirstStage">The first stage of two-stage testing, where that saves anything.</param>
/// <param name="Seed">The seed to print.</param>
internal sealed record PlanReport(Plan Best, Plan Random, DesignParameters? FirstStage, long Seed)
{
    private long Defectives => Best.Regime.DefectivesAmong(Best.Parameters.Items);

    public void Print(Terminal terminal, OutputFormat format)
    {
        List<Facts> rows = [.. new[] { Best, Random }.Distinct().Where(plan => !plan.IsIndividualTesting).Select(Row)];
        if (FirstStage is not null)
        {
            rows.Add(
                Row("two-stage", FirstStage, FiniteSize.TwoStageTests(FirstStage, Defectives), "exact, with retests")
            );
        }

        rows.Add(
            Row(
                "individual",
                DesignParameters.DoublyRegular(Best.Parameters.Items, 1, 1),
                Best.Parameters.Items,
                "exact"
            )
        );

        if (format == OutputFormat.Json)
        {
            terminal.Json([
                .. Numbers(Best.Parameters),
                ("items", Best.Parameters.Items),
                ("seed", Seed),
                ("attributes", Best.ToAttributes(Seed)),
                ("command", Command(Best.Parameters)),
                ("plans", rows),
            ]);
            return;
        }

        terminal.Print(format, "", rows);
        if (format == OutputFormat.Csv)
            return;
        terminal.Line();
        if (Best.IsIndividualTesting)
        {
            terminal.Line(
                "No one-stage design within these limits meets the target with fewer tests than there are samples."
            );
        }
        else if (Best.Regime is LinearRegime)
        {
            terminal.Line(
                $"The target is met as the samples grow in number. The outcome above is predicted for {Format.Count(Defectives, "defective")} among these; to hold that to a target, use --defectives."
            );
        }

        if (Best.Parameters.Blueprint.CheckMatrixSize() is { } limit)
            terminal.Line($"This design can be simulated, but not built or declared: {limit.Message}.");
        terminal.Out.WriteLine(
            $"To write the design:\n  {Command(Best.Parameters)}\n\nTo declare it in C#, above a partial class:\n{Best.ToAttributes(Seed)}"
        );
    }

    private static Facts Numbers(DesignParameters design) =>
        [
            ("family", Flags.Name(design.Family)),
            ("testsPerItem", design.TestsPerItem),
            ("itemsPerTest", design.ItemsPerTest ?? design.Blueprint.LargestPool),
            ("tests", design.Tests),
        ];

    private static Facts Row(string strategy, DesignParameters design, double total, string outcome) =>
        [("strategy", strategy), .. Numbers(design), ("expectedTotal", total), ("outcome", outcome)];

    private Facts Row(Plan plan)
    {
        Prediction predicted = FiniteSize.Predict(plan.Parameters, Defectives);
        bool byComp = plan.Decoders.Count == 1;
        string outcome =
            plan.Parameters.Family == DesignFamily.ReedSolomon ? $"exact up to {Format.Count(Defectives, "defective")}"
            : plan.Regime is not LinearRegime
                ? $"exact in {Format.Chance(1 - predicted.ErrorOf(AlgorithmTraits.Of(plan.Decoders[^1]).HeldTo))} of runs"
            : byComp ? $"{Format.Real(predicted.FalsePositives / Defectives)} false positives a defective"
            : $"leaves {Format.Real(100 * predicted.FalseNegatives / Defectives)}% of defectives unresolved";
        return Row("one-stage", plan.Parameters, plan.Parameters.Tests, outcome);
    }

    private string Command(DesignParameters design)
    {
        IEnumerable<string> sizes = design.Blueprint.Arguments.Select(argument =>
            $"{Flags.For(argument.Name)} {Format.Plain(argument.Value)}"
        );
        string family = design.Family == DesignFamily.DoublyRegular ? "" : $" --family {Flags.Name(design.Family)}";
        string seed = design.Blueprint.IsRandom ? $" --seed {Format.Plain(Seed)}" : "";
        return $"gtdsl design {string.Join(" ", sizes)}{family}{seed} --out design.csv";
    }
}
