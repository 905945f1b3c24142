namespace GtDsl.Lab;

/// <summary>Why a file or an option is refused, and what settles it. A form shows the cause, and asks in place of the advice.</summary>
/// <param name="Cause">What happened, without a full stop.</param>
/// <param name="Question">The option that settles it, if one does.</param>
/// <param name="Advice">What to do, starting with the punctuation that joins it to the cause.</param>
internal sealed record Rejection(Sentence Cause, Question? Question = null, Sentence? Advice = null);
