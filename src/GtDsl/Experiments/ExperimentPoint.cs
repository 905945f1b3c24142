namespace GtDsl;

/// <summary>One setting of an experiment: a design, or one matrix, and a way to choose defectives.</summary>
public sealed class ExperimentPoint
{
    private ExperimentPoint(DesignParameters? design, DecodingEngine? engine, Prior prior)
    {
        Parameters = design;
        Engine = engine;
        Prior = prior;
        string subject = Design?.Fingerprint
            ?? $"{Format.Plain((int)design!.Family)} {string.Join(" ", design.Blueprint.Values.Select(Format.Plain))}";
        string choice = prior.Defectives is long defectives
            ? $"k{Format.Plain(defectives)}"
            : $"p{Format.Plain(BitConverter.DoubleToInt64Bits(prior.Prevalence!.Value))}";
        Identity = $"{subject} {choice}";
    }

    /// <summary>What is measured.</summary>
    public ExperimentKind Kind => Engine is null ? ExperimentKind.FreshDesigns : ExperimentKind.ThisMatrix;

    /// <summary>The design's family and size; null for a matrix that was given.</summary>
    public DesignParameters? Parameters { get; }

    /// <summary>The one matrix that is measured; null for fresh designs.</summary>
    public PoolingDesign? Design => Engine?.Design;

    /// <summary>How defectives are chosen.</summary>
    public Prior Prior { get; }

    /// <summary>The number of items, n.</summary>
    public long Items => Parameters?.Items ?? Design!.Items;

    /// <summary>The number of tests, T.</summary>
    public long Tests => Parameters?.Tests ?? Design!.Tests;

    /// <summary>Equal for equal points. Trials' streams and stored checksums come from it, so it is frozen.</summary>
    internal string Identity { get; }

    /// <summary>The kernels of the one matrix; null for fresh designs.</summary>
    internal DecodingEngine? Engine { get; }

    /// <summary>What each trial draws its design from; null where all have the same matrix.</summary>
    internal Blueprint? RandomBlueprint =>
        Engine is null && Parameters!.Blueprint.IsRandom ? Parameters.Blueprint : null;

    /// <summary>r, or the mean for a matrix that was given.</summary>
    internal double TestsPerItem => Parameters?.TestsPerItem ?? (double)Design!.ByItem.Entries.Length / Items;

    /// <summary>Each trial draws a new design. For the block design, and those with independent items, the cost does not grow with n.</summary>
    public static ExperimentPoint FreshDesigns(DesignParameters parameters, Prior prior)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        ArgumentNullException.ThrowIfNull(prior);
        Problem.ThrowIfAny(parameters.Blueprint.CheckTrials(prior));
        return new(parameters, null, prior);
    }

    /// <summary>Measures one matrix, with the run-time batch kernels.</summary>
    public static ExperimentPoint ThisMatrix(PoolingDesign design, Prior prior) =>
        On((design ?? throw new ArgumentNullException(nameof(design))).RunTimeEngine, prior);

    /// <summary>Measures a decoder's matrix with that decoder's kernels, whichever algorithms the experiment asks for.</summary>
    public static ExperimentPoint ThisMatrix(IDecoder decoder, Prior prior) =>
        decoder switch
        {
            Decoder own => On(own.Engine, prior),
            BeliefDecoder own => On(own.Engine, prior),
            _ => throw new ArgumentException("Expected a generated or run-time decoder of GtDsl's.", nameof(decoder)),
        };

    /// <inheritdoc/>
    public override string ToString() => $"{Parameters?.ToString() ?? $"matrix {Design!.Fingerprint}"}, {Prior}";

    private static ExperimentPoint On(DecodingEngine engine, Prior prior)
    {
        ArgumentNullException.ThrowIfNull(prior);
        Guard.Counts(engine.Design.Items, prior.Typical(engine.Design.Items));
        return new(engine.Design.Parameters, engine, prior);
    }
}
