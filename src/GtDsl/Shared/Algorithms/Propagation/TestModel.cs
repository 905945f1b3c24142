namespace GtDsl;

/// <summary>What each result of one test says about its items. <see cref="BeliefMath"/> defines the terms.</summary>
/// <param name="Positive">A positive result.</param>
/// <param name="Negative">A negative result.</param>
internal sealed record TestModel(ResultModel Positive, ResultModel Negative)
{
    /// <summary>How much higher an item's level is for a positive result than for a negative one.</summary>
    public int Lift { get; } = Positive.Level - Negative.Level;
}

/// <summary>What one result says.</summary>
/// <param name="Contrast">How much likelier it is from a pool with no defective than from one with some, less 1.</param>
/// <param name="Allowed">A little less than its usual divisor: that of a positive test that is explained, or a negative one that is true.</param>
/// <param name="Level">What that divisor adds to an item's level.</param>
internal readonly record struct ResultModel(double Contrast, double Allowed, int Level)
{
    /// <summary>A test with no result, which says nothing.</summary>
    public static ResultModel None => new(Contrast: 0, Allowed: 1, Level: 0);
}
