namespace GtDsl;

/// <summary>Items and pools as a result prints them.</summary>
internal static class IndexText
{
    /// <summary>The most that are shown of a list.</summary>
    private const int MostShown = 20;

    /// <summary>As in "[3, 141]". A long list is cut short, and says how many more it has.</summary>
    public static string Of(IReadOnlyList<int> indices) => Of(indices, index => Format.Plain(index));

    public static string Of(IReadOnlyList<int> indices, Func<int, string> show)
    {
        string shown = string.Join(", ", indices.Take(MostShown).Select(show));
        return indices.Count > MostShown
            ? $"[{shown} and {Format.Count(indices.Count - MostShown)} more]"
            : $"[{shown}]";
    }
}
