using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>What a control well should show.</summary>
public enum ControlKind
{
    /// <summary>No template: it must not be positive.</summary>
    Negative = 0,

    /// <summary>It must be positive.</summary>
    Positive = 1,

    /// <summary>A standard, which may be too dilute to show, or a control of no stated kind. It is not checked.</summary>
    Other = 2,
}

/// <summary>Tells a control by the task that the instrument gives its well, or by its name.</summary>
internal static partial class ControlNames
{
    /// <summary>Null for a well that is no control. A standard that is called "PosCtrl" is a positive control.</summary>
    public static ControlKind? Kind(string role, string name)
    {
        ControlKind? byRole = KindByName(role);
        return byRole is null or ControlKind.Other ? KindByName(name) ?? byRole : byRole;
    }

    public static ControlKind? KindByName(string name)
    {
        // "NTC 2" and "Std-03" are numbered copies.
        string[] words = Labels.Words(name);
        string letters = string.Concat(words);
        if (words.Contains("NTC") || Negative().IsMatch(letters))
            return ControlKind.Negative;
        if (Positive().IsMatch(letters))
            return ControlKind.Positive;
        return letters is "STD" or "STANDARD" or "CALIBRATOR" or "CONTROL" or "CTRL" ? ControlKind.Other : null;
    }

    /// <summary>"HO" is what is left of "H2O". NAC, NRT and NTP are RDML's controls without enzyme, transcriptase or target.</summary>
    [GeneratedRegex(
        "^(NEG(ATIVE?)?(CONTROL|CTRL|CTL|KONTROLLE)|NOTEMPLATE|(NEG|NEGATIVE|NC|NEC|NAC|NRT|NTP|BLANK|WATER|HO)$)"
    )]
    private static partial Regex Negative();

    [GeneratedRegex("^(POS(ITIVE?)?(CONTROL|CTRL|CTL|KONTROLLE)|(POS|POSITIVE|PC|PTC|PEC)$)")]
    private static partial Regex Positive();
}
