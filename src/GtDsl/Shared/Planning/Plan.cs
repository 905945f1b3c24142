using System.Diagnostics.CodeAnalysis;

namespace GtDsl;

/// <summary>
/// A design that meets a target, and the evidence. Declared with its <see cref="Seed"/>, <see cref="Regime"/> and
/// <see cref="Decoders"/>, it raises no warning.
/// </summary>
public sealed class Plan
{
    internal Plan(
        PlanRequest request,
        DesignParameters design,
        Regime regime,
        IReadOnlyList<(Target, Forecast)> evidence
    )
    {
        Parameters = design;
        Regime = regime;
        Decoders = request.Decoders;
        Seed = request.Seed;
        Noise = request.Noise;
        Evidence = evidence;
    }

    /// <summary>The design. Individual testing is the block design with one test an item and one item a test.</summary>
    public DesignParameters Parameters { get; }

    /// <summary>The seed of the matrix that was measured. Another seed gives another matrix, which may miss the target.</summary>
    public long Seed { get; }

    /// <summary>
    /// The regime whose theorem the design meets. It is the one asked for, unless another theorem covers a cheaper design
    /// within the same limit on the pools.
    /// </summary>
    public Regime Regime { get; }

    /// <summary>The decoders to declare.</summary>
    public IReadOnlyList<Algorithm> Decoders { get; internal init; }

    /// <summary>The errors of the decoder that is held to the target. A simulated one meets it with 99% confidence.</summary>
    public Forecast Forecast => Evidence[0].Forecast;

    /// <summary>True where no pooled design within the limits needs fewer tests than there are items.</summary>
    public bool IsIndividualTesting => Parameters.Blueprint.IsIndividualTesting;

    /// <summary>False only where the assay is so noisy that even testing each item alone misses the target.</summary>
    public bool MeetsTarget => Evidence.All(pair => pair.Target.IsLikelyMetBy(pair.Forecast));

    /// <summary>False where there are too many items for a matrix to be built. Such a design can still be simulated.</summary>
    public bool CanBeDeclared => Parameters.Blueprint.CheckMatrixSize() is null;

    internal Noise? Noise { get; }

    /// <summary>Each target, with the forecast that was held to it.</summary>
    internal IReadOnlyList<(Target Target, Forecast Forecast)> Evidence { get; }

    /// <summary>The attributes to paste above a partial class.</summary>
    public string ToAttributes() => ToAttributes(Seed);

    /// <summary>The attributes with another seed. The <see cref="Forecast"/> is not of that matrix: to plan for it, set <see cref="PlanOptions.Seed"/>.</summary>
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "The default has been released, and the overload is chosen before it."
    )]
    public string ToAttributes(long seed = 1)
    {
        string design = Parameters.ToString();
        if (Parameters.Blueprint.IsRandom)
            design = design.Insert(design.Length - 1, $", Seed = {Format.Plain(seed)}");
        return $"[{design}]\n{GoalAttributes(Regime, PlanRequest.PoolSizeOf(Parameters))}";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Parameters}: {Format.Count(Parameters.Tests, "test")}";

    /// <summary>The attributes that follow the design's.</summary>
    internal string GoalAttributes(Regime declared, long largestPool)
    {
        // An attribute holds an int, and a limit above the number of items means no more than that number.
        Regime regime = declared is SizeConstrainedRegime limited
            ? limited with
            {
                MaxItemsPerTest = Math.Min(limited.MaxItemsPerTest, Math.Max(int.MaxValue, Parameters.Items)),
            }
            : declared;
        string noise = Noise?.ForPoolsOf(largestPool).Attributes ?? "";
        return $"[{regime}]\n{noise}[{string.Join(", ", Decoders.Select(decoder => $"Decoder(Algorithm.{decoder})"))}]";
    }
}
