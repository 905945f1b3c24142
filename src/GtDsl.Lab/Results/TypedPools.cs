namespace GtDsl.Lab;

/// <summary>Finds the pools in a list that a person typed: each by its name, with or without its batch's, or by its well.</summary>
internal sealed class TypedPools(PoolingDesign design)
{
    private const string None = "none";

    /// <summary>From the surest to the least sure, since a name may have a space or even a comma.</summary>
    private static readonly char[][] Separators =
    [
        ['\n', '\r'],
        [',', ';', '\t'],
        [' '],
    ];

    private readonly NameLookup _names = NameLookup.OfPools(design, first: null);
    private readonly NameLookup _shortNames = NameLookup.OfShortNames(design);
    private readonly DesignWells _wells = new(design);

    public HashSet<int> Find(string list)
    {
        if (Cell.Is(list.Trim(), None) && _shortNames.FindExactly(None) is null)
            return [];

        // An empty list is more often a slip than a finding, and would clear every sample.
        HashSet<int> pools = [.. Find(list.Trim(), depth: 0)];
        return pools.Count > 0
            ? pools
            : throw new OptionException($"The list of positive pools is empty; if no pool is positive, write '{None}'");
    }

    private IEnumerable<int> Find(string text, int depth)
    {
        if (depth > 0 && FindOne(text) is int pool)
            return [pool];
        if (text is ['"', .. string quoted, '"'] && !quoted.Contains('"'))
            return Find(quoted.Trim(), Math.Max(depth, 1));
        if (depth == Separators.Length)
        {
            throw new OptionException(
                $"The design has no pool {Format.Quote(text)}; its pools are {Spelling.Span(design.TestName, design.Tests)}"
            );
        }

        return text.Split(Separators[depth], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(part => Find(part, depth + 1));
    }

    /// <summary>A comma is part of a name only in the very name: "1,0" is two pools, and not the number 1.</summary>
    private int? FindOne(string text) =>
        text.Contains(',')
            ? _names.FindExactly(text) ?? _shortNames.FindExactly(text)
            : _names.Find(text) ?? _shortNames.Find(text) ?? InWell(text);

    private int? InWell(string text) =>
        WellName.Parse(text) is { } well && !_wells.HasSeveralPoolPlates
            ? Enumerable
                .Range(0, design.Tests)
                .Cast<int?>()
                .FirstOrDefault(pool => _wells.Pool(pool!.Value).Well == well)
            : null;
}
