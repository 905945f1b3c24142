using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>
/// The compiler turns a file's bytes into text before we see them, by rules that differ from machine to machine.
/// This refuses any text that might not be what <c>PoolingDesign.Load</c> makes of the same bytes.
/// </summary>
internal static class CompilerDecoding
{
    private const int Windows1252 = 1252;
    private const char LostByte = '\uFFFD';
    private const string Advice = "; save it as UTF-8";

    public static string Verify(SourceText source)
    {
        string text = source.ToString();

        // Every byte that isn't UTF-8 becomes the same character, so two names may have become one.
        // Zeros are the other halves of UTF-16 that has no byte-order mark.
        int damaged = text.IndexOfAny([LostByte, '\0']);
        if (damaged >= 0)
            throw Refusal(source, damaged, "The file is not UTF-8, so the compiler can't read its names");

        if (IsUnicode(source.Encoding) || IsAsLoadReadsIt(text, source.Encoding!))
            return text;
        int first = text.TakeWhile(IsAscii).Count();
        throw Refusal(
            source,
            first,
            $"The compiler read the file as {source.Encoding!.WebName}, which may be wrong. Leave the project's CodePage unset"
        );
    }

    public static void CheckNames(SourceText source, NamedMatrix matrix)
    {
        if (!IsUnicode(source.Encoding))
            WesternNames.Check(matrix.GivenNames);
    }

    /// <summary>An editor's unsaved text has no encoding.</summary>
    private static bool IsUnicode(Encoding? encoding) =>
        encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    /// <summary>Load takes bytes as UTF-8 where they are that, and otherwise as Windows-1252.</summary>
    private static bool IsAsLoadReadsIt(string text, Encoding encoding) =>
        text.All(IsAscii)
        || (encoding.CodePage == Windows1252 && Encoding.UTF8.GetString(encoding.GetBytes(text)).Contains(LostByte));

    private static bool IsAscii(char character) => character <= sbyte.MaxValue;

    private static FileContentException Refusal(SourceText source, int position, string reason) =>
        new(source.Lines.IndexOf(position) + 1, reason + Advice);
}
