namespace GtDsl.Generators;

/// <summary>A fault in words: the numbers, the way out, and the argument to point at.</summary>
/// <param name="Argument">A property of the design or of the regime.</param>
/// <param name="Message">Without its full stop.</param>
/// <param name="Remedy">What the code fix writes, if there is one.</param>
internal sealed record FaultReport(string Argument, string Message, Remedy? Remedy = null);
