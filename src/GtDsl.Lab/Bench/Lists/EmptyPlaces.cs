namespace GtDsl.Lab;

/// <summary>Why a line of a sample list gives no sample.</summary>
internal enum Absence
{
    /// <summary>No tube stands there.</summary>
    Empty,

    /// <summary>A tube may stand there, but its name is not known.</summary>
    Unread,
}

/// <summary>What scanners and spreadsheets write in place of a name.</summary>
internal static class EmptyPlaces
{
    private static readonly string[] NoTube =
    [
        "NOTUBE",
        "NOVIAL",
        "NOSAMPLE",
        "EMPTY",
        "EMPTYWELL",
        "NOTRAKMATE",
        "NOTRAKMATES",
    ];
    private static readonly string[] NoName =
    [
        "NOREAD",
        "NOTREAD",
        "NOSCAN",
        "NOCODE",
        "NOBARCODE",
        "NODECODE",
        "UNREAD",
        "UNREADABLE",
        "READERROR",
        "DECODEFAILURE",
        "ERROR",
    ];

    /// <summary>Null for a name.  "Blank" is one: a control's, or a person's.</summary>
    public static Absence? Meaning(string cell)
    {
        if (cell.All(c => c == '-'))
            return Absence.Empty;
        if (cell is "#N/A" or "N/A" or "n/a" or ['#', .., '!' or '?'])
            return Absence.Unread;
        if (cell.Any(char.IsDigit))
            return null;

        string letters = string.Concat(Labels.Words(cell));
        if (NoTube.Contains(letters))
            return Absence.Empty;
        return NoName.Contains(letters) ? Absence.Unread : null;
    }
}
