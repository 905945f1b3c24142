namespace GtDsl.Lab;

/// <summary>A row for each property of <see cref="ResultsOptions"/>.</summary>
internal static class ResultsOption
{
    public static readonly OptionTable<ResultsOptions> Table = new();

    public static readonly LabOption CtCutoff = Table.Number(
        (options, value) => options with { CtCutoff = value },
        new(nameof(CtCutoff), "Ct cutoff")
        {
            Summary = "A Ct above 0 and below this is positive. Ct values need it, unless the Ct model weighs them.",
            Placeholder = "C",
            Prompt = "Below which Ct is a well positive?",
            Help = "Your assay's instructions give this cycle number. It is often between 35 and 40.",
            OutlastsFile = true,
            Replaces = nameof(PositiveAbove),
        }
    );

    public static readonly LabOption PositiveAbove = Table.Number(
        (options, value) => options with { PositiveAbove = value },
        new(nameof(PositiveAbove), "Positive above")
        {
            Summary = "For an assay that gives an amount: above this is positive.",
            Placeholder = "X",
            Prompt = "Above which amount is a well positive?",
            Unset = "For amounts, not Ct",
            OutlastsFile = true,
            Replaces = nameof(CtCutoff),
        }
    );

    public static readonly LabOption Missing = Table.Choice<PoolResult>(
        (options, value) => options with { Missing = value },
        new(nameof(Missing), "A blank means")
        {
            Summary = "What a pool means that is blank or not in the file. Unless set, such a pool is an error.",
            Prompt = "What does a blank or missing result mean?",
            Help =
                "Some instruments leave a well blank when nothing amplified. If you are not sure, choose “No result”, which clears no sample.",
            Choices = [new("no-result", "No result"), new("negative", "Negative"), new("positive", "Positive")],
        }
    );

    public static readonly LabOption Run = Table.Text(
        (options, value) => options with { Run = value },
        new(nameof(Run), "Run")
        {
            Summary = "The run to read, in a file that has several; all, if they are plates of one batch.",
            Placeholder = "NAME|all",
            Prompt = "Which run should be read?",
            Help = "Choose “all” only if every run belongs to this batch.",
        }
    );

    public static readonly LabOption Target = Table.Text(
        (options, value) => options with { Target = value },
        new(nameof(Target), "Target")
        {
            Summary = "The target, dye or channel to read, where there are several.",
            Prompt = "Which target are you testing for?",
        }
    );

    public static readonly LabOption ControlTarget = Table.Text(
        (options, value) => options with { ControlTarget = value },
        new(nameof(ControlTarget), "Internal control")
        {
            Summary = "The internal control, whose failure voids a negative.",
            Prompt = "Is one of the file's other targets an internal control?",
            Unset = "None",
            Help =
                "An internal control shows that the reaction worked. Where it failed, a negative result is not trusted.",
        }
    );

    public static readonly LabOption Replicates = Table.Choice<ReplicateRule>(
        (options, value) => options with { Replicates = value },
        new(nameof(Replicates), "Replicate wells")
        {
            Summary = "How many of a pool's wells make it positive. Unless set, wells that disagree are an error.",
            Prompt = "When replicate wells disagree, what counts as positive?",
            Choices =
            [
                new("any", "Any positive well"),
                new("majority", "Most of the wells"),
                new("all", "All the wells"),
            ],
        }
    );

    public static readonly LabOption OtherWells = Table.Choice<OtherWells>(
        (options, value) => options with { OtherWells = value },
        new(nameof(OtherWells), "Other wells")
        {
            Summary = "Named wells that are neither pools nor controls are an error, unless ignored.",
            Prompt = "Does the file have wells that are no part of this design?",
            Help = "If it should not, check that this is the right design and the right run.",
            Choices = [new("ignore", "Skip those wells")],
        }
    );

    public static readonly LabOption Controls = Table.Choice<ControlPolicy>(
        (options, value) => options with { Controls = value },
        new(nameof(Controls), "Control wells")
        {
            Summary = "A failed control gives exit code 4, unless ignored.",
            Prompt = "Should the control wells be checked?",
            Unset = "Check them",
            Choices = [new("ignore", "Don't check them")],
        }
    );

    public static readonly LabOption PoolColumn = Table.Text(
        (options, value) => options with { PoolColumn = value },
        new(nameof(PoolColumn), "Column of names")
        {
            Summary = "The column of pool names, where that is ambiguous.",
            Prompt = "Which column holds the names?",
        }
    );

    public static readonly LabOption ResultColumn = Table.Text(
        (options, value) => options with { ResultColumn = value },
        new(nameof(ResultColumn), "Column of results")
        {
            Summary = "The column of results, where that is ambiguous.",
            Prompt = "Which column holds the results?",
        }
    );

    public static readonly LabOption Match = Table.Choice<PoolMatch>(
        (options, value) => options with { Match = value },
        new(nameof(Match), "Find pools")
        {
            Summary = "Find the pools by name, unless set to the wells that the design gave them.",
            Prompt = "How should the pools be found in the file?",
            Unset = "By their names",
            IsOnlyForPools = true,
            Choices = [new("wells", "By the wells that the design gave them"), new("names", "By their names only")],
        }
    );

    public static readonly LabOption FirstPool = Table.Whole(
        (options, value) => options with { FirstPool = ZeroOrOne(value) },
        new(nameof(FirstPool), "Numbered pools")
        {
            Summary = "The results number the design's pools in order, from this.",
            Placeholder = "0|1",
            Prompt = "Does the file number the design's pools in order?",
            IsOnlyForPools = true,
            Choices = [new("0", "In order, from 0"), new("1", "In order, from 1")],
        }
    );

    public static int? ZeroOrOne(int? first) =>
        first is null or 0 or 1 ? first : throw new OptionException($"{FirstPool} takes 0 or 1");
}
