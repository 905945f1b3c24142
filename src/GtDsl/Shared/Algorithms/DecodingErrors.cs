namespace GtDsl;

/// <summary>What one decoder got wrong in one trial.</summary>
/// <param name="FalsePositives">The sound items that it named.</param>
/// <param name="FalseNegatives">The defectives that it missed.</param>
internal readonly record struct DecodingErrors(long FalsePositives, long FalseNegatives)
{
    /// <summary>Whether it stopped at its work limit, or did not converge.</summary>
    public bool WasStopped { get; init; }

    public long Total => FalsePositives + FalseNegatives;

    /// <summary>The errors of an answer with so many items, of which so many are defective.</summary>
    public static DecodingErrors Of(long named, long rightlyNamed, long defectives) =>
        new(named - rightlyNamed, defectives - rightlyNamed);
}
