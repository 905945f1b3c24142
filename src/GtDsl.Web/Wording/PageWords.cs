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

    /// <summary>The planner's terms, as a newcomer would say them. Its sentences hold no text of a user's.</summary>
    public static string OfPlanner(string sentence) =>
        PlannersTerms.Aggregate(sentence, (text, term) =>
            text.Replace(term.Theirs, term.Ours, StringComparison.Ordinal)
        );
}
