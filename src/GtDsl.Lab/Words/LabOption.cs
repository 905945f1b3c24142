namespace GtDsl.Lab;

/// <summary>What an option's value is.</summary>
internal enum OptionKind
{
    Text,
    Number,
    Whole,

    /// <summary>A member of an enum.</summary>
    Choice,
}

/// <summary>A value as <c>With</c> takes it, and as a form shows it.</summary>
internal sealed record Choice(string Value, string Label);

/// <summary>One option, with all that is said of it. The tool makes a flag of it, and the page a field and a question.</summary>
/// <param name="Name">Its name in C#.</param>
/// <param name="Label">The name of its field in a form.</param>
internal sealed record LabOption(string Name, string Label)
{
    /// <summary>What <see cref="Question.Option"/> and the tool call it.</summary>
    public string Key => KeyOf(Name);

    public OptionKind Kind { get; init; }

    /// <summary>The enum of a <see cref="OptionKind.Choice"/>.</summary>
    public Type? EnumType { get; init; }

    /// <summary>Every value of a <see cref="OptionKind.Choice"/>.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>Its line in a list of options.</summary>
    public string Summary { get; init; } = "";

    /// <summary>What stands for its value in that list.</summary>
    public string Placeholder { get; init; } = "NAME";

    /// <summary>The question that asks for it.</summary>
    public string Prompt { get; init; } = "";

    /// <summary>What a newcomer needs to know to answer.</summary>
    public string? Help { get; init; }

    /// <summary>What its field shows until it is set.</summary>
    public string Unset { get; init; } = "Ask me if in doubt";

    /// <summary>What its field offers. Empty where the values come from a file, or are typed.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>Whether most users set it.</summary>
    public bool IsCommon { get; init; }

    /// <summary>Whether it is about the assay, and so still holds when the file is replaced.</summary>
    public bool OutlastsFile { get; init; }

    /// <summary>Whether it means nothing in a file of retests.</summary>
    public bool IsOnlyForPools { get; init; }

    /// <summary>The <see cref="Name"/> of an option that does not go with this one.</summary>
    public string? Replaces { get; init; }

    public static string KeyOf(string name) => "--" + Spelling.Of(name);

    /// <summary>A value as a form shows it.</summary>
    public Choice Labelled(string value) =>
        Choices.FirstOrDefault(choice => choice.Value == value) ?? new(value, value);

    /// <summary>For a sentence: this option with a value, or with any one of several.</summary>
    public Mention SetTo(params string[] values) => new(this, values);

    /// <inheritdoc cref="SetTo(string[])"/>
    public Mention SetTo(Enum value) => SetTo(Spelling.Of(value));

    /// <summary>For a sentence: this option with any one of its values.</summary>
    public Mention SetToAny() => SetTo([.. Values]);
}

/// <summary>An option in a sentence, with the values that the sentence suggests for it.</summary>
internal sealed record Mention(LabOption Option, string[] Values);
