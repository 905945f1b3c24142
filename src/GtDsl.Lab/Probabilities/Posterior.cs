namespace GtDsl.Lab;

/// <summary>Every sample's probability of being positive, given tests that can be wrong. A report turns it into calls.</summary>
public sealed class Posterior
{
    /// <summary>A pool is suspect if its result is at least this likely to be wrong.</summary>
    internal const double SuspectChance = 0.1;

    /// <summary>Chains that differ by more than this on a sample leave their mean uncertain by about 0.03 or more.</summary>
    private const double MostSpread = 0.1;

    private const int Decimals = 6;

    private readonly Marginals _marginals;
    private readonly double[] _priors;
    private readonly Lazy<Dictionary<string, Chance>> _byName;

    private Posterior(
        Readout readout,
        Retests? retests,
        PosteriorOptions options,
        AssayModel model,
        Marginals marginals,
        CtFit? fit,
        Estimate? prevalence
    )
    {
        PoolingDesign design = readout.Design;
        _marginals = marginals;
        _priors = model.Priors;
        Fit = fit;
        EstimatedPrevalence = prevalence;
        Readout = readout;
        Retests = retests;
        Options = options;
        ExpectedFalsePositives = Enumerable
            .Range(0, design.Tests)
            .Where(test => readout.Results[test] != PoolResult.NoResult)
            .Sum(model.FalsePositiveRate);
        Samples = [.. marginals.Samples.Select((chance, item) => Rounded(design.ItemName(item), chance))];

        _byName = new(() => Samples.ToDictionary(sample => sample.Name));

        SampleCts = Enumerable
            .Range(0, design.Items)
            .Where(item => fit?.SampleCts[item] is not null && marginals.Samples[item] >= options.MaxCallError)
            .ToDictionary(design.ItemName, item => fit!.SampleCts[item]!);

        double[] wrong = fit is null
            ? [.. readout.Results.Select((result, test) => ChanceOfError(result, marginals.Pools[test]))]
            : marginals.Pools;
        SuspectTests =
        [
            .. Enumerable
                .Range(0, design.Tests)
                .Where(test => wrong[test] >= SuspectChance)
                .OrderByDescending(test => wrong[test]),
        ];
        SuspectPools = [.. SuspectTests.Select(test => Rounded(design.TestName(test), wrong[test]))];

        int[] disputed = [.. Enumerable.Range(0, design.Items).Where(IsDisputed)];
        ChainsAgree = disputed.Length == 0;
        PosteriorText text = new(this, model, marginals);
        Findings.Notes.AddRange(text.Notes().Select(Sentence.Plain));
        Findings.Warnings.AddRange(text.Warnings(disputed, wrong));
    }

    /// <summary>The pools' results.</summary>
    public Readout Readout { get; }

    /// <summary>Null where no sample was retested.</summary>
    public Retests? Retests { get; }

    /// <summary>The assay and the priors that the probabilities rest on.</summary>
    public PosteriorOptions Options { get; }

    /// <summary>What the pools' results say of the prevalence. Null unless <see cref="PosteriorOptions.EstimatesPrevalence"/> is set, and they say something.</summary>
    public Estimate? EstimatedPrevalence { get; }

    /// <summary>Every sample, in the design's order.</summary>
    public IReadOnlyList<Chance> Samples { get; }

    /// <summary>With a Ct model, the Ct of each sample that may be positive, by its name. Otherwise it is empty.</summary>
    public IReadOnlyDictionary<string, SampleCt> SampleCts { get; }

    /// <summary>The pools whose result has a chance of at least a tenth of being wrong, the likeliest first.</summary>
    public IReadOnlyList<Chance> SuspectPools { get; }

    /// <summary>Whether the probabilities were summed exactly. Otherwise some are estimates, from independent Markov chains.</summary>
    public bool IsExact => _marginals.Sampled == 0;

    /// <summary>False if the chains differ by more than 0.1 on some sample. <see cref="Warnings"/> then names it.</summary>
    public bool ChainsAgree { get; }

    /// <summary>What was assumed and how the probabilities were found, in sentences.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>Reasons to doubt the probabilities, in sentences.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    internal Findings Findings { get; } = new();

    /// <summary>Null without a Ct model.</summary>
    internal CtFit? Fit { get; }

    /// <summary>The pools that the assay's figures expect to be falsely positive in such a run.</summary>
    internal double ExpectedFalsePositives { get; }

    /// <summary>The indices of <see cref="SuspectPools"/>.</summary>
    internal IReadOnlyList<int> SuspectTests { get; }

    /// <summary>A sample by its name, exactly as the design and the report have it.</summary>
    /// <exception cref="KeyNotFoundException">The design has no such sample.</exception>
    public Chance this[string name] => _byName.Value[name];

    /// <summary>Weighs the results. The work is bounded: a second or two of one core for a plate, and ten for thousands of samples.</summary>
    /// <param name="readout">The pools' results. A pool without one tells nothing.</param>
    /// <param name="options">The assay and the priors.</param>
    /// <param name="retests">The results of any samples that were tested alone, which can be wrong too.</param>
    /// <param name="progress">Is told the share of the work that is done.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="OptionException">A sample has no prior, or an option is out of range.</exception>
    public static Posterior Compute(
        Readout readout,
        PosteriorOptions options,
        Retests? retests = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(readout);
        ArgumentNullException.ThrowIfNull(options);
        if (options.MaxCallError is not (> 0 and < 0.5))
        {
            throw new OptionException(
                $"{PosteriorOption.MaxCallError} must be above 0 and below 0.5",
                new(PosteriorOption.MaxCallError)
            );
        }

        PoolingDesign design = readout.Design;
        foreach ((int item, _) in retests?.Tests ?? [])
            Require.Index(item, design.Items, nameof(retests));

        AssayModel ModelAt(double? prevalence) => new(readout, options with { Prevalence = prevalence });
        Estimate? estimate = options.EstimatesPrevalence ? EstimateOf(readout, options.Noise) : null;
        double start = UnknownPrevalence.Start(estimate, design.Items);
        AssayModel model = ModelAt(options.EstimatesPrevalence ? start : options.Prevalence);

        ILookup<int, WellSignal>? pools = options.Noise.Cts is null ? null : Signals.Of(readout);
        Evidence Weigh(AssayModel assay) =>
            pools is null
                ? assay.Weigh(retests?.Tests ?? [])
                : new CtModel(design, options.Noise).Weigh(assay.Priors, pools, Signals.Of(retests));

        long budget = options.Budget ?? Sampler.Budget(design.Items, options.Noise);
        Marginals AnswerAt(double prevalence) =>
            Marginals.Of(
                Weigh(ModelAt(prevalence)),
                options.Seed,
                budget / UnknownPrevalence.BudgetParts,
                progress: null,
                cancellationToken
            );
        Marginals marginals =
            options.EstimatesPrevalence && model.WithoutOwnPrior.Length > 0
                ? new UnknownPrevalence(model.WithoutOwnPrior, AnswerAt, progress).Mean(start)
                : Marginals.Of(Weigh(model), options.Seed, budget, progress, cancellationToken);

        CtFit? fit = pools is null ? null : new(design, options.Noise.Cts!, pools, marginals);
        return new(readout, retests, options, model, marginals, fit, estimate);
    }

    /// <summary>The least and the most that a sample's probability may be: the chains' own figures, where any disagree.</summary>
    internal (double Least, double Most) Range(int item) =>
        ChainsAgree
            ? (Samples[item].Probability, Samples[item].Probability)
            : (_marginals.Lowest[item], _marginals.Highest[item]);

    /// <summary>Whether the Cts have at least halved a sample's prior, as they can even where all its pools are positive.</summary>
    internal bool CtsSpeakAgainst(int item) => Fit is not null && _marginals.Samples[item] <= _priors[item] / 2;

    /// <summary>An assay that was not measured at these pools' size gives none, and <see cref="AssayModel"/> then says why.</summary>
    private static Estimate? EstimateOf(Readout readout, Noise noise) =>
        noise.CheckPool(readout.Design.ByTest.RowWeights().Most) is null
            ? readout.Design.TryEstimatePrevalence(readout.Results, noise).Estimate
            : null;

    private static Chance Rounded(string name, double chance) => new(name, Math.Round(chance, Decimals));

    private static double ChanceOfError(PoolResult result, double holdsAPositive) =>
        result switch
        {
            PoolResult.Positive => 1 - holdsAPositive,
            PoolResult.Negative => holdsAPositive,
            PoolResult.NoResult => 0,
            _ => throw new ArgumentOutOfRangeException(nameof(result)),
        };

    private bool IsDisputed(int item) => _marginals.Highest[item] - _marginals.Lowest[item] > MostSpread;
}
