namespace GtDsl;

/// <summary>The values that a code fix writes. They travel as a diagnostic's properties, so the fix does no mathematics.</summary>
internal sealed record Remedy(int? TestsPerItem = null, long? ItemsPerTest = null)
{
    public IEnumerable<(string Key, string Value)> Properties =>
        Changes.Select(change => (change.Parameter, Format.Plain(change.Value)));

    private IEnumerable<(string Parameter, long Value)> Changes
    {
        get
        {
            if (TestsPerItem is int rounds)
                yield return (ParameterNames.TestsPerItem, rounds);
            if (ItemsPerTest is long size)
                yield return (ParameterNames.ItemsPerTest, size);
        }
    }

    /// <summary>Why the result would be no design, or past a size limit, if it would.</summary>
    public Problem? Obstacle(DesignParameters design)
    {
        Blueprint changed = Changes
            .Aggregate(design, (sofar, change) => sofar.With(change.Parameter, change.Value))
            .Blueprint;
        return changed.Check() ?? changed.CheckMatrixSize();
    }

    public override string ToString() =>
        string.Join(", ", Properties.Select(property => $"{property.Key} = {property.Value}"));
}
