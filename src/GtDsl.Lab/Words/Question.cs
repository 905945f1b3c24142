namespace GtDsl.Lab;

/// <summary>What a file leaves open, and only its user can say.</summary>
public sealed class Question
{
    internal Question(LabOption row, params IEnumerable<string> choices)
    {
        Row = row;
        Choices = [.. choices];
    }

    /// <summary>The option to set, as the tool spells it: <c>--ct-cutoff</c> stands for the property <c>CtCutoff</c>.</summary>
    public string Option => Row.Key;

    /// <summary>The values that make sense for this file, as the tool takes them. Empty where the user must type one.</summary>
    public IReadOnlyList<string> Choices { get; }

    internal LabOption Row { get; }
}
