namespace GtDsl.Cli;

/// <summary>A plan's rows as named values.</summary>
/// <param name="plans">The rows.</param>
/// <param name="found">The search's matrix, which is the first row's unless it is individual testing.</param>
internal sealed class PlanFacts(PlanComparison plans, FoundMatrix? found)
{
    public static string SizeOptions(DesignParameters design)
    {
        IEnumerable<string> sizes = design.Blueprint.Arguments.Select(argument =>
            $"{Flags.For(argument.Name)} {Format.Plain(argument.Value)}"
        );
        string family = design.Family == DesignFamily.DoublyRegular ? "" : $" --family {Flags.Name(design.Family)}";
        return string.Join(" ", sizes) + family;
    }

    /// <summary>What a person compares the rows by.</summary>
    public Facts ForPeople(PlanRow row)
    {
        Facts exactRuns = plans.Request.Regime.MaxWrongRuns is null ? [] : [("exactRuns", row.ExactShare)];
        string verdict = row.MeetsTarget ? "met" : "missed";
        return
        [
            ("strategy", Flags.Name(row.Kind)),
            .. Numbers(row),
            ("withRetests", row.ExpectedTests),
            ("transfers", row.Transfers),
            ("misses", $"{Format.Real(100 * row.Errors.Missed)}%"),
            ("falsePositives", row.Errors.Named),
            .. exactRuns,
            ("target", IsRecommended(row) ? "met: recommended" : verdict),
        ];
    }

    /// <summary>All that is known of a row. Programs read these by name and by place, so a new one goes last.</summary>
    public Facts ForPrograms(PlanRow row) =>
        [
            ("strategy", Flags.Name(row.Kind)),
            .. Numbers(row),
            ("expectedTotal", row.ExpectedTests),
            ("outcome", PlanWords.Outcome(row, plans.Request)),
            ("command", Command(row)),
            .. Errors(row),
            ("sensitivity", row.TwoStages?.Sensitivity),
            ("specificity", row.TwoStages?.Specificity),
            ("positivePredictiveValue", row.TwoStages?.PositivePredictiveValue),
            ("negativePredictiveValue", row.TwoStages?.NegativePredictiveValue),
            ("expectedRetests", row.Retests),
            ("transfers", row.Transfers),
            ("meetsTarget", row.MeetsTarget),
            ("isRecommended", IsRecommended(row)),
        ];

    /// <summary>The design that can be declared, and then every row.</summary>
    public Facts Summary(Plan? betterDecoder)
    {
        Plan best = plans.Best;
        PlanRow declared = plans.First(PlanKind.OneStage) ?? plans.First(PlanKind.Individual)!;
        Facts? hint = betterDecoder is null
            ? null
            :
            [
                ("decoder", AlgorithmTraits.Of(betterDecoder.Forecast.Decoder).Name),
                ("tests", betterDecoder.Parameters.Tests),
            ];
        return
        [
            .. Numbers(declared),
            ("items", best.Parameters.Items),
            ("seed", best.Seed),
            ("attributes", found?.Attributes ?? (best.CanBeDeclared ? best.ToAttributes() : null)),
            ("command", found?.Command ?? Command(declared)),
            .. Errors(declared),
            ("recommended", plans.Recommended is { } row ? Flags.Name(row.Kind) : null),
            ("fewerTestsWith", hint),
            .. found?.FileFacts ?? [],
            ("plans", plans.Rows.Select(ForPrograms).ToList()),
            .. LostShares(),
        ];
    }

    /// <summary>Writes a row's design. Null for a design that is too large to build.</summary>
    public string? Command(PlanRow row)
    {
        if (IsFound(row))
            return found!.Command;
        if (row.Design!.Blueprint.CheckMatrixSize() is not null)
            return null;

        string seedOption = row.Design.Blueprint.IsRandom ? $" --seed {Format.Plain(plans.Best.Seed)}" : "";
        return $"gtdsl design {SizeOptions(row.Design)}{seedOption} --out design.csv";
    }

    private static Facts Errors(PlanRow row)
    {
        Forecast? forecast = row.Evidence.Count > 0 ? row.Evidence[0].Forecast : null;
        bool isSimulated = forecast?.Basis == ForecastBasis.Simulation;
        return
        [
            ("decoder", forecast is null ? null : AlgorithmTraits.Of(forecast.Decoder).Name),
            ("errorProbability", row.Errors.WrongRuns),
            ("falseNegativeRate", row.Errors.Missed),
            ("falsePositivesPerDefective", row.Errors.Named),
            ("basis", forecast is null ? null : Flags.Name(forecast.Basis)),
            ("trials", isSimulated ? forecast!.Trials : null),
            ("confidence", isSimulated ? Figure.Confidence : null),
        ];
    }

    private Facts LostShares()
    {
        static Facts Row((long PoolSize, double Share) loss) => [("poolSize", loss.PoolSize), ("share", loss.Share)];
        return plans.Request.Noise?.Cts is null
            ? []
            : [("lostByPoolSize", PlanWords.LostShares(plans).Select(Row).ToList())];
    }

    private bool IsRecommended(PlanRow row) => ReferenceEquals(row, plans.Recommended);

    private bool IsFound(PlanRow row) => found is not null && ReferenceEquals(row, plans.First(PlanKind.OneStage));

    private Facts Numbers(PlanRow row) =>
        IsFound(row)
            ? found!.Numbers
            :
            [
                ("family", Flags.Name(row.Design!.Family)),
                ("testsPerItem", row.Design.TestsPerItem),
                ("itemsPerTest", PlanRequest.PoolSizeOf(row.Design)),
                ("tests", row.Tests),
            ];
}
