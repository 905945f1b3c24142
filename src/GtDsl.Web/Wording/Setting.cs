using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>One of the lab library's options, as the page's scripts get it to make a field.</summary>
internal sealed class Setting(LabOption row)
{
    public string Option => row.Key;

    public string Label => row.Label;

    public string Prompt => row.Prompt;

    public string? Help => row.Help;

    public string Unset => row.Unset;

    public IReadOnlyList<Choice> Choices => row.Choices;

    public bool IsNumber => row.Kind == OptionKind.Number;

    /// <summary>Whether its field is always in view.</summary>
    public bool IsCommon => row.IsCommon;

    public bool OutlastsFile => row.OutlastsFile;

    /// <summary>The option that setting this one unsets.</summary>
    public string? Replaces => row.Replaces is { } other ? LabOption.KeyOf(other) : null;

    /// <param name="subject">What the answer will be kept with.</param>
    /// <param name="values">The values that make sense here; none, to offer every choice.</param>
    public QuestionView Ask(Subject subject, IReadOnlyList<string> values) =>
        new(
            subject,
            Option,
            row.Prompt,
            row.Help,
            Label,
            IsNumber,
            values.Count == 0 ? Choices : [.. values.Select(row.Labelled)]
        );
}
