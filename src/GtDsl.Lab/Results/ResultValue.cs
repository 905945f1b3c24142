namespace GtDsl.Lab;

/// <summary>What one cell of results says: a call, a Ct, or nothing.</summary>
/// <param name="Call">Set for a word or a sign.</param>
/// <param name="Ct">Set for a number, and 0 for the words that mean no amplification.</param>
/// <param name="IsCt">False for 0 and 1, which need no cutoff.</param>
internal readonly record struct ResultValue(PoolResult? Call, double? Ct, bool IsCt)
{
    /// <summary>No run has more cycles, so a larger number is a slip, such as a lost decimal point.</summary>
    public const int MostCycles = 100;

    public bool IsBlank => Call is null && Ct is null;

    /// <summary>Null where the cell is not a result.</summary>
    public static ResultValue? Parse(string cell) =>
        Cell.Key(Cell.Unprotect(cell)).Replace('_', ' ') switch
        {
            // Some instruments write N/A or NaN for no amplification and others for no measurement, so the user must say which.
            "" or "NA" or "N/A" or "#N/A" or "#NA" or "NAN" => default(ResultValue),
            "+" or "POS" or "POSITIVE" or "DETECTED" or "TRUE" or "YES" => new(PoolResult.Positive, null, false),
            "-"
            or "\u2212"
            or "\u2013"
            or "NEG"
            or "NEGATIVE"
            or "NOT DETECTED"
            or "NOT-DETECTED"
            or "UNDETECTED"
            or "FALSE"
            or "NO" => new(PoolResult.Negative, null, false),
            "INCONCLUSIVE" or "INVALID" or "FAILED" or "NO RESULT" => new(PoolResult.NoResult, null, false),
            "UNDETERMINED" or "NO CT" or "NO CQ" => new(null, 0, true),
            _ => Cell.Number(cell) is double number and >= 0 and <= MostCycles
                ? new(null, number, number is not (0 or 1))
                : null,
        };
}
