namespace GtDsl.Lab;

/// <summary>How one kind of reader names options: a C# program by its properties, the tool by its flags, the page by its fields.</summary>
/// <param name="Name">An option's name.</param>
/// <param name="Between">What stands between that and a value.</param>
/// <param name="Value">One of an option's values.</param>
internal sealed record Voice(Func<LabOption, string> Name, string Between, Func<LabOption, string, string> Value)
{
    /// <summary>The voice of every public message, note and warning.</summary>
    public static Voice CSharp { get; } = new(option => option.Name, " = ", Literal);

    public string Say(Sentence sentence) =>
        string.Concat(sentence.Parts.Select(part => part.Mention is { } mention ? Say(mention) : part.Text));

    public string[] Say(IEnumerable<Sentence> sentences) => [.. sentences.Select(Say)];

    public string Say(Rejection rejection) => Say($"{rejection.Cause}{rejection.Advice}.");

    private static string Literal(LabOption option, string value) =>
        option switch
        {
            { EnumType: { } type } => $"{type.Name}.{Enum.GetNames(type).First(name => Spelling.Of(name) == value)}",
            { Kind: OptionKind.Text } => $"\"{value}\"",
            _ => value,
        };

    private string Say(Mention mention)
    {
        string[] values = [.. mention.Values.Select(value => Value(mention.Option, value))];
        return values switch
        {
            [] => Name(mention.Option),
            [string only] => Name(mention.Option) + Between + only,
            [.. string[] others, string last] =>
                $"{Name(mention.Option)}{Between}{string.Join(", ", others)} or {last}",
        };
    }
}
