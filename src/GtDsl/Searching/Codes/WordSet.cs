namespace GtDsl;

/// <summary>Collects a code's words in order, each once.</summary>
internal sealed class WordSet
{
    private readonly HashSet<string> _seen = [];
    private readonly IncidenceBuilder _builder = new();

    public int Count => _seen.Count;

    public void Add(IEnumerable<int> tests)
    {
        int[] word = [.. tests.Order()];
        if (!_seen.Add(string.Join(' ', word)))
            return;

        foreach (int test in word)
            _builder.Add(test);
        _builder.EndRow();
    }

    public Incidence ToMatrix(int tests) => _builder.Build(tests);
}
