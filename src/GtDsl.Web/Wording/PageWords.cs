using System.Text.RegularExpressions;

namespace GtDsl.Web;

/// <summary>The library's sentences name the tool's options. The page has fields and questions in their place.</summary>
internal static partial class PageWords
{
    /// <summary>A user's text, which the library puts in single quotes, and which is never changed.</summary>
    private const string Quoted = @"(?<!\w)'.*?'(?!\w)";

    private static readonly (string Theirs, string Ours)[] PlannersTerms =
    [
        ("defective", "positive"),
        ("exact", "every call is right"),
        ("items", "samples"),
        ("trials on this matrix", "simulated runs of this design"),
        ("Under noise", "For an assay with errors"),
    ];

    /// <summary>Calls each option by the label of its field.</summary>
    public static string Of(string sentence) =>
        Token()
            .Replace(sentence, token =>
                token.Groups["option"].Success && Settings.LabelOf(token.Value) is { } label
                    ? $"“{label}”"
                    : token.Value
            );

    public static string[] Of(IEnumerable<string> sentences) => [.. sentences.Select(Of)];

    /// <summary>The cause alone, up to the clause that first names an option. A question takes that advice's place.</summary>
    public static string WithoutAdvice(string message)
    {
        int? lastBreak = null;
        foreach (Match token in Token().Matches(message))
        {
            if (token.Groups["break"].Success)
                lastBreak = token.Index;
            else if (token.Groups["option"].Success)
                return lastBreak is int end ? message[..end] + "." : Of(message);
        }

        return message;
    }

    /// <summary>The planner's terms, as a newcomer would say them. Its sentences hold no text of a user's.</summary>
    public static string OfPlanner(string sentence) =>
        PlannersTerms.Aggregate(sentence, (text, term) =>
            text.Replace(term.Theirs, term.Ours, StringComparison.Ordinal)
        );

    [GeneratedRegex(Quoted + @"|(?<break>[;.] )|(?<option>(?<!\S)--[a-z]+(-[a-z]+)*)")]
    private static partial Regex Token();
}
