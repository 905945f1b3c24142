namespace GtDsl;

/// <summary>Whether a file's labels speak of pools or of samples.</summary>
internal static class Labels
{
    private static readonly string[] PoolWords = ["POOL", "TEST", "GROUP"];
    private static readonly string[] SampleWords = ["SAMPLE", "ITEM", "SPECIMEN", "PATIENT", "INDIVIDUAL", "SUBJECT"];
    private static readonly string[] NameWords =
    [
        "ID",
        "IDS",
        "NAME",
        "NAMES",
        "NO",
        "NR",
        "NUMBER",
        "BARCODE",
        "CODE",
        "ACCESSION",
        "TUBE",
        "LAB",
    ];

    /// <summary>True for pools, false for samples, null for neither or both.</summary>
    public static bool? MeansPools(string label)
    {
        string[] words = Words(label);
        bool pools = Mentions(words, PoolWords);
        bool samples = Mentions(words, SampleWords);
        return pools == samples ? null : pools;
    }

    /// <summary>"Pool", "Sample ID", "Barcode" and the like, but not "Sample 1", "Pool A" or "Sample type".</summary>
    public static bool IsHeading(string cell) =>
        !cell.Any(char.IsDigit)
        && Words(cell) is { Length: > 0 } words
        && words.All(word => NameWords.Contains(word) || MeansPools(word) is not null)
        && words is not ["NO" or "NR" or "LAB"];

    /// <summary>The runs of letters, in capitals.</summary>
    public static string[] Words(string label) =>
        [
            .. new string([.. label.Select(c => char.IsLetter(c) ? char.ToUpperInvariant(c) : ' ')])
                .Split(' ')
                .Where(word => word.Length > 0),
        ];

    /// <summary>What the first names of a list all speak of.</summary>
    public static bool? AllMeanPools(IEnumerable<string>? names)
    {
        bool?[] meanings = [.. (names ?? []).Take(20).Select(MeansPools).Distinct()];
        return meanings.Length == 1 ? meanings[0] : null;
    }

    /// <summary>Whether a table's first side is the pools. Labels decide; without any, pooling has fewer pools than samples.</summary>
    /// <param name="first">The size of the first side.</param>
    /// <param name="second">The size of the second.</param>
    /// <param name="evidence">What each label says of the first side.</param>
    /// <returns>Null where the labels disagree, or nothing tells the sides apart.</returns>
    public static bool? FirstIsPools(int first, int second, bool?[] evidence)
    {
        bool pools = evidence.Contains(true);
        bool samples = evidence.Contains(false);
        if (pools != samples)
            return pools;
        return pools || first == second ? null : first < second;
    }

    private static bool Mentions(string[] words, string[] nouns) =>
        words.Any(word =>
            nouns.Any(noun =>
                word.StartsWith(noun, StringComparison.Ordinal)
                && word.Substring(noun.Length) is "" or "S" or "ID" or "IDS" or "NAME" or "NO" or "NUMBER"
            )
        );
}
