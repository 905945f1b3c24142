namespace GtDsl;

/// <summary>A matrix with the names that its file gave. Null names stand for 1, 2, 3 and so on.</summary>
internal sealed record NamedMatrix(Incidence TestsOf, string[]? ItemNames = null, string[]? TestNames = null)
{
    public IEnumerable<string> GivenNames => (ItemNames ?? []).Concat(TestNames ?? []);

    public string ItemName(int item) => ItemNames?[item] ?? Format.Plain(item + 1);

    public string TestName(int test) => TestNames?[test] ?? Format.Plain(test + 1);
}
