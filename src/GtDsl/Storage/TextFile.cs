using System.Text;

namespace GtDsl;

/// <summary>Reads a file of bounded size, in whatever encoding it was saved.</summary>
internal static class TextFile
{
    public static byte[] ReadBytes(string path, int limit = Limits.FileBytes)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // A spreadsheet may still have the file open, and a pipe has no length.
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using MemoryStream bytes = new();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = file.Read(buffer)) > 0; )
        {
            if ((file.CanSeek && file.Length > limit) || bytes.Length + read > limit)
                throw new FileContentException(0, $"The file is past the limit of {Format.Count(limit)} bytes");
            bytes.Write(buffer, 0, read);
        }

        return bytes.ToArray();
    }

    /// <summary>By the byte-order mark; else as UTF-16 or UTF-8 where it is that; else in the legacy code page, Windows-1252 unless given.</summary>
    public static (string Text, bool UsedCodePage) Decode(byte[] bytes, Encoding? codePage = null)
    {
        ReadOnlySpan<byte> head = bytes.AsSpan(0, Math.Min(bytes.Length, 4));
        Encoding? wide = head switch
        {
            [0xFF, 0xFE, 0, 0] => new UTF32Encoding(false, false, true),
            [0, 0, 0xFE, 0xFF] => new UTF32Encoding(true, false, true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => new UnicodeEncoding(false, false, true),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => new UnicodeEncoding(true, false, true),
            _ => null,
        };
        try
        {
            return ((wide ?? new UTF8Encoding(false, true)).GetString(bytes), false);
        }
        catch (DecoderFallbackException error) when (wide is not null || head is [0xEF, 0xBB, 0xBF, ..])
        {
            throw new FileContentException(
                0,
                $"The file starts as {wide?.WebName ?? "utf-8"} but is damaged near byte {Format.Count(error.Index)}",
                error
            );
        }
        catch (DecoderFallbackException)
        {
            return (
                (codePage ?? CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1).GetString(bytes),
                true
            );
        }
    }
}
