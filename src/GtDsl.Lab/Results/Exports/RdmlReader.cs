using System.Xml;

namespace GtDsl.Lab;

/// <summary>Turns RDML, the XML standard for qPCR runs, into a table with a row for each well and target. Curves are passed over.</summary>
internal sealed class RdmlReader(Func<Stream> open)
{
    private const string UsualPart = "rdml_data.xml";
    private const int MostReactions = 500_000;

    /// <summary>A file with more reactions is counted to its end before any more are kept.</summary>
    private const int ReactionsKeptUncounted = 20_000;

    /// <summary>Below rdml, experiment, run and react.</summary>
    private const int PartitionsDepth = 4;

    private static readonly string[] Failures =
    [
        "amplification in negative control",
        "product detected in negative control",
        "no amplification in positive control",
    ];
    private static readonly string[] Header =
    [
        "Well",
        "Sample",
        "Sample Type",
        "Target",
        "Dye",
        "Cq",
        "Excluded",
        "Run",
        "Analysed",
        "Amp Status",
        "Status",
    ];

    /// <summary>The names of the open elements, by depth.</summary>
    private readonly string[] _open = new string[Archive.MostNesting + 1];
    private readonly Dictionary<string, string> _descriptions = [];
    private readonly Dictionary<(string Sample, string Target), string> _sampleTypes = [];
    private readonly Dictionary<string, string> _dyes = [];
    private readonly List<Reaction> _reactions = [];
    private readonly Dictionary<string, int> _runsCalled = [];
    private string _run = "";
    private string _declared = "";
    private string _typeIsFor = "";
    private int? _plateColumns;
    private (string Well, string Sample) _react = ("", "");

    /// <summary>Null where the file is not RDML, zipped or plain.</summary>
    public static ResultsTable? Find(LabFile file)
    {
        if (Archive.Recognises(file.Head))
        {
            Archive archive = Archive.Guard("a workbook or as RDML", () => new Archive(file.Bytes));
            // A Mac adds a hidden twin of each file that it zips.
            static bool IsDocument(string part) =>
                part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
                && !part.StartsWith("__MACOSX/", StringComparison.Ordinal);
            string[] parts = [.. archive.Parts.Where(IsDocument)];
            if (archive.Has(UsualPart))
                parts = [UsualPart];
            return parts is [string only] && !only.StartsWith("xl/", StringComparison.Ordinal)
                ? Read(() => archive.Open(only))
                : null;
        }

        return IsXml(file.Head) ? Read(file.Open) : null;
    }

    private static bool IsXml(byte[] bytes)
    {
        using StreamReader head = new(new MemoryStream(bytes));
        ReadOnlySpan<char> start = head.ReadToEnd().AsSpan().TrimStart();
        return start.StartsWith("<?xml") || start.StartsWith("<rdml") || start.StartsWith("<!DOCTYPE");
    }

    private static ResultsTable Read(Func<Stream> open) => Archive.Guard("RDML", () => new RdmlReader(open).Read());

    private ResultsTable Read()
    {
        foreach (XmlReader node in Archive.Nodes(open()))
        {
            // A digital well has data of its own, with counts of partitions in place of a Cq.
            if (node.Depth > PartitionsDepth && _open[PartitionsDepth] == "partitions")
                continue;
            if (node.NodeType == XmlNodeType.Element)
                Open(node);
            else if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && node.Depth > 1)
                Take((_open[node.Depth - 2], _open[node.Depth - 1]), node);
        }

        // Software writes -1 where it looked for a Cq and found none. Without any number, nobody looked.
        HashSet<(string, string)> analysed =
        [
            .. _reactions
                .Where(reaction => Cell.Number(reaction.Cq) is not null)
                .Select(reaction => (reaction.Run, reaction.Target)),
        ];
        if (analysed.Count == 0)
            throw new FileContentException(0, "The RDML file has no Cq values; analyse the run before exporting it");

        List<Row> rows =
        [
            .. _reactions.Select(reaction => ToRow(reaction, analysed.Contains((reaction.Run, reaction.Target)))),
        ];
        return new(new Row(0, Header), rows) { Instrument = Instrument.Rdml };
    }

    private void Open(XmlReader element)
    {
        _open[element.Depth] = element.LocalName;
        switch (element.Depth == 0 ? "" : _open[element.Depth - 1], element.LocalName)
        {
            case ("", not "rdml"):
                throw new FileContentException(
                    0,
                    "The file is XML, but not RDML; export the results as RDML, CSV or a workbook"
                );
            case ("rdml", "sample" or "target"):
                _declared = Id(element);
                break;
            case ("sample", "type"):
                _typeIsFor = element["targetId"] ?? "";
                break;
            case ("target", "dyeId"):
                _dyes[_declared] = Id(element);
                break;
            case ("experiment" or "rdml", "run"):
                _run = RunName(Id(element));
                _plateColumns = null;
                break;
            case ("run", "react"):
                _react = (WellOf(Id(element)), "");
                break;
            case ("react", "sample"):
                _react.Sample = Id(element);
                break;
            case ("react", "data"):
                if (_reactions.Count == ReactionsKeptUncounted)
                    CheckCount();
                _reactions.Add(new(((IXmlLineInfo)element).LineNumber, _run, _react.Well, _react.Sample));
                break;
            case ("data", "tar") when _reactions.Count > 0:
                _reactions[^1].Target = Id(element);
                break;
            case ("data", "excl") when _reactions.Count > 0:
                _reactions[^1].IsExcluded = true;
                break;
        }
    }

    private void CheckCount()
    {
        bool isTooMany = Archive
            .Nodes(open())
            .Where(node => node is { NodeType: XmlNodeType.Element, LocalName: "data", Depth: <= PartitionsDepth })
            .Skip(MostReactions)
            .Any();
        if (isTooMany)
            throw new FileContentException(0, $"The file is past the limit of {Format.Count(MostReactions)} reactions");
    }

    private void Take((string Parent, string Element) place, XmlReader text)
    {
        switch (place)
        {
            case ("sample", "type"):
                _sampleTypes[(_declared, _typeIsFor)] = text.Value.Trim();
                break;
            case ("sample", "description"):
                _descriptions[_declared] = text.Value.Trim();
                break;
            case ("target", "dyeId"):
                _dyes[_declared] = text.Value.Trim();
                break;
            case ("pcrFormat", "columns"):
                _plateColumns = WellName.Number(text.Value);
                break;
            case ("data", "cq") when _reactions.Count > 0:
                _reactions[^1].Cq =
                    _reactions[^1].Cq.Length == 0
                        ? text.Value.Trim()
                        : throw new FileContentException(
                            _reactions[^1].Line,
                            "A well has two Cq values for one target"
                        );
                break;
            case ("data", "excl") when _reactions.Count > 0:
                _reactions[^1].IsExcluded = !Cell.Is(text.Value.Trim(), "false");
                _reactions[^1].Remark(text.Value);
                break;
            case ("data", "note") when _reactions.Count > 0:
                _reactions[^1].Remark(text.Value);
                break;
        }
    }

    private static string Id(XmlReader element) => element["id"]?.Trim() ?? "";

    /// <summary>Two experiments may each have a "Run 1".</summary>
    private string RunName(string id)
    {
        string name = id.Length > 0 ? id : "Run";
        int count = _runsCalled[Cell.Key(name)] = _runsCalled.GetValueOrDefault(Cell.Key(name)) + 1;
        return count == 1 ? name : $"{name} ({Format.Plain(count)})";
    }

    /// <summary>From version 1.1 on, wells are numbered along the rows. A rotor has one column, and its tubes keep their numbers.</summary>
    private string WellOf(string id) =>
        _plateColumns is int columns and > 1
        && columns <= PlateSize.Largest.Columns
        && WellName.Number(id) is int number
        && number <= columns * PlateSize.Largest.Rows
            ? WellName.OfNumber(number, columns)
            : id;

    /// <summary>The LightCycler 96 identifies a sample by a GUID, and keeps its name in the description.</summary>
    private Row ToRow(Reaction reaction, bool isAnalysed)
    {
        string name = Guid.TryParse(reaction.Sample, out _)
            ? _descriptions.GetValueOrDefault(reaction.Sample, "")
            : reaction.Sample;
        string type = _sampleTypes.GetValueOrDefault((reaction.Sample, reaction.Target))
            ?? _sampleTypes.GetValueOrDefault((reaction.Sample, ""), "");
        string dye = _dyes.GetValueOrDefault(reaction.Target, "");
        string[] cells =
        [
            reaction.Well,
            name,
            type,
            reaction.Target,
            dye,
            reaction.Cq,
            reaction.IsExcluded.ToString(),
            reaction.Run,
            isAnalysed.ToString(),
            reaction.IsFlat ? "No Amp" : "",
            reaction.Failure,
        ];
        return cells.All(cell => cell.Length <= Limits.CellLength)
            ? new(reaction.Line, cells)
            : throw new FileContentException(
                reaction.Line,
                $"A name is past the limit of {Format.Count(Limits.CellLength)} characters"
            );
    }

    private sealed record Reaction(int Line, string Run, string Well, string Sample)
    {
        public string Target { get; set; } = "";

        public string Cq { get; set; } = "";

        public bool IsExcluded { get; set; }

        /// <summary>Whether the software saw no curve, though it may have worked out a Cq.</summary>
        public bool IsFlat { get; private set; }

        /// <summary>Why the software failed it as a control; blank if it did not.</summary>
        public string Failure { get; private set; } = "";

        /// <summary>Takes in a note, or the reason for an exclusion, as the RDML consortium's own software words them.</summary>
        public void Remark(string text)
        {
            foreach (string remark in text.Split(';', StringSplitOptions.TrimEntries))
            {
                IsFlat |= Cell.Is(remark, "no amplification");
                if (Array.Find(Failures, failure => Cell.Is(remark, failure)) is { } known)
                    Failure = "failed: " + known;
            }
        }
    }
}
