namespace GtDsl.Cli;

/// <summary>Prints a plan beside its alternatives, and how to carry each out.</summary>
internal sealed class PlanReport
{
    private readonly PlanComparison _plans;
    private readonly FoundMatrix? _found;
    private readonly Plan? _betterDecoder;
    private readonly PlanFacts _facts;

    /// <param name="plans">The designs that need no file.</param>
    /// <param name="found">A search's matrix, which takes the first row.</param>
    /// <param name="betterDecoder">A plan with fewer pools, for another decoder.</param>
    public PlanReport(PlanComparison plans, FoundMatrix? found, Plan? betterDecoder)
    {
        _plans = found is null ? plans : WithFound(plans, found.Result);
        _found = found;
        _betterDecoder = betterDecoder;
        _facts = new(_plans, found);
    }

    public void Print(Terminal terminal, OutputFormat format)
    {
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Json(_facts.Summary(_betterDecoder));
                break;
            case OutputFormat.Csv:
                terminal.Print(format, "", [.. _plans.Rows.Select(_facts.ForPrograms)]);
                break;
            case OutputFormat.Table:
                terminal.Print(format, "", [.. _plans.Rows.Select(_facts.ForPeople)]);
                Explain(terminal);
                break;
        }
    }

    /// <summary>A better matrix is a row of its own. The plan's own matrix replaces its row, since the search may have measured it better.</summary>
    private static PlanComparison WithFound(PlanComparison plans, SearchResult result)
    {
        if (!result.IsImproved && plans.Best.IsIndividualTesting)
            return plans;

        PlanRow row = PlanRow.Of(result.Design.ByItem, result.Evidence, plans.Best, CancellationToken.None);
        return plans with { Rows = [row, .. plans.Rows.Skip(result.IsImproved ? 0 : 1)] };
    }

    private void Explain(Terminal terminal)
    {
        terminal.Line();
        foreach (string sentence in PlanWords.Explanation(_plans).Concat(_found?.Sentences() ?? []))
            terminal.Line(sentence);
        if (_betterDecoder is { } better)
        {
            string decoder = AlgorithmTraits.Of(better.Forecast.Decoder).Name;
            terminal.Line(
                $"Another decoder needs fewer pools in one stage: {Format.Count(better.Parameters.Tests)} with --decoder {decoder}."
            );
        }

        terminal.Line();
        if (_found is null && _plans.Best.Parameters.Blueprint.CheckMatrixSize() is { } limit)
            ShowHowToSimulate(terminal, limit);
        else
            ShowHowToBuild(terminal);
    }

    private void ShowHowToSimulate(Terminal terminal, Problem limit)
    {
        Prior prior = _plans.Request.Regime.Prior;
        string defectives = prior.Prevalence is double share
            ? $"--prevalence {Format.Exact(share)}"
            : $"--defectives {Format.Plain(prior.Defectives!.Value)}";
        terminal.Line($"This design can't be built or declared: {limit.Message}. To simulate it:");
        AlgorithmTraits decoder = AlgorithmTraits.Of(_plans.Best.Forecast.Decoder);
        string decoders = decoder.GoesPastDD ? $" --decoders {decoder.Name}" : "";
        terminal.Line($"  gtdsl simulate {PlanFacts.SizeOptions(_plans.Best.Parameters)} {defectives}{decoders}");
    }

    private void ShowHowToBuild(Terminal terminal)
    {
        PlanRow declared = _plans.First(PlanKind.OneStage) ?? _plans.First(PlanKind.Individual)!;
        string what =
            declared.Kind == PlanKind.OneStage ? "the first row's design" : "the individual tests as a design";
        terminal.Line($"To write {what}{(_found?.WrittenTo is null ? "" : " again")}:");
        terminal.Line($"  {_found?.Command ?? _facts.Command(declared)}");

        PlanRow[] others = [.. _plans.Rows.Where(row => !ReferenceEquals(row, declared))];
        if (others.Length > 0)
            terminal.Out.WriteLine("\nFor the other rows:");
        foreach (PlanRow row in others)
        {
            string name = row.Kind == PlanKind.OneStage ? Flags.Name(row.Design!.Family) : Flags.Name(row.Kind);
            terminal.Line($"  {name}: {_facts.Command(row)}");
        }

        string where = _found is null
            ? "above a partial class"
            : "list the file in the project's AdditionalFiles, and write above a partial class";
        terminal.Out.WriteLine($"\nTo declare it in C#, {where}:\n{_found?.Attributes ?? _plans.Best.ToAttributes()}");
    }
}
