namespace GtDsl.Lab;

/// <summary>What the headings of a results table mean. Every table is read with these, whichever instrument wrote it.</summary>
internal static class ResultHeadings
{
    public static readonly string[] Well = Keys("Well Position|Well|Pos|Position|Well ID|Wells|Location|No.");
    public static readonly string[] Role = Keys("Task|Content|Sample Type|Well Type|Assay Role|Type|Role");
    public static readonly string[] Target = Keys(
        "Target|Target Name|Detector|Detector Name|Gene Name|Gene|Assay Name|Assay"
    );
    public static readonly string[] Dye = Keys("Reporter|Fluor|Dye|Channel");
    public static readonly string[] Omit = Keys("Omit|Omitted|Exclude|Excluded");
    public static readonly string[] Include = Keys("Include|Included|Valid");
    public static readonly string[] AmpStatus = Keys("Amp Status");
    public static readonly string[] Analysed = Keys("Analysed|Analyzed");
    public static readonly string[] Run = Keys(
        "Run|Run Name|Run ID|Run No|Run Number|Round|Experiment|Experiment Name|Plate|Plate ID|Plate Name|Plate Barcode"
    );

    /// <summary>Columns in which a word such as "failed" voids the well.</summary>
    public static readonly string[] Status = Keys(
        "Status|StatusDesc|Ct Comment|Failure|QC|QC Status|Validity|Flag|Flags|IC|IC Result|IC Status|Internal Control"
    );

    /// <summary>Columns of free text, which void a well only by saying nothing else.</summary>
    public static readonly string[] Remarks = Keys("Note|Notes|Comment|Comments|Remark|Remarks|Well Note");

    private static readonly string[] OddCtHeadings = Keys("CrossingPoint|Threshold Cycle ( C(t) )");
    private static readonly string[] CtWords = ["CT", "CQ", "CP", "CRT", "C\u0422", "CTVALUE", "CQVALUE"];

    /// <summary>Agilent's software adds the signal that it used, as in "Ct (dRn)".</summary>
    private static readonly string[] CtFillers = ["VALUE", "R", "RN", "DR", "DRN", "ΔR", "ΔRN"];
    private static readonly string[] CallWords = ["RESULT", "RESULTS", "OUTCOME", "CALL", "INTERPRETATION", "VALUE"];
    private static readonly string[] CallFillers = ["TEST", "POOL", "PCR", "FINAL", "RETEST"];
    private static readonly string[] CounterWords = "WELL POS POSITION NO NR INDEX ROW LINE".Split(' ');
    private static readonly string[] NamingWords = ["POOL", "SAMPLE", "ID", "NAME"];
    private static readonly string[] SettingWords =
        "REPLICATE REPLICATES REP PLATE RUN CYCLE CYCLES BASELINE COLOR COLOUR COLUMN DILUTION VOLUME THRESHOLD".Split(
            ' '
        );
    private static readonly string[] DerivedWords =
        "MEAN AVG AVERAGE MEDIAN SD STD STDDEV DEV SE ERROR THRESHOLD CONFIDENCE CONF DELTA COMMENT LOG AUTO EQ".Split(
            ' '
        );
    private static readonly string[] AmountWords =
        "COPIES QUANTITY QTY AMOUNT CONCENTRATION CONC LOAD RFU RN OD TM PPB PPM".Split(' ');

    /// <summary>The form in which headings are compared: capitals, without spaces or punctuation.</summary>
    public static string Key(string heading) =>
        string.Concat(heading.Where(c => char.IsLetterOrDigit(c) || c == '?')).ToUpperInvariant();

    public static string[] Keys(string headings) => [.. headings.Split('|').Select(Key)];

    /// <summary>Any heading with Ct, Cq or Cp in it.</summary>
    public static bool MentionsCt(string heading) => Words(heading).Any(CtWords.Contains) || IsOddCt(heading);

    /// <summary>"Ct" or "Cq value", but not "IC Ct".</summary>
    public static bool IsPlainCt(string heading) =>
        IsOddCt(heading) || (MentionsCt(heading) && !IsDerived(heading) && Qualifier(heading).Length == 0);

    /// <summary>A mean, a difference or a setting, and so not a well's own value.</summary>
    public static bool IsDerived(string heading) =>
        !IsOddCt(heading)
        && (
            Words(heading).Any(DerivedWords.Contains)
            || heading is ['?' or '\u2206', ..]
            || heading.StartsWith("Rep. ", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>What a heading says besides "Ct": the "FAM" of "Ct FAM", or the "N1" of "N1 (Cq)".</summary>
    public static string Qualifier(string heading)
    {
        string[] words = WithPlainCt(heading)
            .Split([' ', '_', '.', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words.Where(word => !Words(word).All(IsCtOrFiller) || word.Any(char.IsDigit)));
    }

    /// <summary>"IC", "IPC Cq" or "Internal control Ct".</summary>
    public static bool IsInternalControl(string heading) =>
        Key(Qualifier(heading)) is "IC" or "IPC" or "INTERNALCONTROL";

    /// <summary>"Result" or "Test result", but not "NTC result".</summary>
    public static bool IsCall(string heading) =>
        Words(heading).Any(CallWords.Contains)
        && !heading.Any(char.IsDigit)
        && Words(heading).All(word => CallWords.Contains(word) || CallFillers.Contains(word));

    /// <summary>Whether a heading says that its numbers are something other than Ct values.</summary>
    public static bool IsAmount(string heading) => !MentionsCt(heading) && Words(heading).Any(AmountWords.Contains);

    /// <summary>A well's number or a row's counter, which matches pool numbers by accident.</summary>
    public static bool IsCounter(string heading) => Words(heading).All(CounterWords.Contains);

    /// <summary>A replicate's number, a cycle and the like, which are never a pool.</summary>
    public static bool IsSetting(string heading)
    {
        string[] words = Words(heading);
        return (words.Contains("REPLICATE") && !words.Contains("POOL"))
            || (words.Any(SettingWords.Contains) && !words.Any(NamingWords.Contains));
    }

    private static bool IsCtOrFiller(string word) => CtWords.Contains(word) || CtFillers.Contains(word);

    /// <summary>Some instruments spell "Cт" with a Cyrillic letter, which another code page turns into "C?" or "C§ä".</summary>
    private static bool IsOddCt(string heading) =>
        heading is ['C', '?' or > '\u007F'] or ['C', > '\u007F', > '\u007F'] || OddCtHeadings.Contains(Key(heading));

    private static string[] Words(string heading) => Labels.Words(WithPlainCt(heading));

    private static string WithPlainCt(string heading) =>
        heading
            .Replace("(t)", "t", StringComparison.OrdinalIgnoreCase)
            .Replace("(q)", "q", StringComparison.OrdinalIgnoreCase);
}
