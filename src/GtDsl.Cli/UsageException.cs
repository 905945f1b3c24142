namespace GtDsl.Cli;

/// <summary>The options don't make sense together.</summary>
internal sealed class UsageException(string message) : Exception(message);
