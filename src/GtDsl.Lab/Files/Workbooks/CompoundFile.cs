using System.Buffers.Binary;
using System.Text;

namespace GtDsl.Lab;

/// <summary>The container of an .xls file: streams kept as chains of sectors. The layout is that of Microsoft's [MS-CFB].</summary>
internal sealed class CompoundFile
{
    private const int SectorShiftAt = 0x1E;
    private const int FirstDirectorySectorAt = 0x30;
    private const int FirstMiniTableSectorAt = 0x3C;
    private const int FirstIndexSectorAt = 0x44;
    private const int IndexAt = 0x4C;
    private const int HeaderBytes = 512;

    private const int EntryBytes = 128;
    private const int NameBytes = 64;
    private const int FirstSectorAt = 0x74;
    private const int LengthAt = 0x78;

    /// <summary>A stream shorter than this is kept in small sectors, inside the first entry's stream.</summary>
    private const int MiniStreamBytes = 4_096;
    private const int MiniSectorBytes = 64;

    private readonly byte[] _file;
    private readonly int _sectorBytes;
    private readonly int[] _next;

    public CompoundFile(byte[] file)
    {
        _file = file;
        _sectorBytes =
            file.Length >= HeaderBytes && file[SectorShiftAt] is 9 or 12 ? 1 << file[SectorShiftAt] : throw Damaged();

        // The index lists the sectors of the table, and the table gives each sector's successor.
        int sectors = file.Length / _sectorBytes;
        List<int> index = [.. Numbers(file.AsSpan(IndexAt..HeaderBytes))];
        for (int sector = Number(file, FirstIndexSectorAt); sector >= 0 && index.Count < sectors; )
        {
            int[] more = Numbers(Sector(sector));
            index.AddRange(more[..^1]);
            sector = more[^1];
        }

        _next = [.. index.TakeWhile(sector => sector >= 0).Take(sectors).SelectMany(sector => Numbers(Sector(sector)))];
    }

    public static bool Recognises(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Null where there is no stream of this name.</summary>
    public byte[]? Read(string name)
    {
        byte[][] entries = [.. Chain(Number(_file, FirstDirectorySectorAt)).Chunk(EntryBytes)];
        if (Array.Find(entries, entry => Cell.Is(NameOf(entry), name)) is not { } found)
            return null;

        int first = Number(found, FirstSectorAt);
        int length = Number(found, LengthAt);
        byte[] stream =
            length >= MiniStreamBytes
                ? Chain(first)
                : Chain(
                    first,
                    Numbers(Chain(Number(_file, FirstMiniTableSectorAt))),
                    Chain(Number(entries[0], FirstSectorAt)),
                    MiniSectorBytes
                );
        return length >= 0 && length <= stream.Length ? stream[..length] : throw Damaged();
    }

    private static FileContentException Damaged() => new(0, "The workbook is damaged or cut short");

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, NameBytes).Split('\0')[0];

    private static int Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static int[] Numbers(ReadOnlySpan<byte> bytes)
    {
        int[] numbers = new int[bytes.Length / sizeof(int)];
        for (int at = 0; at < numbers.Length; at++)
            numbers[at] = Number(bytes, at * sizeof(int));
        return numbers;
    }

    /// <summary>A chain longer than its store has a loop in it.</summary>
    private static byte[] Chain(int first, int[] next, ReadOnlySpan<byte> store, int sectorBytes)
    {
        using MemoryStream stream = new();
        for (int sector = first; sector >= 0; sector = next[sector])
        {
            if (sector >= next.Length || stream.Length >= store.Length)
                throw Damaged();
            stream.Write(Slice(store, sector, sectorBytes));
        }

        return stream.ToArray();
    }

    /// <summary>Some programs leave the last sector short.</summary>
    private static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> store, int sector, int sectorBytes)
    {
        long start = (long)sector * sectorBytes;
        return start < store.Length
            ? store.Slice((int)start, Math.Min(sectorBytes, store.Length - (int)start))
            : throw Damaged();
    }

    private byte[] Chain(int first) => Chain(first, _next, _file.AsSpan(_sectorBytes), _sectorBytes);

    private ReadOnlySpan<byte> Sector(int sector) => Slice(_file.AsSpan(_sectorBytes), sector, _sectorBytes);
}
