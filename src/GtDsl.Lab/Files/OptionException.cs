namespace GtDsl.Lab;

/// <summary>An option is out of range, or does not go with another. The message spells it as the tool does.</summary>
public sealed class OptionException : ArgumentException
{
    internal OptionException(string message)
        : base(message) { }
}
