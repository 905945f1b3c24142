namespace GtDsl;

/// <summary>One setting of an experiment: a design or one matrix, a way to choose defectives, and the assay's errors.</summary>
public sealed class ExperimentPoint
{
    private ExperimentPoint(DesignParameters? design, DecodingEngine? engine, Prior prior, Noise? noise = null)
    {
        Parameters = design;
        Engine = engine;
        Prior = prior;
        Noise = noise;
        string subject = Design?.Fingerprint
            ?? $"{Format.Plain((int)design!.Family)} {string.Join(" ", design.Blueprint.Values.Select(Format.Plain))}";
        string choice = prior.Defectives is long defectives
            ? $"k{Format.Plain(defectives)}"
            : $"p{Format.Plain(BitConverter.DoubleToInt64Bits(prior.Prevalence!.Value))}";
        Identity = noise is null ? $"{subject} {choice}" : $"{subject} {choice} {IdentityOf(noise)}";
    }

    /// <summary>What is measured.</summary>
    public ExperimentKind Kind => Engine is null ? ExperimentKind.FreshDesigns : ExperimentKind.ThisMatrix;

    /// <summary>The design's family and size; null for a matrix that was given.</summary>
    public DesignParameters? Parameters { get; }

    /// <summary>The one matrix that is measured; null for fresh designs.</summary>
    public PoolingDesign? Design => Engine?.Design;

    /// <summary>How defectives are chosen.</summary>
    public Prior Prior { get; }

    /// <summary>The assay's errors; null where no test is ever wrong.</summary>
    public Noise? Noise { get; }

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

    /// <summary>The same point with tests that can be wrong. With fresh designs, each trial then builds its whole matrix.</summary>
    /// <param name="noise">Null, or an assay that never errs, gives the point without noise and its very trials.</param>
    /// <exception cref="ArgumentOutOfRangeException">The matrix is too large, or a pool is larger than any that was measured.</exception>
    public ExperimentPoint WithNoise(Noise? noise)
    {
        if (noise is null || noise.IsPerfect)
            return new(Parameters, Engine, Prior);

        long largestPool = Design?.ByItem.ColumnWeights().Max()
            ?? Parameters!.Blueprint.LargestPool
            ?? (long)Math.Ceiling(Items * TestsPerItem / Tests);
        Problem.ThrowIfAny(RandomBlueprint?.CheckBuiltTrials() ?? noise.CheckPool(largestPool));
        return new(Parameters, Engine, Prior, noise);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string subject = Parameters?.ToString() ?? $"matrix {Design!.Fingerprint}";
        return Noise is null ? $"{subject}, {Prior}" : $"{subject}, {Prior}, {Noise}";
    }

    private static string IdentityOf(Noise noise) => $"se{noise.SensitivityText} sp{Format.Exact(noise.Specificity)}";

    private static ExperimentPoint On(DecodingEngine engine, Prior prior)
    {
        ArgumentNullException.ThrowIfNull(prior);
        Guard.Counts(engine.Design.Items, prior.Typical(engine.Design.Items));
        return new(engine.Design.Parameters, engine, prior);
    }
}
