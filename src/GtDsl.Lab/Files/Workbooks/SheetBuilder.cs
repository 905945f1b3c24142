namespace GtDsl.Lab;

/// <summary>Gathers a sheet's cells, row by row and from the left, within the limits. Lines count from 1 and columns from 0.</summary>
/// <param name="name">The sheet's name.</param>
/// <param name="enoughCells">The cells after which its reader may stop.</param>
/// <param name="check">If given, is shown each row, and none is kept.</param>
internal sealed class SheetBuilder(string name, long enoughCells, Action<Row>? check = null)
{
    private const int MostCells = Limits.FileBytes / 2;
    private const int MostMergedCells = 1_000_000;

    private readonly List<Row> _rows = [];
    private readonly List<string> _cells = [];
    private readonly HashSet<int> _hiddenLines = [];
    private readonly Dictionary<(int Line, int Column), (CellFlaw Flaw, string Shown)> _flaws = [];
    private readonly List<(int Line, int Column, int LastLine, int LastColumn)> _merges = [];
    private int _line;
    private long _cellsHeld;
    private long _charactersHeld;

    public bool HasEnough => _cellsHeld >= enoughCells;

    /// <summary>Whether the cells are only held to the limits, so that what they show does not matter.</summary>
    public bool OnlyCounts => check is not null;

    public void StartRow(int line, bool isHidden)
    {
        if (line <= _line)
            throw new FileContentException(0, $"The sheet {Format.Quote(name)} is damaged: its rows are out of order");

        EndRow();
        _line = line;
        if (isHidden)
            _hiddenLines.Add(line);
    }

    public void Add(int column, string text, CellFlaw? flaw = null)
    {
        text = text.Trim();
        if (text.Length == 0)
            return;
        if (column < _cells.Count)
            throw new FileContentException(_line, "The sheet is damaged: its cells are out of order");

        if (OnlyCounts)
            ResultLimits.CheckWidth(column + 1, _line);

        _cellsHeld += column + 1L - _cells.Count;
        if (_cellsHeld > MostCells)
            throw new FileContentException(0, $"The sheet is past the limit of {Format.Count(MostCells)} cells");

        CountCharacters(text);
        while (_cells.Count < column)
            _cells.Add("");
        _cells.Add(text);
        if (flaw is not null)
            _flaws[(_line, column)] = (flaw.Value, text);
    }

    public void Merge(int line, int column, int lastLine, int lastColumn) =>
        _merges.Add((line, column, lastLine, lastColumn));

    public Sheet Build()
    {
        EndRow();
        MarkMergedCells();

        List<Row> rows = Row.WithoutMargin(_rows);
        int margin = rows.Count == 0 ? 0 : _rows[0].Length - rows[0].Length;
        return new(rows)
        {
            Name = name,
            HiddenLines = _hiddenLines,
            Flaws = _flaws.ToDictionary(cell => (cell.Key.Line, cell.Key.Column - margin), cell => cell.Value),
        };
    }

    /// <summary>A workbook stores a text once, however many cells show it, so its size does not bound theirs.</summary>
    private void CountCharacters(string text)
    {
        _charactersHeld += text.Length;
        if (_charactersHeld > Limits.FileBytes)
        {
            throw new FileContentException(
                0,
                $"The sheet is past the limit of {Format.Count(Limits.FileBytes)} characters"
            );
        }
    }

    private void EndRow()
    {
        Row.Append(_rows, _line, _cells);
        _cells.Clear();
        if (check is null)
            return;

        _rows.ForEach(check);
        _rows.Clear();
        _hiddenLines.Clear();
        _flaws.Clear();
    }

    /// <summary>A covered cell may still hold an old value, which the sheet does not show.</summary>
    private void MarkMergedCells()
    {
        if (_merges.Count == 0 || _rows.Count == 0)
            return;

        Dictionary<int, Row> rowAt = _rows.ToDictionary(row => row.Line);
        int width = _rows.Max(row => row.Length);
        int marked = 0;
        foreach ((int firstLine, int firstColumn, int lastLine, int lastColumn) in _merges)
        {
            string shown = rowAt.TryGetValue(firstLine, out Row first) ? first[firstColumn] : "";
            if (shown.Length == 0)
                continue;

            for (int line = firstLine; line <= Math.Min(lastLine, _rows[^1].Line); line++)
            {
                for (int column = firstColumn; column <= Math.Clamp(lastColumn, firstColumn, width - 1); column++)
                {
                    if (++marked > MostMergedCells)
                    {
                        throw new FileContentException(
                            0,
                            $"The sheet is past the limit of {Format.Count(MostMergedCells)} merged cells"
                        );
                    }

                    if (line == firstLine && column == firstColumn)
                        continue;

                    CountCharacters(shown);
                    _flaws[(line, column)] = (CellFlaw.Merged, shown);
                    if (rowAt.TryGetValue(line, out Row row) && column < row.Length)
                        row.Cells[column] = "";
                }
            }
        }

        // Blanking may have shortened or emptied a row.
        Row[] blanked = [.. _rows];
        _rows.Clear();
        foreach (Row row in blanked)
            Row.Append(_rows, row.Line, [.. row.Cells]);
    }
}
