namespace GtDsl.Web;

/// <summary>What the Decode step was given.</summary>
internal sealed record DecodeRequest(Upload Design, Upload? Results, AssayForm? Assay)
{
    /// <summary>In place of a file of results.</summary>
    public string? PositivePools { get; init; }

    public string? Operator { get; init; }

    /// <summary>The robot and the plates, for the retests' worklist.</summary>
    public Answers? Bench { get; init; }

    public Upload? Retests { get; init; }

    /// <summary>Retests that were entered by hand.</summary>
    public TypedRetest[] TypedRetests { get; init; } = [];

    /// <summary>The rounds of retests that were finished before those.</summary>
    public RetestRound[] EarlierRounds { get; init; } = [];
}

/// <summary>One round of retests: a file, results that were entered by hand, or both.</summary>
internal sealed record RetestRound(Upload? Retests, TypedRetest[] TypedRetests);

/// <param name="Sample">Its place in the design, counted from 0.</param>
/// <param name="Result">What it showed alone.</param>
internal sealed record TypedRetest(int Sample, PoolResult Result);
