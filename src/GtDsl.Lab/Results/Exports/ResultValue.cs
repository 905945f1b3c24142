using System.Text.RegularExpressions;

namespace GtDsl.Lab;

/// <summary>The kinds of thing that a cell of results may say.</summary>
internal enum ValueKind
{
    /// <summary>Nothing. Some instruments write N/A or NaN for no amplification and others for no measurement.</summary>
    Blank,
    Positive,
    Negative,

    /// <summary>Invalid, inconclusive and the like.</summary>
    NoResult,

    /// <summary>"Undetermined" or "No Ct".</summary>
    NoAmplification,
    Number,

    /// <summary>"&gt;40".</summary>
    MoreThan,

    /// <summary>"&lt;0.5".</summary>
    LessThan,

    /// <summary>"&lt;=0.5".</summary>
    AtMost,

    /// <summary>A spreadsheet's error, such as #REF!.</summary>
    Error,
}

/// <summary>What one cell of results says, before any cutoff is applied.</summary>
internal readonly partial record struct ResultValue(ValueKind Kind, double Number = 0)
{
    /// <summary>The words, in capitals and without spaces, dashes or slashes. A full stop counts, since "No." and "Pos." are headings.</summary>
    private static readonly Dictionary<string, ValueKind> Words = Index(
        (ValueKind.Blank, "NA NAN N.A. N.DEF. N.D. ND"),
        (
            ValueKind.Positive,
            "POS POSITIVE DETECTED TRUE YES PRESENCE PRESENT REACTIVE PDCPOSITIVE IPCSUCCEEDED POSITIV POSITIF POSITIVO"
        ),
        (
            ValueKind.Negative,
            "NEG NEGATIVE NOTDETECTED NONEDETECTED UNDETECTED FALSE NO ABSENCE ABSENT NONREACTIVE PDCNEGATIVE NEGATIV NEGATIF NÉGATIF NEGATIVO"
        ),
        (ValueKind.NoResult, "INCONCLUSIVE INVALID FAILED NORESULT UNCONFIRMED OMITTED EXCLUDED PDCUNCERTAIN"),
        (ValueKind.NoAmplification, "UNDETERMINED UNDET UNDET. NOCT NOCQ")
    );

    public bool HasNumber => Kind is ValueKind.Number or ValueKind.MoreThan or ValueKind.LessThan or ValueKind.AtMost;

    /// <summary>0 and 1 may be calls, and need no cutoff.</summary>
    public bool IsBit => Kind == ValueKind.Number && Number is 0 or 1;

    /// <summary>Null where the cell is not a result.</summary>
    public static ResultValue? Parse(string cell)
    {
        string text = Cell.Unprotect(cell);
        return text switch
        {
            "" => new(ValueKind.Blank),
            "+" => new(ValueKind.Positive),
            "-" or "\u2212" or "\u2013" => new(ValueKind.Negative),
            "#N/A" or "#n/a" or "#NA" or "#NV" or ['#', .., '!' or '?'] => new(ValueKind.Error),
            ['>' or '\u2265', .. string bound] => WithNumber(ValueKind.MoreThan, bound.TrimStart('=')),
            ['<', '=', .. string bound] => WithNumber(ValueKind.AtMost, bound),
            ['\u2264', .. string bound] => WithNumber(ValueKind.AtMost, bound),
            ['<', .. string bound] => WithNumber(ValueKind.LessThan, bound),
            ['(', '+', ')', .. string word] when FromWords(word) is { Kind: ValueKind.Positive } call => call,
            ['(', '-', ')', .. string word] when FromWords(word) is { Kind: ValueKind.Negative } call => call,
            _ => WithNumber(ValueKind.Number, text) ?? FromWords(text),
        };
    }

    private static ResultValue? WithNumber(ValueKind kind, string text)
    {
        string plain = GroupedNumber().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text;
        return Cell.Number(plain) is double number ? new(kind, number) : null;
    }

    private static ResultValue? FromWords(string text)
    {
        string key = string.Concat(Cell.Key(text).Where(c => c is not (' ' or '_' or '-' or '/')));
        if (Words.TryGetValue(key, out ValueKind kind))
            return new(kind);

        // A reason may follow, as in "Invalid (IC failed)".
        int reason = key.IndexOfAny(['(', ':']);
        return reason > 0 && Words.GetValueOrDefault(key[..reason]) == ValueKind.NoResult
            ? new(ValueKind.NoResult)
            : null;
    }

    private static Dictionary<string, ValueKind> Index(params (ValueKind Kind, string Words)[] lists) =>
        lists.SelectMany(list => list.Words.Split(' ').Select(word => (word, list.Kind))).ToDictionary();

    /// <summary>"5,720.562". Without the point, the comma may be a decimal one.</summary>
    [GeneratedRegex(@"^\s*[0-9]{1,3}(,[0-9]{3})+\.[0-9]+$")]
    private static partial Regex GroupedNumber();
}
