namespace GtDsl.Lab;

/// <summary>The fewest samples that explain the positive pools. They are the most likely to be positive, but that is no call.</summary>
public sealed class LikelyExplanation
{
    internal LikelyExplanation(SmallestExplanations smallest, PoolingDesign design)
    {
        Sets = [.. smallest.Sets.Select(set => set.Select(design.ItemName).ToArray())];
        IsProven = smallest.IsProven;
        IsComplete = smallest.IsComplete;
    }

    private LikelyExplanation() =>
        Sets = [
            [],
        ];

    /// <summary>For a report with probabilities, which say more: one empty set, not proven.</summary>
    internal static LikelyExplanation None { get; } = new();

    /// <summary>The sets of samples that tie, up to 20 of them. Each holds the positive samples too.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Sets { get; }

    /// <summary>False if the search reached its limit, so that fewer samples may explain the pools too.</summary>
    public bool IsProven { get; }

    /// <summary>Whether every set that ties is listed.</summary>
    public bool IsComplete { get; }
}
