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
)
{
    /// <summary>The plan's assay, for the design file to remember.</summary>
    public AssayForm? Assay { get; init; }

    /// <summary>Whether the batch's name is only the page's proposal. A stored batch that gets no new samples then keeps its own.</summary>
    public bool IsBatchProposed { get; init; }
}

/// <summary>The plates, and the design file that has their names and wells.</summary>
internal sealed record PoolView(
    string Summary,
    string[] Notes,
    string[] Warnings,
    DesignView Design,
    PageFile DesignFile,
    string? Batch
)
{
    /// <summary>The notes that few need, for a heading that can be opened.</summary>
    public string[] Method { get; init; } = [];
}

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
                new BenchLayout(_design.Design, _samples, BenchOf(request))
            );
        }
        catch (RefusalException refused) when (_samples is not null && _samples.Names.Count != _design.Design.Items)
        {
            throw new RefusalException(refused.Refusal with { SamplesListed = _samples.Names.Count });
        }
    }

    public PoolingDesign Design => _bench.Design;

    /// <summary>The design with a place for every tube, whether or not it is there today.</summary>
    public PoolingDesign Whole => Design.Items == _design.Design.Items ? Design : _design.Design;

    public PoolView Describe()
    {
        string samples = Format.Count(Design.Items, "sample");
        string pools = Format.Count(Design.Tests, "pool");
        string transfers = Format.Count(Design.ByItem.Entries.Length, "transfer");
        Findings read = new(_design.Findings, _samples?.Findings);
        Voice voice = PageWords.Voice;
        return new(
            $"{samples} go into {pools}, in {transfers}.",
            [
                PageWords.Describe(Design),
                .. PageWords.Notes(read),
                _bench.Description,
                .. voice.Say(_bench.Findings.Notes),
            ],
            voice.Say([.. read.Warnings, .. _bench.Findings.Warnings]),
            DesignView.Of(Design),
            DesignFile(),
            Design.Matrix.Batch.Name
        )
        {
            Method = PageWords.Method(read),
        };
    }

    public PageFile DesignFile() => PageFile.Written(Named("design.csv"), Design.Write);

    public PageFile Worklist() =>
        PageFile.Written(Named("worklist" + _bench.WorklistExtension), _bench.WriteWorklist, _bench.WorklistEncoding);

    public PageFile PoolNames() => PageFile.Written(Named("pool-names.csv"), _bench.WritePoolNames);

    public PageFile PlateMap() => PageFile.Written(Named("plate-map.html"), _bench.WritePlateMap);

    private static LabDesign ReadDesign(PoolRequest request)
    {
        if (request.Design is not null)
            return DesignFiles.Read(request.Design);
        PoolingDesign planned = request.Recipe?.Build()
            ?? throw new RefusalException("Choose a plan, or drop in a design.");
        return new(planned.Remembering(request.Assay?.Read()));
    }

    private static SampleList? ReadSamples(PoolRequest request)
    {
        Upload? list = request.Samples;
        if (list is null && !string.IsNullOrWhiteSpace(request.Names))
        {
            list = new Upload(
                new PageFile("The pasted names", Encoding.UTF8.GetBytes(request.Names)),
                request.NamesAnswers
            );
        }

        if (list is null)
            return null;

        return SampleList.Read(
            list.File.Open(),
            Answers.Apply(list.Answers, new SampleListOptions(), (options, name, value) => options.With(name, value))
        );
    }

    private string Named(string file) => BatchNames.FileName(Design, file);

    private BenchOptions BenchOf(PoolRequest request)
    {
        BenchOptions options = Answers.OfBench(request.Bench);
        bool isStoredBatch = request.IsBatchProposed && _design.Batch is not null && _samples is null;
        return isStoredBatch ? options with { Batch = null } : options;
    }
}
