namespace GtDsl.Lab;

/// <summary>Finds a results file's delimiter from its header. Counting over all lines fails where a preamble is longer than the table.</summary>
internal static class HeaderDelimiter
{
    private const int LinesSearched = 500;

    /// <summary>A line with this many cells, one of them a known heading, is a header even if it has no results.</summary>
    private const int WideHeader = 5;

    /// <summary>A tab comes last, since it may be stray space beside the real delimiter.</summary>
    private const string Candidates = ",;|\t";

    private static readonly HashSet<string> NamingHeadings = new(
        ["Well", "Well Position", "Pos", "Position", "No.", "Pool", "Sample", "Sample Name", "Name"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Null where no line looks like a header.</summary>
    public static char? Find(string text)
    {
        int lines = 0;
        foreach (ReadOnlySpan<char> span in text.AsSpan().TrimStart('\uFEFF').EnumerateLines())
        {
            if (++lines > LinesSearched)
                break;

            string line = span[..Math.Min(span.Length, Limits.CellLength)].ToString();
            char best = Candidates.MaxBy(delimiter => HeaderWidth(line, delimiter));
            if (HeaderWidth(line, best) > 0)
                return best;
        }

        return null;
    }

    /// <summary>0 where the line, so split, is no header.</summary>
    private static int HeaderWidth(string line, char delimiter)
    {
        string[] cells =
        [
            .. line.Split(delimiter).Select(cell => cell.Trim().Trim('"')).Where(cell => cell.Length > 0),
        ];
        bool isHeader =
            cells.Any(NamingHeadings.Contains)
            && (
                cells.Length >= WideHeader
                || cells.Any(cell => ResultHeadings.IsPlainCt(cell) || ResultHeadings.IsCall(cell))
            );
        return isHeader ? cells.Length : 0;
    }
}
