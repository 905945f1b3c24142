namespace GtDsl.Lab;

/// <summary>What one well says.</summary>
/// <param name="Call">Null for a blank, whose meaning the user must give.</param>
/// <param name="Reason">Why there is no result, in words that follow "No result, since".</param>
internal readonly record struct Verdict(PoolResult? Call, string? Reason = null)
{
    public static Verdict Blank => new(null);

    public static Verdict Of(bool isPositive) => new(isPositive ? PoolResult.Positive : PoolResult.Negative);

    public static Verdict Void(string reason) => new(PoolResult.NoResult, reason);

    /// <summary>A result in words that follow "is".</summary>
    public static string Word(PoolResult? call) =>
        call switch
        {
            null => "blank",
            PoolResult.NoResult => "without a result",
            PoolResult.Negative => "negative",
            PoolResult.Positive => "positive",
            _ => throw new ArgumentOutOfRangeException(nameof(call)),
        };
}
