namespace GtDsl.Lab;

/// <summary>An option is out of range, or does not go with another. The message spells it as the tool does.</summary>
public sealed class OptionException : ArgumentException
{
    internal OptionException(string message, Question? question = null)
        : base(message) => Question = question;

    /// <summary>The option to change, with values that would do; null where no one option settles the matter.</summary>
    public Question? Question { get; }
}
