using System.Text;

namespace GtDsl;

/// <summary>Reads a file of bounded size, in whatever encoding it was saved.</summary>
internal static class TextFile
{
    public static byte[] ReadBytes(string path, int limit = Limits.FileBytes)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        using FileStream file = Open(path);
        return ReadBytes(file, limit);
    }

    /// <summary>A spreadsheet may still have the file open.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static byte[] ReadBytes(Stream file, int limit = Limits.FileBytes)
    {
        // A pipe has no length. Any other file is held just once.
        long length = file.CanSeek ? file.Length : 0;
        CheckLength(length, limit);
        using MemoryStream bytes = new((int)length);
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = file.Read(buffer)) > 0; )
        {
            CheckLength(bytes.Length + read, limit);
            bytes.Write(buffer, 0, read);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    public static void CheckLength(long bytes, int limit = Limits.FileBytes)
    {
        if (bytes > limit)
            throw new FileContentException(0, $"The file is past the limit of {Format.Count(limit)} bytes");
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
