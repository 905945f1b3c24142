using System.Text;

namespace GtDsl;

/// <summary>Splits CSV and its relatives into rows, whatever the delimiter and line ending.</summary>
internal sealed class DelimitedText
{
    private const char NoDelimiter = '\n';
    private const int LinesSampled = 200;

    private readonly string _text;
    private readonly char _delimiter;
    private int _at;
    private int _line = 1;

    private DelimitedText(string text, char delimiter) => (_text, _delimiter) = (text, delimiter);

    private bool AtLineEnd => _at == _text.Length || _text[_at] is '\r' or '\n';

    public static List<Row> Parse(string text, bool spacesDelimit, CancellationToken cancellationToken) =>
        Parse(text, spacesDelimit, delimiter: null, cancellationToken);

    /// <param name="text">The file.</param>
    /// <param name="spacesDelimit">Whether spaces separate cells in a file with no other delimiter.</param>
    /// <param name="delimiter">The delimiter, where the caller knows it from the file's header.</param>
    /// <param name="cancellationToken">Checked at each line.</param>
    public static List<Row> Parse(string text, bool spacesDelimit, char? delimiter, CancellationToken cancellationToken)
    {
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.IndexOf('\0') >= 0)
        {
            throw new FileContentException(
                0,
                "The file is not text, or is UTF-16 without a byte-order mark; save it as CSV in UTF-8"
            );
        }

        // Excel's way of naming the delimiter: a first line of "sep=;".
        bool declared =
            text.Length > 5 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text[5] is '\r' or '\n';
        DelimitedText reader = new(text, declared ? text[4] : delimiter ?? FindDelimiter(text, spacesDelimit))
        {
            _at = declared ? 5 : 0,
        };
        return Row.WithoutMargin(reader.ReadRows(cancellationToken));
    }

    /// <summary>The first of tab, semicolon, bar and comma that most lines have. Commas come last since they may be decimal.</summary>
    public static char FindDelimiter(string text, bool spacesDelimit)
    {
        const string Candidates = "\t;|,";
        int[] linesWith = new int[Candidates.Length];
        int lines = 0;
        int seen = 0;
        bool quoted = false;
        bool blank = true;
        for (int at = 0; at <= text.Length && lines < LinesSampled; at++)
        {
            char c = at < text.Length ? text[at] : '\n';
            if (c is '\r' or '\n')
            {
                for (int candidate = 0; candidate < linesWith.Length && !blank; candidate++)
                    linesWith[candidate] += (seen >> candidate) & 1;
                lines += blank ? 0 : 1;
                seen = 0;
                quoted = false;
                blank = true;
                continue;
            }

            quoted ^= c == '"';
            blank &= char.IsWhiteSpace(c);
            if (!quoted && Candidates.IndexOf(c) is >= 0 and int found)
                seen |= 1 << found;
        }

        // A tab may be stray space beside the real delimiter, which then is on at least as many lines.
        if (linesWith[0] > 0 && IsStray(text, text.IndexOf('\t')))
            linesWith[0] = linesWith.Skip(1).Any(count => count >= linesWith[0]) ? 0 : linesWith[0];
        int winner = Array.FindIndex(linesWith, count => count > 0 && 2 * count >= lines);
        return winner >= 0 ? Candidates[winner]
            : spacesDelimit ? ' '
            : NoDelimiter;
    }

    public static FileContentException UnclosedQuote(int line) =>
        new(line, $"A quotation mark is not closed within {Format.Count(Limits.CellLength)} characters");

    private static bool IsStray(string text, int tab) =>
        tab + 1 == text.Length
        || text[tab + 1] is ',' or ';' or '\r' or '\n'
        || (tab > 0 && text[tab - 1] is ',' or ';');

    private static bool IsPadding(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    private List<Row> ReadRows(CancellationToken cancellationToken)
    {
        List<Row> rows = [];
        List<string> cells = [];
        while (_at < _text.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int line = _line;
            cells.Clear();
            while (!AtLineEnd)
            {
                cells.Add(ReadCell());
                _at += AtLineEnd ? 0 : 1;
            }

            Row.Append(rows, line, cells);
            SkipLineEnd();
        }

        return rows;
    }

    private string ReadCell()
    {
        SkipPadding(evenDelimiters: _delimiter == ' ');
        if (!AtLineEnd && _text[_at] == '"')
            return ReadQuotedCell();

        int start = _at;
        while (!AtLineEnd && !IsDelimiter(_text[_at]))
            _at++;
        int end = _at;
        while (end > start && IsPadding(_text[end - 1]))
            end--;
        if (end - start > Limits.CellLength)
        {
            throw new FileContentException(
                _line,
                $"A cell is past the limit of {Format.Count(Limits.CellLength)} characters"
            );
        }

        return end - start == 1 && _text[start] is '0' or '1'
            ? (_text[start] == '0' ? "0" : "1")
            : _text.Substring(start, end - start);
    }

    private string ReadQuotedCell()
    {
        StringBuilder cell = new();
        int line = _line;
        _at++;
        while (true)
        {
            if (_at == _text.Length || cell.Length > Limits.CellLength)
                throw UnclosedQuote(line);

            if (AtLineEnd)
            {
                SkipLineEnd();
                cell.Append('\n');
                continue;
            }

            char c = _text[_at++];
            if (c == '"' && (AtLineEnd || _text[_at] != '"'))
                break;
            cell.Append(c);
            _at += c == '"' ? 1 : 0;
        }

        SkipPadding(evenDelimiters: false);
        return AtLineEnd || IsDelimiter(_text[_at])
            ? cell.ToString().Trim()
            : throw new FileContentException(
                _line,
                $"Text follows the closing quotation mark of {Format.Quote(cell.ToString())}"
            );
    }

    private bool IsDelimiter(char c) => c == _delimiter || (_delimiter == ' ' && c == '\t');

    private void SkipPadding(bool evenDelimiters)
    {
        while (!AtLineEnd && IsPadding(_text[_at]) && (evenDelimiters || !IsDelimiter(_text[_at])))
            _at++;
    }

    private void SkipLineEnd()
    {
        if (_at < _text.Length && _text[_at++] == '\r' && _at < _text.Length && _text[_at] == '\n')
            _at++;
        _line++;
    }
}
