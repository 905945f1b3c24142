using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>What the steps hold when a protocol is saved. The Pool step's design comes before the Decode step's.</summary>
internal sealed record ProtocolRequest(PoolRequest Pool, Upload? Design, Answers? Results, AssayForm? Assay)
{
    /// <summary>Whether the lab has set the assay's form. If it then allows for no errors, the design's own assay is dropped.</summary>
    public bool IsAssayEntered { get; init; }
}

/// <summary>A protocol, as the steps' inputs.</summary>
internal sealed record ProtocolView(Upload Design, Answers Samples, Answers Bench, Answers Results, AssayForm? Assay);

/// <summary>Opens and saves a lab's protocol.</summary>
internal static class ProtocolStep
{
    public static ProtocolView Open(Upload upload)
    {
        Protocol protocol = Protocol.Read(upload.File.Open());
        return new(
            new(PageFile.Written($"The design of {upload.File.Name}", protocol.Design.Write)),
            new(protocol.SampleSettings),
            new(protocol.BenchSettings),
            new(protocol.ResultsSettings),
            AssayForm.Of(protocol.Assay)
        );
    }

    public static PageFile Save(ProtocolRequest request)
    {
        PoolRequest pool = request.Pool;
        bool hasOnlyDecoded = pool is { Recipe: null, Design: null } && request.Design is not null;
        PoolingDesign design = hasOnlyDecoded
            ? Protocol.RequireWhole(DesignFiles.Read(request.Design!).Design)
            : new PoolStep(pool).Whole;
        PosteriorOptions? assay = request.Assay?.Read() ?? (request.IsAssayEntered ? null : design.RememberedAssay());
        Protocol protocol = new(
            design.Remembering(assay),
            pool.Samples is { } list ? list.Answers : pool.NamesAnswers,
            pool.Bench,
            request.Results
        );
        return PageFile.Written("protocol.json", protocol.Write);
    }
}
