using System.IO.Compression;
using System.Xml;

namespace GtDsl.Lab;

/// <summary>Zipped XML, as workbooks and RDML are, read within limits and with no entity resolved.</summary>
internal sealed class Archive
{
    public const int MostParts = 10_000;
    public const int MostNesting = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        MaxCharactersInDocument = Limits.FileBytes,
        CloseInput = true,
    };

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The archive is in memory, so nothing needs closing.</summary>
    public Archive(byte[] bytes)
    {
        ZipArchive zip = new(new MemoryStream(bytes));
        if (zip.Entries.Count > MostParts)
            throw new FileContentException(0, $"The archive is past the limit of {Format.Count(MostParts)} parts");
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.FileBytes)
        {
            throw new FileContentException(
                0,
                $"Unpacked, the file is past the limit of {Format.Count(Limits.FileBytes)} bytes"
            );
        }

        foreach (ZipArchiveEntry entry in zip.Entries)
            _parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
    }

    public IReadOnlyCollection<string> Parts => _parts.Keys;

    /// <summary>CFX starts its RDML with the mark of an archive that may span several disks.</summary>
    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 7, 8, ..];

    /// <summary>Runs a reader. A damaged file surfaces as almost any exception of the zip, XML and Excel libraries.</summary>
    public static T Guard<T>(string kind, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (FileContentException or QuestionException or OutOfMemoryException))
        {
            string cause =
                error is XmlException && error.Message.Contains("DTD", StringComparison.Ordinal)
                    ? "its XML declares a document type, whose entities are never resolved"
                    : Format.Printable(error.Message.TrimEnd('.'));
            throw new FileContentException(0, $"The file can't be read as {kind}: {cause}", error);
        }
    }

    /// <summary>Steps through a document. The one reader that it yields stands on each node in turn.</summary>
    public static IEnumerable<XmlReader> Nodes(Stream xml)
    {
        MeteredStream metered = new(xml);
        using XmlReader reader = XmlReader.Create(metered, Settings);
        while (reader.Read())
        {
            metered.StartNode();
            if (reader.Depth > MostNesting)
                throw new FileContentException(0, $"The file's XML is nested past the limit of {MostNesting} levels");
            yield return reader;
        }
    }

    public bool Has(string part) => _parts.ContainsKey(part);

    public Stream Open(string part) =>
        _parts.TryGetValue(part, out ZipArchiveEntry? entry)
            ? entry.Open()
            : throw new FileContentException(0, $"The file is damaged: its part {Format.Quote(part)} is missing");

    /// <summary>The opening tags of a part.</summary>
    public IEnumerable<XmlReader> Elements(string part) =>
        Nodes(Open(part)).Where(node => node.NodeType == XmlNodeType.Element);
}
