namespace GtDsl;

/// <summary>
/// Conservative two-stage testing: pools first, and then one test for each item that is in no negative pool. An item is called
/// positive if that test is. With one round it is Dorfman's method.
/// </summary>
public sealed class TwoStagePlan
{
    /// <summary>The figures from how many items the first stage passes on.</summary>
    internal TwoStagePlan(DesignParameters design, long seed, Prior prior, Noise? noise, PassedOn retests)
    {
        FirstStage = design;
        Seed = seed;
        ExpectedTests = design.Tests + retests.Defective + retests.Sound;

        double defectives = prior.Mean(design.Items);
        double sound = design.Items - defectives;
        double truePositives = retests.Confirmed ?? (retests.Defective * (noise?.SensitivityAt(1) ?? 1));
        double falsePositives = retests.Sound * (1 - (noise?.Specificity ?? 1));
        Sensitivity = Ties.Snap(truePositives / defectives);
        Specificity = 1 - (falsePositives / sound);
        PositivePredictiveValue = truePositives / (truePositives + falsePositives);
        NegativePredictiveValue = (sound - falsePositives) / (design.Items - truePositives - falsePositives);

        // The errors of different items are taken as independent, which overstates the wrong runs.
        double rightRuns = Math.Pow(Sensitivity, defectives) * Math.Pow(Specificity, sound);
        Errors = new(1 - rightRuns, 1 - Sensitivity, falsePositives / defectives);
    }

    /// <summary>The pools.</summary>
    public DesignParameters FirstStage { get; }

    /// <summary>The seed of the matrix that the figures are of.</summary>
    public long Seed { get; }

    /// <summary>The mean number of tests in both stages.</summary>
    public double ExpectedTests { get; }

    /// <summary>The share of defectives that are called positive in the end.</summary>
    public double Sensitivity { get; }

    /// <summary>The share of sound items that are called negative in the end.</summary>
    public double Specificity { get; }

    /// <summary>The share of positive calls that are right.</summary>
    public double PositivePredictiveValue { get; }

    /// <summary>The share of negative calls that are right.</summary>
    public double NegativePredictiveValue { get; }

    /// <summary>The errors of its final calls.</summary>
    internal ErrorRates Errors { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{FirstStage}, then retests: {Format.Real(ExpectedTests)} tests on average";
}

/// <summary>The mean numbers of defective and of sound items that a first stage passes on.</summary>
internal readonly record struct PassedOn(double Defective, double Sound)
{
    /// <summary>The defectives among them whose retests are positive, where that is not independent of their pools.</summary>
    public double? Confirmed { get; init; }
}
