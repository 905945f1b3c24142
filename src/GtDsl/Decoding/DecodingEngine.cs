using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>A design, a kernel, and the tables that join them. Each table is built when it is first needed.</summary>
internal sealed class DecodingEngine(PoolingDesign design, Kernel kernel)
{
    private IndexTable? _rows;
    private SinglePipeline? _single;
    private BatchPipeline? _batch;

    public PoolingDesign Design { get; } = design;

    public Kernel Kernel { get; } = kernel;

    public IndexTable Rows =>
        Volatile.Read(ref _rows) ?? Once.Publish(ref _rows, IndexTable.Rows(Design.ByItem, Kernel.Shape));

    public SinglePipeline Single => Volatile.Read(ref _single) ?? Once.Publish(ref _single, new(this));

    public BatchPipeline Batch => Volatile.Read(ref _batch) ?? Once.Publish(ref _batch, new(this));

    public static DecodingEngine WithLoops(PoolingDesign design)
    {
        KernelShape shape = design.Parameters is { } parameters
            ? KernelShape.Of(parameters)
            : KernelShape.Of(design.ByItem);
        return new(
            design,
            shape.IndexBytes switch
            {
                1 => new LoopKernel<byte>(shape),
                2 => new LoopKernel<ushort>(shape),
                _ => new LoopKernel<uint>(shape),
            }
        );
    }
}
