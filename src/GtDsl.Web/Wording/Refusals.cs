using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>Turns what went wrong into a message or a question for the page.</summary>
internal static class Refusals
{
    public static Refusal Of(Exception error, params Subject[] subjects) =>
        error switch
        {
            RefusalException refused => refused.Refusal,
            LabFileException file => Asking(file.Rejection, subjects) with { FileName = file.FileName },
            OptionException option => Asking(option.Rejection, subjects),
            ArgumentException argument => new(Problem.MessageOf(argument)),
            OutOfMemoryException => new("There is not enough memory for a problem of this size."),
            _ => new($"GtDsl met an error that it did not foresee. {error.GetType().Name}: {error.Message}"),
        };

    /// <summary>Does some work, and lets any question that it raises be about the first of these subjects that has the setting.</summary>
    public static T About<T>(Subject[] subjects, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is LabFileException or OptionException)
        {
            throw new RefusalException(Of(error, subjects));
        }
    }

    private static Refusal Asking(Rejection rejection, Subject[] subjects)
    {
        foreach (Subject subject in subjects)
        {
            if (rejection.Question is { } question && Settings.Find(subject, question.Option) is { } setting)
            {
                return new(PageWords.Voice.Say(rejection with { Advice = null }))
                {
                    Question = setting.Ask(subject, question.Choices),
                };
            }
        }

        return new(PageWords.Voice.Say(rejection));
    }
}
