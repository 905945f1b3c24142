using System.Text;

namespace GtDsl;

/// <summary>
/// A matrix as Base64, for generated code to carry: no name can break out of that. Compiled programs hold this
/// form, so <see cref="Unpack"/> must read it for ever.
/// </summary>
internal static class MatrixPacking
{
    public static string Pack(NamedMatrix matrix)
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream, new UTF8Encoding(false));
        Incidence testsOf = matrix.TestsOf;
        WriteNumber(writer, testsOf.Rows);
        WriteNumber(writer, testsOf.Columns);
        for (int item = 0; item < testsOf.Rows; item++)
        {
            WriteNumber(writer, testsOf[item].Length);
            foreach (int test in testsOf[item])
                WriteNumber(writer, test);
        }

        foreach (string[]? names in new[] { matrix.ItemNames, matrix.TestNames })
        {
            writer.Write(names is not null);
            foreach (string name in names ?? [])
                writer.Write(name);
        }

        return Convert.ToBase64String(stream.ToArray());
    }

    public static NamedMatrix Unpack(string packed)
    {
        using BinaryReader reader = new(new MemoryStream(Convert.FromBase64String(packed)));
        int items = ReadNumber(reader, packed.Length);
        int tests = ReadNumber(reader, Limits.MatrixSide);
        IncidenceBuilder builder = new();
        for (int item = 0; item < items; item++)
        {
            for (int left = ReadNumber(reader, tests); left > 0; left--)
                builder.Add(ReadNumber(reader, tests - 1));
            builder.EndRow();
        }

        return new(builder.Build(tests), ReadNames(reader, items), ReadNames(reader, tests));
    }

    private static string[]? ReadNames(BinaryReader reader, int count) =>
        reader.ReadBoolean() ? [.. Enumerable.Range(0, count).Select(_ => reader.ReadString())] : null;

    private static void WriteNumber(BinaryWriter writer, int value)
    {
        for (; value >= 0x80; value >>= 7)
            writer.Write((byte)((value & 0x7F) | 0x80));
        writer.Write((byte)value);
    }

    private static int ReadNumber(BinaryReader reader, int most)
    {
        long value = 0;
        for (int shift = 0; shift < 35; shift += 7)
        {
            byte part = reader.ReadByte();
            value |= (long)(part & 0x7F) << shift;
            if (part < 0x80 && value <= most)
                return (int)value;
        }

        throw new FormatException("The packed matrix is damaged.");
    }
}
