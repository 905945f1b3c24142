namespace GtDsl.Lab;

/// <summary>The limits on a table of results, which are checked as it goes by, before any of it is kept.</summary>
internal static class ResultLimits
{
    /// <summary>A plate of 384 with six dyes and all its curves has about 200,000 rows, or a million with melting curves.</summary>
    public const int MostRows = 2_000_000;

    public const int MostColumns = 1_000;

    /// <summary>The most cells, each of the greatest length, with quotes and delimiters.</summary>
    private const int LongestLine = MostColumns * (Limits.CellLength + 3);

    private const int BlockLength = 1 << 15;

    public static void CheckWidth(Row row) => CheckWidth(row.Length, row.Line);

    public static void CheckWidth(int cells, int line)
    {
        if (cells > MostColumns)
        {
            throw new FileContentException(
                line,
                $"A line of results is past the limit of {Format.Count(MostColumns)} cells"
            );
        }
    }

    public static void CheckCount(int rows, int line)
    {
        if (rows > MostRows)
            throw new FileContentException(line, $"The results are past the limit of {Format.Count(MostRows)} rows");
    }

    /// <summary>Goes through a large text a line at a time. A small one is simply read, and checked then.</summary>
    /// <param name="file">The text.</param>
    /// <param name="findDelimiter">Finds the delimiter from the header, if it can.</param>
    public static void CheckText(LabFile file, Func<string, char?> findDelimiter)
    {
        using Stream stream = file.Open();
        if (stream.Length <= LongestLine)
            return;

        using StreamReader text = new(stream);
        char[] block = new char[BlockLength];
        int length = text.ReadBlock(block);
        string start = new string(block, 0, length).Replace("\0", "", StringComparison.Ordinal);
        LineCheck lines = new(findDelimiter(start) ?? DelimitedText.FindDelimiter(start, spacesDelimit: false));
        for (; length > 0; length = text.ReadBlock(block))
        {
            foreach (char c in block.AsSpan(0, length))
                lines.Take(c);
        }

        lines.Take('\n');
    }

    private sealed class LineCheck(char delimiter)
    {
        private readonly char[] _text = new char[LongestLine];
        private int _length;
        private int _line = 1;
        private int _rows;
        private char _last;

        /// <summary>The line on which a quoted cell began that is still open, or 0; and the characters in it so far.</summary>
        private int _openedOn;
        private int _openLength;

        public void Take(char c)
        {
            // UTF-16 without a byte-order mark comes here with a zero beside each letter.
            if (c == '\0')
                return;

            if (c is '\r' or '\n')
            {
                EndLine();
                _line += c == '\n' && _last == '\r' ? 0 : 1;
            }
            else if (_length < _text.Length)
            {
                _text[_length++] = c;
            }
            else
            {
                throw new FileContentException(
                    _line,
                    $"A line of results is past the limit of {Format.Count(MostColumns)} cells of {Format.Count(Limits.CellLength)} characters"
                );
            }

            _last = c;
        }

        private void EndLine()
        {
            ReadOnlySpan<char> line = _text.AsSpan(0, _length);
            _length = 0;
            if (line.ContainsAnyExcept(delimiter, ' '))
                CheckCount(++_rows, _line);

            CheckOpenQuote(line);

            // Only a long line can have too many cells, or too long a one. With an odd quote, its cell goes on in the next.
            if (line.Length > Limits.CellLength && line.Count('"') % 2 == 0)
                CheckCells(line.ToString());
        }

        /// <summary>A stray quotation mark makes one cell of all the lines that follow.</summary>
        private void CheckOpenQuote(ReadOnlySpan<char> line)
        {
            int last = line.LastIndexOf('"');
            if (last >= 0)
            {
                ReadOnlySpan<char> before = line[..last].TrimEnd(' ');
                bool opens = _openedOn == 0 && line.Count('"') % 2 == 1 && (before.IsEmpty || before[^1] == delimiter);
                (_openedOn, _openLength) = (opens ? _line : 0, 0);
            }

            _openLength += _openedOn > 0 ? line.Length - last - 1 : 0;
            if (_openLength > Limits.CellLength)
                throw DelimitedText.UnclosedQuote(_openedOn);
        }

        private void CheckCells(string line)
        {
            List<Row> rows;
            try
            {
                rows = DelimitedText.Parse(line, spacesDelimit: false, delimiter, CancellationToken.None);
            }
            catch (FileContentException error)
            {
                throw new FileContentException(_line, error.Reason, error);
            }

            rows.ForEach(row => CheckWidth(row.Length, _line));
        }
    }
}
