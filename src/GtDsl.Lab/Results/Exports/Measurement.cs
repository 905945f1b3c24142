namespace GtDsl.Lab;

/// <summary>What a file says of one target in one well. Text that the file does not give is blank.</summary>
/// <param name="Line">The line to blame.</param>
/// <param name="Value">The cell of results.</param>
internal sealed record Measurement(int Line, string Value)
{
    /// <summary>What the lab called the well.</summary>
    public string Name { get; init; } = "";

    /// <summary>Such as "B7", or the number of a well or a tube.</summary>
    public string Well { get; init; } = "";

    /// <summary>The run, where the file names one.</summary>
    public string Run { get; init; } = "";

    /// <summary>The instrument's word for what the well holds, such as "Unknown" or "NTC".</summary>
    public string Role { get; init; } = "";

    public string Target { get; init; } = "";

    public string Dye { get; init; } = "";

    /// <summary>Whether the user left the well out of the analysis.</summary>
    public bool IsOmitted { get; init; }

    /// <summary>The calls beside the value.</summary>
    public string[] Calls { get; init; } = [];

    /// <summary>Whether the instrument saw a curve, in its own word.</summary>
    public string AmpStatus { get; init; } = "";

    /// <summary>A flag that voids the well.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether the file says that it was not analysed, or its run has no Cq at all for its target, so that a blank says nothing.</summary>
    public bool IsUnanalysed { get; init; }

    /// <summary>Whether a Ct stands beside the call that is read as its value.</summary>
    public bool HasUnreadCt { get; init; }

    public bool IsBlank => ResultValue.Parse(Value)?.Kind == ValueKind.Blank;

    public bool NamesTarget => Target.Length > 0 || Dye.Length > 0;

    public bool IsMerged { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The well for a message: "'P2' in B1", or as much of that as is known.</summary>
    public string Label =>
        (Name, Well) switch
        {
            ("", "") => $"line {Format.Plain(Line)}",
            ("", _) => Format.Printable(Well),
            (_, "") => Format.Quote(Name),
            _ => Name == Well ? Format.Quote(Name) : $"{Format.Quote(Name)} in {Format.Printable(Well)}",
        };

    public bool IsOf(string target) => Cell.Key(Target) == Cell.Key(target) || Cell.Key(Dye) == Cell.Key(target);

    public FileContentException Error(string reason) => new(Line, reason);
}
