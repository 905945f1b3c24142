using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>
/// Text in which options stay options, until a <see cref="Voice"/> names them for its reader. It is written as an interpolated
/// string. Users' text in it is never searched or changed.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly List<(string Text, Mention? Mention)> _parts = new(
        formattedCount + Math.Min(literalLength, formattedCount + 1)
    );

    public IReadOnlyList<(string Text, Mention? Mention)> Parts => _parts;

    /// <summary>Whether it says how the work was done, which a front may keep out of sight until it is asked for.</summary>
    public bool IsAboutMethod { get; private set; }

    /// <summary>Text that names no option.</summary>
    public static Sentence Plain(string text) => $"{text}";

    public static Sentence AboutMethod(Sentence sentence)
    {
        sentence.IsAboutMethod = true;
        return sentence;
    }

    public void AppendLiteral(string text) => _parts.Add((text, null));

    public void AppendFormatted(string? text) => AppendLiteral(text ?? "");

    public void AppendFormatted(long number) => AppendLiteral(Format.Plain(number));

    public void AppendFormatted(LabOption option) => AppendFormatted(option.SetTo());

    public void AppendFormatted(Mention mention) => _parts.Add(("", mention));

    public void AppendFormatted(Sentence? clause) => _parts.AddRange(clause?._parts ?? []);
}
