using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>Why work was not done, and the question whose answer would let it go on, if there is one.</summary>
internal sealed record Refusal(string Message)
{
    /// <summary>The file at fault.</summary>
    public string? FileName { get; init; }

    public QuestionView? Question { get; init; }

    /// <summary>The length of a sample list that does not fit its design, so that the page can offer to plan for it.</summary>
    public int? SamplesListed { get; init; }
}

internal sealed class RefusalException(Refusal refusal) : Exception(refusal.Message)
{
    public RefusalException(string message)
        : this(new Refusal(message)) { }

    public Refusal Refusal => refusal;
}

/// <summary>What a setting is about: one of the files, or the bench.</summary>
internal enum Subject
{
    Design,
    Samples,
    Bench,
    Results,
    Retests,
    PastCts,
}

/// <summary>A question for the user. With no choices, the answer is typed into a field with this label.</summary>
internal sealed record QuestionView(
    Subject Subject,
    string Option,
    string Prompt,
    string? Help,
    string Label,
    bool IsNumber,
    IReadOnlyList<Choice> Choices
);
