using System.Text;

namespace GtDsl.Lab;

/// <summary>The curves in an Applied Biosystems text export are fifty times its results, and splitting them into cells would take most of the time.</summary>
internal static class CurveSections
{
    private static readonly string[] Titles =
    [
        "[Amplification Data]",
        "[Raw Data]",
        "[Multicomponent Data]",
        "[Melt Curve Raw Data]",
    ];

    /// <summary>The text with the curves' lines empty, so that every other line keeps its number.</summary>
    public static string Without(string text) =>
        text.Contains("[Results]", StringComparison.Ordinal) ? Titles.Aggregate(text, Without) : text;

    /// <summary>A section runs to the line of the next bracket. If that is no title, the rest is split and passed over as usual.</summary>
    private static string Without(string text, string title)
    {
        int titleAt = text.IndexOf(title, StringComparison.Ordinal);
        if (titleAt <= 0 || text[titleAt - 1] is not ('\r' or '\n'))
            return text;

        int start = titleAt + title.Length;
        int bracket = text.IndexOf('[', start);
        ReadOnlySpan<char> curves = text.AsSpan(start..(bracket < 0 ? text.Length : bracket));
        curves = curves[..(curves.LastIndexOfAny('\r', '\n') + 1)];
        int lines = Math.Max(curves.Count('\r'), curves.Count('\n'));
        return new StringBuilder()
            .Append(text, 0, start)
            .Append('\n', lines)
            .Append(text.AsSpan(start + curves.Length))
            .ToString();
    }
}
