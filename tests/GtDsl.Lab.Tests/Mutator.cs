using System.IO.Compression;
using System.Text;

namespace GtDsl.Lab.Tests;

/// <summary>Damages files. A zip's checksums would stop most damage at the door, so usually one of its parts is damaged instead.</summary>
internal sealed class Mutator(Random random)
{
    private static readonly byte[][] Splinters =
    [
        .. ",|;|\t|\"|\n|\n\n| |0|1|-1|.|>|<|#|'|A|A1|P2|NTC|Ct|Well|Pool|[x]|1e999|99999999999|2147483647|\0|é|\uFFFE|</c>|<row>|<c r='A1'/>|<data>|<f/>| t='s'| s='9'"
            .Split('|')
            .Select(Encoding.UTF8.GetBytes),
    ];

    public byte[] Mutate(byte[] file) =>
        file is [(byte)'P', (byte)'K', ..] && random.Next(5) > 0 ? MutatePart(file) : MutateBytes(file);

    private byte[] MutateBytes(byte[] bytes)
    {
        // Shifting the sectors of an old workbook would leave nothing to read.
        bool keepsLength = bytes is [0xD0, 0xCF, ..] && random.Next(10) > 0;
        for (int edits = random.Next(1, keepsLength ? 20 : 4); edits > 0 && bytes.Length > 0; edits--)
        {
            int at = random.Next(bytes.Length);
            int end = Math.Min(bytes.Length, at + random.Next(random.Next(2) == 0 ? 8 : 400));
            byte[] splinter = Splinters[random.Next(Splinters.Length)];
            bytes = random.Next(keepsLength ? 2 : 8) switch
            {
                0 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                1 => [.. bytes[..at], (byte)"\0\u0001\u007F\u00FF19"[random.Next(6)], .. bytes[(at + 1)..]],
                2 => bytes[..at],
                3 => [.. bytes[..at], .. bytes[end..]],
                4 => [.. bytes[..end], .. bytes[at..]],
                5 => [.. bytes[..at], .. splinter, .. bytes[end..]],
                _ => [.. bytes[..at], .. splinter, .. bytes[at..]],
            };
        }

        return bytes;
    }

    private byte[] MutatePart(byte[] file)
    {
        using ZipArchive source = new(new MemoryStream(file));
        ZipArchiveEntry[] parts =
        [
            .. source.Entries.Where(part => !part.FullName.Contains("theme") && !part.FullName.Contains("docProps")),
        ];
        ZipArchiveEntry victim = parts[random.Next(parts.Length)];
        MemoryStream result = new();
        using (ZipArchive zip = new(result, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry part in parts)
            {
                MemoryStream bytes = new();
                part.Open().CopyTo(bytes);
                using Stream target = zip.CreateEntry(part.FullName, CompressionLevel.NoCompression).Open();
                target.Write(part == victim ? MutateBytes(bytes.ToArray()) : bytes.ToArray());
            }
        }

        return result.ToArray();
    }
}
