using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>How the tool words the lab library's refusals and findings.</summary>
internal static class ToolVoices
{
    /// <summary>Names each option by its flag.</summary>
    public static Voice Usual { get; } = new(option => option.Key, " ", (_, value) => value);

    /// <summary>Names the flags that apply to the retests alone.</summary>
    public static Voice OfRetests { get; } = Usual with { Name = option => "--retest-" + Spelling.Of(option.Name) };

    /// <summary>The message of any error.</summary>
    public static string Say(Exception error) =>
        error switch
        {
            LabFileException file => Usual.Say(file.Rejection),
            OptionException option => Usual.Say(option.Rejection),
            _ => error.Message,
        };
}
