namespace GtDsl.Lab;

/// <summary>What a report says of each sample and pool, by their indices, whether or not it allows for wrong tests.</summary>
internal interface ICalls
{
    IReadOnlyList<int> Positive { get; }

    IReadOnlyList<int> Unresolved { get; }

    IReadOnlyList<int> Negative { get; }

    /// <summary>Positive pools whose samples are all called negative.</summary>
    IReadOnlyList<int> UnexplainedPools { get; }

    /// <summary>Samples whose retests go against the pools.</summary>
    IReadOnlyList<int> Contradicted { get; }

    /// <summary>The samples to test alone, each with the reason.</summary>
    IEnumerable<(int Item, string Reason)> ToRetest { get; }

    /// <summary>The reasons to doubt the calls, apart from failed controls.</summary>
    IEnumerable<string> Alarms { get; }
}
