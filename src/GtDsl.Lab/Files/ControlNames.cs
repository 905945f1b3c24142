using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>Tells a control by its name, a lab's own or a usual one, or by the task that the instrument gives its well.</summary>
internal sealed partial class ControlNames
{
    private static readonly string[] ControlWords =
    [
        "CONTROL",
        "CTRL",
        "CTL",
        "CNTRL",
        "KONTROLLE",
        "CONTROLE",
        "CONTRÔLE",
    ];
    private static readonly string[] NegativeWords = ["NEG", "NEGATIVE", "NEGATIV", "NEGATIF", "NÉGATIF", "NEGATIVO"];
    private static readonly string[] PositiveWords = ["POS", "POSITIVE", "POSITIV", "POSITIF", "POSITIVO"];

    private readonly Dictionary<string, (string Name, ControlKind Kind)> _own = [];

    public ControlNames(ReadOptions options)
    {
        AddOwn(options.NegativeControls, ControlKind.Negative);
        AddOwn(options.PositiveControls, ControlKind.Positive);
    }

    /// <summary>The names that the lab gave.</summary>
    public IEnumerable<string> Own => _own.Values.Select(control => control.Name);

    /// <summary>Null for a well that is no control. A standard that is called "PosCtrl" is a positive control.</summary>
    public ControlKind? Kind(string role, string name)
    {
        ControlKind? byRole = Usual(role);
        return OwnKind(name) ?? (byRole is null or ControlKind.Other ? Usual(name) ?? byRole : byRole);
    }

    public ControlKind? OwnKind(string name) =>
        _own.TryGetValue(Cell.Key(name), out (string, ControlKind Kind) own) ? own.Kind : null;

    /// <summary>By the names that instruments and kits use. "NTC 2" and "Std-03" are numbered copies.</summary>
    public static ControlKind? Usual(string name)
    {
        string[] words = Labels.Words(name);
        string letters = string.Concat(words);

        // A kit may put its own name first, as in "SARS-CoV-2 Positive Control". An internal control is in every well.
        bool saysControl = words.Any(ControlWords.Contains) && !words.Contains("INTERNAL");
        if (words.Contains("NTC") || Negative().IsMatch(letters) || (saysControl && words.Any(NegativeWords.Contains)))
            return ControlKind.Negative;
        if (Positive().IsMatch(letters) || (saysControl && words.Any(PositiveWords.Contains)))
            return ControlKind.Positive;
        return IsStandard(name) || (saysControl && ControlWords.Contains(words[^1])) ? ControlKind.Other : null;
    }

    public static bool IsStandard(string name) =>
        string.Concat(Labels.Words(name)) is "STD" or "STANDARD" or "CALIBRATOR";

    /// <summary>
    /// "HO" is what is left of "H2O", and NFW is nuclease-free water. NAC, NRT and NTP are RDML's controls without enzyme,
    /// transcriptase or target. HSC is the CDC's human specimen control, which has no virus.
    /// </summary>
    [GeneratedRegex(
        "^(NEG(ATIVE?)?(CONTROL|CTRL|CTL|KONTROLLE)|.*NOTEMPLATE|HUMANSPECIMENCONTROL"
            + "|((EXT(RACTION)?)?NEG(ATIVE)?|NEGC|NC|NK|NEC|ENC|NAC|NRT|NTP|HSC|NFW|(EXTRACTION)?BLANK|(NUCLEASEFREE)?WATER|D{0,2}HO)$)"
    )]
    private static partial Regex Negative();

    /// <summary>nCoVPC is the CDC's positive control, and the TaqPath kit's does not say that it is one.</summary>
    [GeneratedRegex(
        "^(POS(ITIVE?)?(CONTROL|CTRL|CTL|KONTROLLE)|(POS|POSITIVE|POSC|[HL]?PC|PK|PTC|PEC|EPC|NCOVPC|TAQPATHCOVIDCONTROL)$)"
    )]
    private static partial Regex Positive();

    private void AddOwn(string? list, ControlKind kind)
    {
        foreach (
            string name in (list ?? "").Split(
                ',',
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            )
        )
        {
            if (OwnKind(name) is { } earlier && earlier != kind)
            {
                throw new OptionException(
                    $"{Format.Quote(name)} can't be in both {ReadOption.NegativeControls} and {ReadOption.PositiveControls}"
                );
            }

            _own[Cell.Key(name)] = (name, kind);
        }
    }
}
