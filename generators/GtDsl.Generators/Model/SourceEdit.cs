using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>A whole fix that an analyzer has worked out. It travels as the diagnostic's properties.</summary>
/// <param name="Title">What the editor offers.</param>
/// <param name="Span">The text to replace, in the diagnostic's file.</param>
/// <param name="Text">What replaces it.</param>
internal sealed record SourceEdit(string Title, TextSpan Span, string Text)
{
    public (string Key, string Value)[] Properties =>
        [
            (nameof(Title), Title),
            (nameof(Span.Start), Format.Plain(Span.Start)),
            (nameof(Span.End), Format.Plain(Span.End)),
            (nameof(Text), Text),
        ];

    /// <summary>Null where the diagnostic carries none.</summary>
    public static SourceEdit? Of(Diagnostic diagnostic)
    {
        if (!diagnostic.Properties.TryGetValue(nameof(Title), out string? title))
            return null;

        int Position(string key) => int.Parse(diagnostic.Properties[key], CultureInfo.InvariantCulture);
        TextSpan span = TextSpan.FromBounds(Position(nameof(Span.Start)), Position(nameof(Span.End)));
        return new(title!, span, diagnostic.Properties[nameof(Text)]!);
    }
}
