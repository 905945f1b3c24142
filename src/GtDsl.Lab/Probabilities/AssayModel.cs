namespace GtDsl.Lab;

/// <summary>Samples are positive independently, each with its prior, and tests err independently. docs/probabilities.md states the model.</summary>
internal sealed class AssayModel
{
    /// <summary>
    /// No test is taken to err more seldom than this. Results that an assay declared perfect can't have given then still have
    /// an answer: that of the fewest wrong tests.
    /// </summary>
    private const double RarestError = 1e-12;

    private const int Alone = 1;

    private readonly Readout _readout;
    private readonly Noise _noise;

    public AssayModel(Readout readout, PosteriorOptions options)
    {
        _readout = readout;
        _noise = options.Noise;
        if (_noise.CheckPool(Design.ByTest.RowWeights().Most) is { } problem)
        {
            throw new OptionException(
                $"{PosteriorOption.Sensitivity}{problem.Message[PosteriorOption.Sensitivity.Name.Length..]}",
                new Question(PosteriorOption.Sensitivity)
            );
        }

        double?[] own = OwnPriors(options);
        WithoutOwnPrior = [.. Enumerable.Range(0, own.Length).Where(item => own[item] is null)];
        if (options.Prevalence is double prevalence)
            CheckPrior($"{PosteriorOption.Prevalence}", prevalence, new Question(PosteriorOption.Prevalence));
        Priors = [.. own.Select(prior => prior ?? options.Prevalence ?? throw NoPrior())];
    }

    /// <summary>Each sample's chance of being positive before any test.</summary>
    public double[] Priors { get; }

    /// <summary>The number of samples whose prior is not the prevalence.</summary>
    public int OwnPriorCount => Design.Items - WithoutOwnPrior.Length;

    /// <summary>The samples whose prior is the prevalence.</summary>
    public int[] WithoutOwnPrior { get; }

    private PoolingDesign Design => _readout.Design;

    public Evidence Weigh(IEnumerable<(int Item, PoolResult Result)> retests)
    {
        double[] logOdds = [.. Priors.Select(prior => Math.Log(prior / (1 - prior)))];
        foreach ((int item, PoolResult result) in retests)
            logOdds[Require.Index(item, Design.Items, nameof(retests))] += LogRatio(result, Alone);

        double[] logRatios = [.. _readout.Results.Select((result, test) => LogRatio(result, SizeOf(test)))];
        return new(PoolsOf(Design, test => _readout.Results[test] != PoolResult.NoResult), logOdds, logRatios);
    }

    /// <summary>Each sample's pools. One without a result joins no samples, which may leave groups that are small enough to sum over.</summary>
    public static Incidence PoolsOf(PoolingDesign design, Func<int, bool> hasResult)
    {
        IncidenceBuilder matrix = new();
        for (int item = 0; item < design.Items; item++)
        {
            foreach (int test in design.TestsOf(item))
            {
                if (hasResult(test))
                    matrix.Add(test);
            }

            matrix.EndRow();
        }

        return matrix.Build(design.Tests);
    }

    /// <summary>The chance, before its result is known, that a pool reads wrongly.</summary>
    public double ErrorRate(int test) =>
        FalsePositiveRate(test) + ((1 - ChanceOfClean(test)) * (1 - _noise.WellSensitivityAt(SizeOf(test))));

    /// <summary>The chance, before its result is known, that a pool holds no positive sample and reads positive.</summary>
    public double FalsePositiveRate(int test) => ChanceOfClean(test) * (1 - _noise.Specificity);

    /// <summary>Whether the assay, as declared, never gives this pool's result wrongly.</summary>
    public bool IsTakenAsCertain(int test) =>
        _readout.Results[test] == PoolResult.Positive
            ? _noise.Specificity == 1
            : _noise.WellSensitivityAt(SizeOf(test)) == 1;

    private static void CheckPrior(Sentence subject, double prior, Question? question = null)
    {
        if (prior is not (> 0 and < 1))
        {
            throw new OptionException(
                $"{subject} must be above 0 and below 1, such as 0.01 for 1%, but is {Format.Exact(prior)}",
                question
            );
        }
    }

    private double ChanceOfClean(int test)
    {
        double clean = 1;
        foreach (int item in Design.ItemsIn(test))
            clean *= 1 - Priors[item];
        return clean;
    }

    private int SizeOf(int test) => Design.ItemsIn(test).Length;

    private double LogRatio(PoolResult result, int poolSize)
    {
        double sensitivity = _noise.SensitivityAt(poolSize);
        return result switch
        {
            PoolResult.Positive => Math.Log(sensitivity / Math.Max(RarestError, 1 - _noise.Specificity)),
            PoolResult.Negative => Math.Log(Math.Max(RarestError, 1 - sensitivity) / _noise.Specificity),
            PoolResult.NoResult => 0,
            _ => throw new ArgumentOutOfRangeException(nameof(result)),
        };
    }

    private double?[] OwnPriors(PosteriorOptions options)
    {
        double?[] priors = Design.Matrix.Priors is { } stored ? [.. stored] : new double?[Design.Items];
        if (options.Priors is null)
            return priors;

        Dictionary<string, int> indexOf = Enumerable
            .Range(0, Design.Items)
            .ToDictionary(at => Cell.Key(Design.ItemName(at)));
        foreach ((string name, double prior) in options.Priors)
        {
            if (!indexOf.TryGetValue(Cell.Key(name), out int item))
                throw new OptionException($"{Format.Quote(name)} has a prior, but is no sample of the design");
            CheckPrior($"The prior of {Format.Quote(name)}", prior);
            priors[item] = prior;
        }

        return priors;
    }

    private OptionException NoPrior()
    {
        string[] lacking = [.. WithoutOwnPrior.Select(Design.ItemName)];
        string who = OwnPriorCount == 0 ? "" : $", since there is no prior for {Format.Some(lacking)}";
        return new(
            $"Probabilities need {PosteriorOption.Prevalence}, the share of samples that you expect to be positive{who}",
            new Question(PosteriorOption.Prevalence)
        );
    }
}
