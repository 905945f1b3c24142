namespace GtDsl.Lab;

/// <summary>Finds the design's pool that a results file means. "3", "03", "P3" and "Pool 3" are one pool, where only one fits.</summary>
internal sealed class PoolLookup
{
    private const int Several = -1;

    private readonly Dictionary<string, int> _byName = [];
    private readonly Dictionary<(string, long), int> _byNumber = [];
    private readonly int? _firstPool;

    /// <param name="design">The design.</param>
    /// <param name="firstPool">If set, the results ignore the design's names and count its pools from this.</param>
    public PoolLookup(PoolingDesign design, int? firstPool)
    {
        (Design, _firstPool) = (design, firstPool);
        for (int pool = 0; pool < design.Tests; pool++)
        {
            string name = firstPool is int first ? Format.Plain(first + pool) : design.TestName(pool);
            _byName[Cell.Key(name)] = pool;
            if (Numbered(name) is { } number)
                _byNumber[number] = _byNumber.ContainsKey(number) ? Several : pool;
        }
    }

    public PoolingDesign Design { get; }

    /// <summary>Whether the design file put its pools in an order that results can follow.</summary>
    public required bool AreInOrder { get; init; }

    public int? Find(string name) =>
        _byName.TryGetValue(Cell.Key(name), out int pool)
        || _byName.TryGetValue(Cell.Key(Cell.Unprotect(name)), out pool)
            ? pool
        : Numbered(name) is { } number && _byNumber.TryGetValue(number, out pool) && pool != Several ? pool
        : null;

    public FileContentException Unknown(Row row, string name)
    {
        int? start = _firstPool is not null
            ? null
            : Numbered(name) switch
            {
                ("", 0) => 0,
                ("", long number) when number <= Design.Tests => 1,
                _ => null,
            };
        return row.Error(
            (name.Length == 0 ? "The pool's name is blank" : $"The design has no pool {Format.Quote(name)}")
                + $"; its pools are {Spelling.Span(Design.TestName, Design.Tests)}"
                + (start is null ? "" : $". If the results number them in order from {start}, set --first-pool {start}")
        );
    }

    private static (string, long)? Numbered(string name)
    {
        if (Cell.Numbered(Cell.WithoutPoint(name)) is not var (prefix, number))
            return null;
        string word = Cell.Key(prefix);
        return (word.TrimEnd(' ', '_', '-', '#') is "P" or "POOL" or "TEST" or "#" ? "" : word, number);
    }
}
