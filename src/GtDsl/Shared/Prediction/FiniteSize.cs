namespace GtDsl;

/// <summary>Results at one n, with exactly k defectives and a fresh design.</summary>
public static class FiniteSize
{
    /// <summary>log₂ C(n, k): the tests below which no design can always succeed.</summary>
    public static double CountingBound(long items, long defectives)
    {
        Guard.Counts(items, defectives);
        return GtDsl.CountingBound.Bits(items, defectives);
    }

    /// <summary>The most that any design and decoder can succeed with so many tests: min(1, 2^T / C(n, k)).</summary>
    public static double MaxSuccessProbability(long items, long defectives, long tests)
    {
        Problem.ThrowIfAny(Problem.Positive("Tests", tests));
        Guard.Counts(items, defectives);
        return GtDsl.CountingBound.MostSuccess(items, defectives, tests);
    }

    /// <summary>Bits learnt for each test, log₂ C(n, k) / T: the paper's Definition 1.</summary>
    public static double Rate(long items, long defectives, long tests)
    {
        Problem.ThrowIfAny(Problem.Positive("Tests", tests));
        return CountingBound(items, defectives) / tests;
    }

    /// <summary>The paper's E[G] for the block design, exactly, with the pools' real sizes: the sound items that COMP names.</summary>
    public static double ExpectedIntruders(long items, long defectives, int testsPerItem, long itemsPerTest)
    {
        Guard.Counts(items, defectives);
        return DesignParameters.DoublyRegular(items, testsPerItem, itemsPerTest).Blueprint.Errors(defectives).Intruders;
    }

    /// <summary>The paper's E[M] for one round of the block design, exactly: the defectives that share their pool with another.</summary>
    public static double ExpectedMasked(long items, long defectives, long itemsPerTest)
    {
        Guard.Counts(items, defectives);
        return DesignParameters.DoublyRegular(items, 1, itemsPerTest).Blueprint.Errors(defectives).Masked;
    }

    /// <summary>The mean number of tests in conservative two-stage testing: the design's, and then one for each item that COMP leaves.</summary>
    /// <remarks>It is exact for the block and Bernoulli designs. For the others, E[G] is approximate.</remarks>
    public static double TwoStageTests(DesignParameters parameters, long defectives)
    {
        Guard.Counts(ItemsOf(parameters), defectives);
        return parameters.Tests + defectives + parameters.Blueprint.Errors(defectives).Intruders;
    }

    /// <summary>
    /// The errors to expect. It is an approximation, and not in the paper: docs/mathematics.md gives the method and its accuracy.
    /// The same arguments always give the same answer.
    /// </summary>
    public static Prediction Predict(
        DesignParameters parameters,
        long defectives,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Counts(ItemsOf(parameters), defectives);
        Forecast Of(Algorithm decoder) =>
            Predictor.Predict(
                Scenario.Of(parameters, Prior.Exactly(defectives), decoder),
                Effort.Moderate,
                [],
                cancellationToken
            )!;

        Forecast comp = Of(Algorithm.Comp);
        Forecast dd = Of(Algorithm.DD);
        return new(
            comp.ErrorProbability,
            dd.ErrorProbability,
            comp.FalsePositivesPerDefective * defectives,
            dd.FalseNegativeRate * defectives
        );
    }

    /// <summary>
    /// The errors to expect of one decoder on fresh designs with these parameters and error-free tests. The same arguments always
    /// give the same answer. For one matrix, with or without noise, use <c>PoolingDesign.Forecast</c>.
    /// </summary>
    public static Forecast Forecast(
        DesignParameters parameters,
        Prior prior,
        Algorithm decoder,
        CancellationToken cancellationToken = default
    )
    {
        long items = ItemsOf(parameters);
        Guard.Counts(items, Guard.NotNull(prior, nameof(prior)).Typical(items));
        Problem.ThrowIfAny(AlgorithmTraits.Check("Decoder", decoder));
        return Predictor.Predict(Scenario.Of(parameters, prior, decoder), Effort.Thorough, [], cancellationToken)!;
    }

    private static long ItemsOf(DesignParameters parameters) =>
        Guard.NotNull(parameters, nameof(parameters)).Blueprint is CustomBlueprint custom
            ? throw custom.NoFormula()
            : parameters.Items;
}
