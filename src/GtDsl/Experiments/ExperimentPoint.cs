using GtDsl.CompilerServices;

namespace GtDsl;

/// <summary>One setting of an experiment: a design or one matrix, a way to choose defectives, and the assay's errors.</summary>
public sealed class ExperimentPoint
{
    private string? _identity;

    private ExperimentPoint(DesignParameters? design, DecodingEngine? engine, Prior prior)
    {
        Parameters = design;
        Engine = engine;
        Prior = prior;
    }

    /// <summary>What is measured.</summary>
    public ExperimentKind Kind => Engine is null ? ExperimentKind.FreshDesigns : ExperimentKind.ThisMatrix;

    /// <summary>The design's family and size; null for a matrix that was given.</summary>
    public DesignParameters? Parameters { get; private set; }

    /// <summary>The one matrix that is measured; null for fresh designs.</summary>
    public PoolingDesign? Design => Engine?.Design;

    /// <summary>How defectives are chosen.</summary>
    public Prior Prior { get; }

    /// <summary>The assay's errors; null where no test is ever wrong.</summary>
    public Noise? Noise { get; private set; }

    /// <summary>What belief propagation is told; null where that is this point's true prevalence and noise.</summary>
    public BeliefOptions? Beliefs { get; private set; }

    /// <summary>Its name in tables and charts. Unless it was given one, that is its family, with the seed or the fingerprint of its one matrix.</summary>
    public string Label =>
        GivenLabel
        ?? Design switch
        {
            null => ResultColumns.DesignName(this),
            { Parameters: null } => $"matrix {Design.Fingerprint}",
            _ => $"{ResultColumns.DesignName(this)}, seed {Format.Plain(Design.Seed ?? 0)}",
        };

    /// <summary>The number of items, n.</summary>
    public long Items => Parameters?.Items ?? Design!.Items;

    /// <summary>The number of tests, T.</summary>
    public long Tests => Parameters?.Tests ?? Design!.Tests;

    internal string? GivenLabel { get; private set; }

    /// <summary>Equal for points with the same trials. Their streams and stored checksums come from it, so it is frozen.</summary>
    internal string Identity => _identity ??= Identify();

    /// <summary>The kernels of the one matrix; null for fresh designs.</summary>
    internal DecodingEngine? Engine { get; }

    /// <summary>A declaration's kernel for belief propagation. It is used where it fits the point.</summary>
    internal BeliefKernel? BeliefKernel { get; private set; }

    /// <summary>What each trial draws its design from; null where all have the same matrix.</summary>
    internal Blueprint? RandomBlueprint =>
        Engine is null && Parameters!.Blueprint.IsRandom ? Parameters.Blueprint : null;

    /// <summary>r, or the mean for a matrix that was given.</summary>
    internal double TestsPerItem => Parameters?.TestsPerItem ?? (double)Design!.ByItem.Entries.Length / Items;

    /// <summary>What belief propagation is told, be it the truth or not.</summary>
    internal BeliefOptions Told => Beliefs ?? Truth;

    internal bool IsMisinformed => Told.Summary != Truth.Summary;

    private BeliefOptions Truth => new() { Noise = Noise, Prevalence = Prior.Mean(Items) / Items };

    /// <summary>Where that depends on the seed, the mean.</summary>
    private long LargestPool => Design?.ByItem.ColumnWeights().Max() ?? Parameters!.Blueprint.LargestOrMeanPool;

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

    /// <summary>
    /// Measures a decoder's matrix with that decoder's kernels, whichever algorithms the experiment asks for. If it is belief
    /// propagation, the point tells belief propagation what that decoder was told.
    /// </summary>
    public static ExperimentPoint ThisMatrix(IDecoder decoder, Prior prior) =>
        decoder switch
        {
            Decoder own => On(own.Engine, prior),
            CustomDecoderAdapter own => On(own.Engine, prior),
            BeliefDecoder own => On(own.Engine, prior)
                .WithBeliefs(own.Options)
                .WithKernel((own.Loops as GeneratedBeliefLoops)?.Kernel),
            _ => throw new ArgumentException(
                "Expected a decoder that GtDsl made. To measure your own, write an ICustomDecoder, and put it in Experiment.CustomDecoders.",
                nameof(decoder)
            ),
        };

    /// <summary>The same point with tests that can be wrong. With fresh designs, each trial then builds its whole matrix.</summary>
    /// <param name="noise">Null, or an assay that never errs, gives the point without noise and its very trials.</param>
    /// <exception cref="ArgumentOutOfRangeException">The matrix is too large, or a pool is larger than any that was measured.</exception>
    public ExperimentPoint WithNoise(Noise? noise)
    {
        if (noise is null || noise.IsPerfect)
            return With(point => point.Noise = null);

        Problem.ThrowIfAny(RandomBlueprint?.CheckBuiltTrials() ?? noise.CheckPool(LargestPool));
        return With(point => point.Noise = noise);
    }

    /// <summary>The same point and the same trials, where belief propagation is told this and not the truth.</summary>
    /// <param name="beliefs">Its whole knowledge, so options without noise tell it that no test is wrong. Null for the truth.</param>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of range, or does not fit the design.</exception>
    public ExperimentPoint WithBeliefs(BeliefOptions? beliefs)
    {
        BeliefOptions? copy = beliefs?.Copy();
        Problem.ThrowIfAny(copy?.Check(Items, Tests, LargestPool, (int)TestsPerItem));
        return With(point => point.Beliefs = copy);
    }

    /// <summary>The same point and the same trials, under another name. In a chart, points with one label make one curve.</summary>
    public ExperimentPoint WithLabel(string label)
    {
        Problem.ThrowIfAny(Problem.Name(nameof(Label), label));
        return With(point => point.GivenLabel = label);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string?[] parts =
        [
            GivenLabel,
            Parameters?.ToString() ?? $"matrix {Design!.Fingerprint}",
            Design is { Parameters: not null, Seed: long seed } ? $"seed {Format.Plain(seed)}" : null,
            Prior.ToString(),
            Noise?.ToString(),
            IsMisinformed ? $"BP told {Told.Summary}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    internal static ExperimentPoint On(DecodingEngine engine, Prior prior)
    {
        ArgumentNullException.ThrowIfNull(prior);
        Guard.Counts(engine.Design.Items, prior.Typical(engine.Design.Items));
        return new(engine.Design.Parameters, engine, prior);
    }

    internal ExperimentPoint WithKernel(BeliefKernel? kernel) => With(point => point.BeliefKernel = kernel);

    /// <summary>The same point with fresh designs of another size, unchecked.</summary>
    internal ExperimentPoint WithSize(DesignParameters parameters) => With(point => point.Parameters = parameters);

    /// <summary>Why the true or the assumed assay says nothing of this point's pools, if it doesn't.</summary>
    internal Problem? CheckAssay() => Noise?.CheckPool(LargestPool) ?? Beliefs?.Noise?.CheckPool(LargestPool);

    private ExperimentPoint With(Action<ExperimentPoint> change)
    {
        ExperimentPoint copy = (ExperimentPoint)MemberwiseClone();
        copy._identity = null;
        change(copy);
        return copy;
    }

    private string Identify()
    {
        string custom = Parameters?.Blueprint is CustomBlueprint { Name: string name } ? $" {name}" : "";
        string subject = Design?.Fingerprint
            ?? $"{Format.Plain((int)Parameters!.Family)} {string.Join(" ", Parameters.Blueprint.Values.Select(Format.Plain))}{custom}";
        string choice = Prior.Defectives is long defectives
            ? $"k{Format.Plain(defectives)}"
            : $"p{Format.Plain(BitConverter.DoubleToInt64Bits(Prior.Prevalence!.Value))}";
        string assay = Noise is null ? "" : $" se{Noise.SensitivityText} sp{Format.Exact(Noise.Specificity)}";
        string cts = Noise?.Cts is { } model ? $" {model}" : "";
        return $"{subject} {choice}{assay}{cts}";
    }
}
