using System.Text;
using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>What the Pool step was given. A design file comes before a plan's recipe, and a sample list before pasted names.</summary>
internal sealed record PoolRequest(
    Recipe? Recipe,
    Upload? Design,
    Upload? Samples,
    string? Names,
    Answers? NamesAnswers,
    Answers? Bench
);

/// <summary>The plates, and the design file that has their names and wells.</summary>
internal sealed record PoolView(
    string Summary,
    string[] Notes,
    string[] Warnings,
    DesignView Design,
    PageFile DesignFile
);

/// <summary>Lays a design out on plates, as <c>gtdsl design</c> does.</summary>
internal sealed class PoolStep
{
    private readonly LabDesign _design;
    private readonly SampleList? _samples;
    private readonly BenchLayout _bench;

    public PoolStep(PoolRequest request)
    {
        _design = ReadDesign(request);
        _samples = Refusals.About([Subject.Samples], () => ReadSamples(request));
        try
        {
            _bench = Refusals.About([Subject.Bench, Subject.Samples], () =>
                new BenchLayout(_design.Design, _samples, ReadBench(request))
            );
        }
        catch (RefusalException refused) when (_samples is not null && _samples.Names.Count != _design.Design.Items)
        {
            throw new RefusalException(refused.Refusal with { SamplesListed = _samples.Names.Count });
        }
    }

    public PoolingDesign Design => _bench.Design;

    public PoolView Describe()
    {
        string samples = Format.Count(Design.Items, "sample");
        string pools = Format.Count(Design.Tests, "pool");
        string transfers = Format.Count(Design.ByItem.Entries.Length, "transfer");
        Findings read = new(_design.Findings, _samples?.Findings);
        Voice voice = PageWords.Voice;
        return new(
            $"{samples} go into {pools}, in {transfers}.",
            [.. voice.Say(read.Notes), _bench.Description, .. voice.Say(_bench.Findings.Notes)],
            voice.Say([.. read.Warnings, .. _bench.Findings.Warnings]),
            DesignView.Of(Design),
            DesignFile()
        );
    }

    public PageFile DesignFile() => PageFile.Written("design.csv", Design.Write);

    public PageFile Worklist() =>
        PageFile.Written("worklist" + _bench.WorklistExtension, _bench.WriteWorklist, _bench.WorklistEncoding);

    public PageFile PlateMap() => PageFile.Written("plate-map.html", _bench.WritePlateMap);

    private static LabDesign ReadDesign(PoolRequest request)
    {
        if (request.Design is not null)
            return DesignFiles.Read(request.Design);
        return new(request.Recipe?.Build() ?? throw new RefusalException("Choose a plan, or drop in a design."));
    }

    private static SampleList? ReadSamples(PoolRequest request)
    {
        Upload? list = request.Samples;
        if (list is null && !string.IsNullOrWhiteSpace(request.Names))
            list = new(new("The pasted names", Encoding.UTF8.GetBytes(request.Names)), request.NamesAnswers);
        if (list is null)
            return null;

        return SampleList.Read(
            list.File.Open(),
            Answers.Apply(list.Answers, new SampleListOptions(), (options, name, value) => options.With(name, value))
        );
    }

    private static BenchOptions ReadBench(PoolRequest request) =>
        Answers.Apply(request.Bench, new BenchOptions(), (options, name, value) => options.With(name, value));
}
