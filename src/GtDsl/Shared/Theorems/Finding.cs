namespace GtDsl;

/// <summary>A fault in words: the numbers, the way out, and the argument to point at.</summary>
/// <param name="Fault">Its kind.</param>
/// <param name="Argument">A property of the design or of the regime.</param>
/// <param name="Message">Without its full stop.</param>
/// <param name="Remedy">What the code fix writes, if there is one.</param>
internal sealed record Finding(Fault Fault, string Argument, string Message, Remedy? Remedy = null)
{
    /// <summary>The way out is whatever the planner finds. That takes a search, so only a report makes it.</summary>
    public bool NeedsPlan { get; init; }

    /// <summary>It says that designs like this fail as n grows, so it is dropped if this one is seen to work at its n.</summary>
    public bool YieldsToForecast { get; init; }

    /// <summary>It is about DD, and the design's decoder needs fewer tests. So it is dropped if trials show that decoder to work.</summary>
    public bool YieldsToTrials { get; init; }
}
