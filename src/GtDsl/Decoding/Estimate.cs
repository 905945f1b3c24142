namespace GtDsl;

/// <summary>A measured value, its 95% confidence interval, and what theory predicts.</summary>
public readonly record struct Estimate
{
    internal Estimate(double value, double low, double high)
    {
        Value = value;
        Low = low;
        High = high;
    }

    /// <summary>The measured value.</summary>
    public double Value { get; }

    /// <summary>The interval's lower end.</summary>
    public double Low { get; }

    /// <summary>The interval's upper end.</summary>
    public double High { get; }

    /// <summary>What the predictor says, as it would in the editor or in a plan; null where it has no formula and can afford no trials.</summary>
    public double? Predicted { get; internal init; }

    internal Estimate Scale(double factor, double offset = 0) =>
        new(offset + (factor * Value), offset + (factor * Low), offset + (factor * High));
}
