using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>A design, a kernel, and the tables that join them. Each table is built when it is first needed.</summary>
internal sealed class DecodingEngine(PoolingDesign design, Kernel kernel)
{
    private IndexTable? _rows;
    private SinglePipeline? _single;
    private BatchPipeline? _batch;
    private SparseBatch? _sparse;

    public PoolingDesign Design { get; } = design;

    public Kernel Kernel { get; } = kernel;

    /// <summary>For the stages that a kernel of <see cref="KernelShape.FirstLayout"/> lacks.</summary>
    public Kernel NewestKernel => Kernel.Layout == KernelShape.Layout ? Kernel : LoopKernel.For(Kernel.Shape);

    /// <summary>Whether to look items up with byte permutes. A test sets it to try either way on any processor.</summary>
    public bool Permutes { get; init; } = BytePermute.IsSupported;

    public IndexTable Rows =>
        Volatile.Read(ref _rows) ?? Once.Publish(ref _rows, IndexTable.Rows(Design.ByItem, Kernel.Shape));

    public SinglePipeline Single => Volatile.Read(ref _single) ?? Once.Publish(ref _single, SinglePipeline.For(this));

    public BatchPipeline Batch => Volatile.Read(ref _batch) ?? Once.Publish(ref _batch, new(this));

    /// <summary>Only for a shape with <see cref="KernelShape.HasSparseBatches"/>.</summary>
    public SparseBatch Sparse => Volatile.Read(ref _sparse) ?? Once.Publish(ref _sparse, new(this));

    /// <summary>One readout's items, by a decoder that starts from COMP. They hold until this thread decodes again.</summary>
    public ReadOnlySpan<int> Decode(Algorithm decoder, ReadOnlySpan<bool> outcomes) =>
        Single.Decode(AlgorithmTraits.Of(decoder), outcomes);

    public static DecodingEngine WithLoops(PoolingDesign design)
    {
        KernelShape shape = design.Parameters is { } parameters
            ? KernelShape.Of(parameters)
            : KernelShape.Of(design.ByItem);
        return new(design, LoopKernel.For(shape));
    }
}
