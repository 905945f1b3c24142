namespace GtDsl;

/// <summary>A design that meets a target. Declared with <see cref="Regime"/> and <see cref="Decoders"/>, it raises no warning.</summary>
/// <remarks>For a huge n it may be past the size of matrix that can be declared or built; it can still be simulated.</remarks>
public sealed class Plan
{
    internal Plan(DesignParameters design, Regime regime, IReadOnlyList<Algorithm> decoders) =>
        (Parameters, Regime, Decoders) = (design, regime, decoders);

    /// <summary>The design. Individual testing is the block design with one test an item and one item a test.</summary>
    public DesignParameters Parameters { get; }

    /// <summary>
    /// The regime whose theorem the design meets. It is the one asked for, unless another theorem covers a cheaper design
    /// within the same limit on the pools.
    /// </summary>
    public Regime Regime { get; }

    /// <summary>The decoders to declare.</summary>
    public IReadOnlyList<Algorithm> Decoders { get; }

    /// <summary>True where no pooled design within the limits needs fewer tests than there are items.</summary>
    public bool IsIndividualTesting => Parameters.Blueprint.IsIndividualTesting;

    /// <summary>The attributes to paste above a partial class.</summary>
    public string ToAttributes(long seed = 1)
    {
        string design = Parameters.ToString();
        design = !Parameters.Blueprint.IsRandom
            ? design
            : design.Insert(design.Length - 1, $", Seed = {Format.Plain(seed)}");
        return $"[{design}]\n[{Regime}]\n[{string.Join(", ", Decoders.Select(decoder => $"Decoder(Algorithm.{decoder})"))}]";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Parameters}: {Format.Count(Parameters.Tests, "test")}";
}
