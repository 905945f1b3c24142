namespace GtDsl.Lab;

/// <summary>An option is out of range, or does not go with another. The message names its property.</summary>
public sealed class OptionException : ArgumentException
{
    internal OptionException(Sentence cause, Question? question = null, Sentence? advice = null)
        : this(new Rejection(cause, question, advice)) { }

    private OptionException(Rejection rejection)
        : base(Voice.CSharp.Say(rejection)) => Rejection = rejection;

    /// <summary>The option to change, with values that would do; null where no one option settles the matter.</summary>
    public Question? Question => Rejection.Question;

    internal Rejection Rejection { get; }
}
