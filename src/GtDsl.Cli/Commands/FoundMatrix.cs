namespace GtDsl.Cli;

/// <summary>A search's result, as <c>gtdsl plan</c> hands it over.</summary>
/// <param name="Result">The matrix and its evidence.</param>
/// <param name="Command">Writes the same matrix to design.csv.</param>
/// <param name="FileName">The file that its attributes name.</param>
/// <param name="WrittenTo">Null where it is only offered.</param>
internal sealed record FoundMatrix(SearchResult Result, string Command, string FileName, string? WrittenTo)
{
    public string Attributes => Result.ToAttributes(FileName);

    /// <summary>Its size, under the names that a seeded design's has. The weights are the largest.</summary>
    public Facts Numbers =>
        [
            ("family", Result.Design.Parameters is { } design ? Flags.Name(design.Family) : "matrix"),
            ("testsPerItem", Result.Design.ByItem.RowWeights().Most),
            ("itemsPerTest", Result.Design.ByItem.ColumnWeights().Max()),
            ("tests", Result.Design.Tests),
        ];

    public Facts FileFacts =>
        [("designFile", WrittenTo), ("fingerprint", Result.Design.Fingerprint), ("origin", Result.Origin)];

    /// <summary>What the search did.</summary>
    public IEnumerable<string> Sentences()
    {
        long planned = Result.Plan.Parameters.Tests;
        if (Result.IsImproved)
            yield return $"Its matrix is {Result.Origin}. The best design without a file takes {Format.Count(planned, "test")}.";
        else if (Result.Design.Items > DesignSearch.MostItems)
            yield return $"No search is made for more than {Format.Count(DesignSearch.MostItems)} samples, so the file has the plan's own matrix.";
        else
            yield return "The search found no matrix with fewer tests, so the file has the plan's own.";

        if (WrittenTo is not null)
            yield return $"Wrote {WrittenTo}: {Result.Design}.";
    }
}
