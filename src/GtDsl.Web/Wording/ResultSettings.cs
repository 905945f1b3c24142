namespace GtDsl.Web;

/// <summary>The options for reading results.</summary>
internal static class ResultSettings
{
    public static Setting ControlTarget { get; } =
        new("--control-target", "Internal control", "Is one of the file's other targets an internal control?", "None")
        {
            Help =
                "An internal control shows that the reaction worked. Where it failed, a negative result is not trusted.",
        };

    /// <summary>For pools and for retests alike.</summary>
    public static Setting[] OfWells { get; } =
    [
        new("--ct-cutoff", "Ct cutoff", "Below which Ct is a well positive?")
        {
            Help = "Your assay's instructions give this cycle number. It is often between 35 and 40.",
            IsNumber = true,
            OutlastsFile = true,
            Replaces = "--positive-above",
        },
        new("--positive-above", "Positive above", "Above which amount is a well positive?", "For amounts, not Ct")
        {
            IsNumber = true,
            OutlastsFile = true,
            Replaces = "--ct-cutoff",
        },
        new("--missing", "A blank means", "What does a blank or missing result mean?")
        {
            Help =
                "Some instruments leave a well blank when nothing amplified. If you are not sure, choose “No result”, which clears no sample.",
            Choices = [new("no-result", "No result"), new("negative", "Negative"), new("positive", "Positive")],
        },
        new("--target", "Target", "Which target are you testing for?"),
        ControlTarget,
        new("--replicates", "Replicate wells", "When replicate wells disagree, what counts as positive?")
        {
            Choices =
            [
                new("any", "Any positive well"),
                new("majority", "Most of the wells"),
                new("all", "All the wells"),
            ],
        },
        new("--other-wells", "Other wells", "Does the file have wells that are no part of this design?")
        {
            Help = "If it should not, check that this is the right design and the right run.",
            Choices = [new("ignore", "Skip those wells")],
        },
        new("--controls", "Control wells", "Should the control wells be checked?", "Check them")
        {
            Choices = [new("ignore", "Don't check them")],
        },
        new("--pool-column", "Column of names", "Which column holds the names?"),
        new("--result-column", "Column of results", "Which column holds the results?"),
    ];

    public static Setting[] OfPools { get; } =
    [
        new("--match", "Find pools", "How should the pools be found in the file?", "By their names")
        {
            Choices = [new("wells", "By the wells that the design gave them"), new("names", "By their names only")],
        },
        new("--first-pool", "Numbered pools", "Does the file number the design's pools in order?")
        {
            Choices = [new("0", "In order, from 0"), new("1", "In order, from 1")],
        },
    ];
}
