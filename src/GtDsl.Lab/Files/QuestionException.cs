namespace GtDsl.Lab;

/// <summary>A fault of a file that an option settles. <see cref="LabFile"/> adds the file's name.</summary>
internal sealed class QuestionException(FileContentException fault, Question? question, Sentence? advice)
    : Exception(fault.Message, fault)
{
    public LabFileException In(string fileName) => new(fileName, fault, question, advice);
}

/// <summary>Turns a fault into a question.</summary>
internal static class Questions
{
    /// <param name="fault">What happened.</param>
    /// <param name="option">The option that settles it.</param>
    /// <param name="advice">See <see cref="Rejection.Advice"/>.</param>
    /// <param name="choices">The values that make sense for this file; none where the user must type one.</param>
    public static QuestionException Asking(
        this FileContentException fault,
        LabOption option,
        Sentence? advice,
        params IEnumerable<string> choices
    ) => new(fault, new Question(option, choices), advice);

    /// <summary>Asks for the values that the advice ends with.</summary>
    /// <param name="fault">What happened.</param>
    /// <param name="lead">The advice, up to the option.</param>
    /// <param name="setting">The option and its values.</param>
    public static QuestionException Suggesting(this FileContentException fault, string lead, Mention setting) =>
        fault.Asking(setting.Option, $"{lead} {setting}", setting.Values);

    /// <summary>Advice that names an option, though no value of it settles the matter.</summary>
    public static QuestionException Advising(this FileContentException fault, Sentence advice) =>
        new(fault, question: null, advice);
}
