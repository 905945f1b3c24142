namespace GtDsl.Lab;

/// <summary>A sample and its probability of being positive, or a pool and the probability that its result is wrong.</summary>
public sealed class Chance
{
    internal Chance(string name, double probability)
    {
        Name = name;
        Probability = probability;
    }

    /// <summary>The design's name for the sample or the pool.</summary>
    public string Name { get; }

    /// <summary>From 0 to 1, rounded to six decimals.</summary>
    public double Probability { get; }

    /// <summary>The probability for a person, such as "34%". It never reads as a certainty.</summary>
    public string Percent =>
        Probability switch
        {
            < 0.001 => "under 0.1%",
            > 0.999 => "over 99.9%",
            < 0.1 or > 0.9 => Format.Percent(Math.Round(Probability, 3)),
            _ => Format.Percent(Math.Round(Probability, 2)),
        };

    /// <summary>The name, then the percentage.</summary>
    public override string ToString() => $"{Name} ({Percent})";
}
