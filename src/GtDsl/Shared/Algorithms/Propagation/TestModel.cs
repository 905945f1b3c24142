namespace GtDsl;

/// <summary>What each result of one test says about its items. <see cref="BeliefMath"/> defines the terms.</summary>
/// <param name="Positive">A positive result.</param>
/// <param name="Negative">A negative result.</param>
/// <param name="NegativeLevel">What a negative result is expected to add to an item's level. It is 0 or less.</param>
/// <param name="Lift">How much more a positive result is expected to add.</param>
internal sealed record TestModel(ResultModel Positive, ResultModel Negative, int NegativeLevel, int Lift);

/// <summary>What one result says.</summary>
/// <param name="Contrast">How much likelier it is from a pool with no defective than from one with some, less 1.</param>
/// <param name="ExpectedDivisor">Its divisor while the pool's other items have only their priors.</param>
internal readonly record struct ResultModel(double Contrast, double ExpectedDivisor);
