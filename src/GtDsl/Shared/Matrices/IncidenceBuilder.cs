namespace GtDsl;

/// <summary>Collects a matrix row by row.</summary>
internal sealed class IncidenceBuilder
{
    private readonly List<int> _starts = [0];
    private readonly List<int> _entries = [];

    public void Add(int column) => _entries.Add(column);

    /// <summary>Ends a row, sorting it and dropping repeats. Returns a column that was repeated, or null.</summary>
    public int? EndRow()
    {
        int start = _starts[_starts.Count - 1];
        int kept = start;
        int? repeated = null;
        _entries.Sort(start, _entries.Count - start, null);
        for (int at = start; at < _entries.Count; at++)
        {
            if (kept > start && _entries[kept - 1] == _entries[at])
                repeated = _entries[at];
            else
                _entries[kept++] = _entries[at];
        }

        _entries.RemoveRange(kept, _entries.Count - kept);
        _starts.Add(kept);
        return repeated;
    }

    public Incidence Build(int columns) => new(columns, [.. _starts], [.. _entries]);
}
