using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>The library's sentences in the page's words.</summary>
internal static class PageWords
{
    private static readonly (string Theirs, string Ours)[] PlannersTerms =
    [
        ("defective", "positive"),
        ("exact", "every call is right"),
        ("items", "samples"),
        ("trials on this matrix", "simulated runs of this design"),
        ("Under noise", "For an assay with errors"),
    ];

    /// <summary>Calls each option by the label of its field, and each value as that field shows it.</summary>
    public static Voice Voice { get; } =
        new(option => $"“{option.Label}”", " = ", (option, value) => $"“{option.Labelled(value).Label}”");

    /// <summary>The notes that a lab should check.</summary>
    public static string[] Notes(Findings findings) => Voice.Say(findings.Notes.Where(note => !note.IsAboutMethod));

    /// <summary>The other notes.</summary>
    public static string[] Method(Findings findings) => Voice.Say(findings.Notes.Where(note => note.IsAboutMethod));

    /// <summary>A design's shape, for a lab to check.</summary>
    public static string Describe(PoolingDesign design)
    {
        static string Range(long least, long most, string noun) =>
            least == most ? Format.Count(most, noun) : $"{Format.Count(least)} to {Format.Count(most, noun)}";

        (int fewestPools, int mostPools) = design.ByItem.RowWeights();
        (int fewestSamples, int mostSamples) = design.ByTest.RowWeights();
        return $"The design has {Format.Count(design.Items, "sample")}, {Spelling.Span(design.ItemName, design.Items)}, "
            + $"and {Format.Count(design.Tests, "pool")}, {Spelling.Span(design.TestName, design.Tests)}. "
            + $"Each sample is in {Range(fewestPools, mostPools, "pool")}, and each pool holds {Range(fewestSamples, mostSamples, "sample")}.";
    }

    /// <summary>The planner's terms, as a newcomer would say them. Its sentences hold no text of a user's.</summary>
    public static string OfPlanner(string sentence) =>
        PlannersTerms.Aggregate(sentence, (text, term) =>
            text.Replace(term.Theirs, term.Ours, StringComparison.Ordinal)
        );
}
