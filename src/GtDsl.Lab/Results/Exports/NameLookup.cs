namespace GtDsl.Lab;

/// <summary>Finds the pool, or the sample, that a file means. "3", "03", "P3" and "Pool 3" are one pool, where only one fits.</summary>
internal sealed class NameLookup
{
    private const int Several = -1;

    private readonly Dictionary<string, int> _byName = [];
    private readonly Dictionary<(string, long), int> _byNumber = [];
    private readonly string[] _plainPrefixes;

    private NameLookup(bool arePools, int count, Func<int, string> nameOf, int? first)
    {
        ArePools = arePools;
        Count = count;
        NameOf = nameOf;
        _plainPrefixes = arePools ? ["P", "POOL", "TEST", "#"] : ["S", "#"];
        for (int index = 0; index < count; index++)
        {
            string name = first is null ? nameOf(index) : Format.Plain(first.Value + index);
            _byName[Cell.Key(name)] = index;
            if (Numbered(name) is { } number)
                _byNumber[number] = _byNumber.ContainsKey(number) ? Several : index;
        }
    }

    /// <summary>False for samples, as in a file of retests.</summary>
    public bool ArePools { get; }

    public int Count { get; }

    /// <summary>The design's name for each.</summary>
    public Func<int, string> NameOf { get; }

    public string Noun => ArePools ? "pool" : "sample";

    /// <param name="design">The design.</param>
    /// <param name="first">If set, the results ignore the design's names and count its pools from this.</param>
    public static NameLookup OfPools(PoolingDesign design, int? first) =>
        new(arePools: true, design.Tests, design.TestName, first);

    /// <summary>The pools, by their names without their batch's.</summary>
    public static NameLookup OfShortNames(PoolingDesign design) =>
        new(arePools: true, design.Tests, pool => BatchNames.ShortName(design.Matrix, pool), first: null);

    public static NameLookup OfSamples(PoolingDesign design) =>
        new(arePools: false, design.Items, design.ItemName, first: null);

    /// <summary>For a file of samples that no design names.</summary>
    public static NameLookup OfNoSamples() => new(arePools: false, count: 0, _ => "", first: null);

    /// <summary>By the very name, apart from letter case and spaces.</summary>
    public int? FindExactly(string name)
    {
        if (_byName.TryGetValue(Cell.Key(name), out int index))
            return index;
        return _byName.TryGetValue(Cell.Key(Cell.Unprotect(name)), out index) ? index : null;
    }

    public int? Find(string name)
    {
        if (FindExactly(name) is int exact)
            return exact;
        return Numbered(name) is { } number && _byNumber.TryGetValue(number, out int index) && index != Several
            ? index
            : null;
    }

    public bool Has(string name) => name.Length > 0 && Find(name) is not null;

    /// <summary>For a name that is not found: 0 or 1, if the file may be numbering the pools in order from there.</summary>
    public int? LikelyFirstNumber(string name) =>
        Numbered(name) switch
        {
            ("", 0) => 0,
            ("", long number) when number <= Count => 1,
            _ => null,
        };

    private (string, long)? Numbered(string name)
    {
        if (Cell.Numbered(Cell.WithoutPoint(name)) is not var (prefix, number))
            return null;
        string word = Cell.Key(prefix);
        return (_plainPrefixes.Contains(word.TrimEnd(' ', '_', '-', '#')) ? "" : word, number);
    }
}
