namespace GtDsl;

/// <summary>A matrix with the names that its file gave. Null names stand for 1, 2, 3 and so on.</summary>
internal sealed record NamedMatrix(Incidence TestsOf, string[]? ItemNames = null, string[]? TestNames = null)
{
    /// <summary>Where each sample stands; null where nobody said.</summary>
    public Place[]? ItemPlaces { get; init; }

    /// <summary>Where each pool stands; null where nobody said.</summary>
    public Place[]? TestPlaces { get; init; }

    /// <summary>Each sample's chance of being positive before any test, where a list gave one.</summary>
    public double?[]? Priors { get; init; }

    public BatchFacts Batch { get; init; } = BatchFacts.None;

    public IEnumerable<string> GivenNames => (ItemNames ?? []).Concat(TestNames ?? []);

    public string ItemName(int item) => ItemNames?[item] ?? Format.Plain(item + 1);

    public string TestName(int test) => TestNames?[test] ?? Format.Plain(test + 1);
}
