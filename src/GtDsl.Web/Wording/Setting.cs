namespace GtDsl.Web;

/// <summary>One of the tool's options, in the page's words.</summary>
/// <param name="Option">As the tool spells it.</param>
/// <param name="Label">The name of its field.</param>
/// <param name="Prompt">The question that asks for it.</param>
/// <param name="Unset">What holds until it is set.</param>
internal sealed record Setting(string Option, string Label, string Prompt, string Unset = "Ask me if in doubt")
{
    /// <summary>What a newcomer needs to know to answer.</summary>
    public string? Help { get; init; }

    /// <summary>Empty where the values come from a file, or are typed.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    public bool IsNumber { get; init; }

    /// <summary>Whether its field is always in view.</summary>
    public bool IsCommon { get; init; }

    /// <summary>Whether it is about the assay, and so still holds when the file is replaced.</summary>
    public bool OutlastsFile { get; init; }

    /// <summary>An option that does not go with this one, and is unset by it.</summary>
    public string? Replaces { get; init; }

    /// <param name="subject">What the answer will be kept with.</param>
    /// <param name="values">The values that make sense here; none, to offer every choice.</param>
    public QuestionView Ask(Subject subject, IReadOnlyList<string> values)
    {
        Choice Labelled(string value) => Choices.FirstOrDefault(choice => choice.Value == value) ?? new(value, value);
        return new(
            subject,
            Option,
            Prompt,
            Help,
            Label,
            IsNumber,
            values.Count == 0 ? Choices : [.. values.Select(Labelled)]
        );
    }
}
