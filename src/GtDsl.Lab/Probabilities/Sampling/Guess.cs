namespace GtDsl.Lab;

/// <summary>One set of samples that are supposed positive: the state of a Markov chain.</summary>
internal sealed class Guess(Evidence evidence)
{
    public bool[] IsPositive { get; } = new bool[evidence.Samples];

    /// <summary>The number of supposed positives in each pool.</summary>
    public int[] PositivesIn { get; } = new int[evidence.Pools];
}
