namespace GtDsl.Lab;

/// <summary>Puts what was understood of a results file into sentences, for the user to check before the calls.</summary>
internal sealed class ResultsText(ResultsReader reader, NameLookup names, ResultsOptions options)
{
    private const int MostListed = 10;

    /// <summary>The cycles past the cutoff within which a Ct is a near miss: a fourfold dilution.</summary>
    private const double NearCycles = 2;

    /// <summary>Some instruments write the run's last cycle for a well that did not amplify.</summary>
    private static readonly double[] LastCycles = [40, 45, 50];

    private Export Export => reader.Export;

    private Targets Targets => reader.Targets;

    /// <summary>The wells that are neither pools nor controls, leaving out those of which the file says nothing at all.</summary>
    public string[] SkippedWells { get; } =
    [
        .. reader
            .Sorted.Others.Where(well => well.Name.Length > 0 || well.Value.Length > 0)
            .Select(well => well.Label)
            .Distinct(),
    ];

    /// <summary>" for 'N1' in the run 'Monday'", or as much of that as was chosen.</summary>
    public string ForWhat =>
        (Targets.Read.Length == 0 ? "" : $" for {Format.Some(Targets.Read)}")
        + (Export.UnreadRuns.Length == 0 ? "" : $" in the run {Format.Some(RunsRead)}");

    private string[] RunsRead => [.. reader.Wells.Select(well => well.Run).OfType<string>().Distinct()];

    /// <param name="title">"Results" or "Retests".</param>
    /// <param name="results">The final results, blanks included.</param>
    public IEnumerable<Sentence> Notes(string title, IReadOnlyList<PoolResult?> results)
    {
        if (Source() is { Length: > 0 } source)
            yield return $"{title} read: {source}.";

        int positive = results.Count(result => result == PoolResult.Positive);
        int negative = results.Count(result => result == PoolResult.Negative);
        string column =
            Export.ResultHeading.Length == 0 || Export.IsGrid
                ? ""
                : $", from the column {Format.Quote(Export.ResultHeading)}";
        yield return $"{title}: {Format.Count(positive)} positive and {Format.Count(negative)} negative {names.Noun}s, {reader.Sorted.Method}{column}{reader.Scale.Rule}.";

        foreach (IGrouping<string, int> voided in reader.Voided.GroupBy(each => each.Reason, each => each.Index))
            yield return $"No result, since {voided.Key}, for {Count(voided)}.";
        if (reader.Disputed.Count > 0)
            yield return $"Wells disagree, and were combined by the rule '{Spelling.Of(options.Replicates!)}', for {Count(reader.Disputed)}.";
        if (reader.Controls.Count > 0 || Export.Kind is not null)
            yield return $"Controls: {(reader.Controls.Count == 0 ? "none found" : List([.. reader.Controls.Select(Describe)]))}.";
        if (SkippedWells.Length > 0)
            yield return $"Skipped, as neither {names.Noun}s nor controls, {Format.Count(SkippedWells.Length, "well")}: {List(SkippedWells)}.";
    }

    /// <summary>What may have been misunderstood.</summary>
    public IEnumerable<Sentence> Warnings()
    {
        foreach (Sentence warning in reader.Sorted.Warnings)
            yield return warning;
        foreach (Sentence warning in UncheckedControls())
            yield return warning;
        if (NearMisses() is { Length: > 0 } near)
            yield return $"Negative, but just past the cutoff: {List(near)}. A weak positive sample may be diluted so far.";
        if (!names.ArePools && Export.UnreadRuns.Length > 0)
            yield return $"The retests in the run {Format.Some(Export.UnreadRuns)} were not read.";
        if (reader.SkippedPositives.Count > 0)
            yield return $"Skipped, but positive: {Labels(reader.SkippedPositives)}. Check that none of these is a {names.Noun}.";
        if (reader.Overruled.Count > 0)
            yield return $"The column {Format.Quote(Export.ResultHeading)} was read, but the file's own call says otherwise for {Labels(reader.Overruled)}.";

        Measurement[] wells = [.. reader.Sorted.Matched.Select(match => match.Well)];
        if (wells.Where(well => well.IsHidden).ToArray() is { Length: > 0 } hidden)
            yield return $"Hidden rows were read like the others: {Labels(hidden)}.";

        string? control = Export.UncheckedControl
            ?? Array.Find(wells, well => Cell.Is(well.Role, "IPC") && !Targets.IsRead(well))?.Target;
        if (Targets.Control is null && control is not null)
            yield return $"The internal control {Format.Quote(control)} was not checked; name it with {ResultsOption.ControlTarget}.";
    }

    /// <summary>"2 pools: 'P2', 'P7'".</summary>
    public string Count(IEnumerable<int> indices)
    {
        string[] some = [.. indices.Distinct().Order().Select(names.NameOf)];
        return $"{Format.Count(some.Length, names.Noun)}: {Format.Some(some)}";
    }

    private static string List(string[] texts) => Format.FirstFew(texts, MostListed);

    private static string Labels(IEnumerable<Measurement> wells) =>
        List([.. wells.Select(well => well.Label).Distinct()]);

    private static string Describe(ControlWell control) =>
        control.Passed switch
        {
            true => $"{control.Label} passed",
            false => $"{control.Label} FAILED",
            null => $"{control.Label} not checked",
        };

    private string[] NearMisses() =>
        [
            .. reader
                .Wells.Where(well =>
                    well.Result == PoolResult.Negative && well.Ct is double ct && !LastCycles.Contains(ct)
                )
                .Where(well => well.Ct >= options.CtCutoff && well.Ct <= options.CtCutoff + NearCycles)
                .Select(well => $"{Format.Quote(well.Name)} at Ct {Format.Exact(well.Ct!.Value)}"),
        ];

    private IEnumerable<Sentence> UncheckedControls()
    {
        if (options.Controls == ControlPolicy.Ignore)
            yield break;

        ControlWell[] unjudged = [.. reader.Controls.Where(control => control is { Passed: null, Shows: not null })];
        if (unjudged.Length > 0)
            yield return $"CONTROL NOT CHECKED, so it has not passed: {List([.. unjudged.Select(control => $"{control.Label} is {control.Shows}")])}.";
        if (unjudged.Any(control => control.Kind == ControlKind.Other))
            yield return $"To have a control checked, name it in {ReadOption.NegativeControls} or {ReadOption.PositiveControls}.";

        HashSet<string> found = [.. reader.Controls.Select(control => Cell.Key(control.Name))];
        string[] lacking = [.. new ControlNames(options).Own.Where(name => !found.Contains(Cell.Key(name)))];
        if (lacking.Length > 0)
            yield return $"CONTROL NOT FOUND among the {names.Noun}s' wells, so it has not passed: {Format.Some(lacking)}.";
    }

    private string Source()
    {
        string?[] parts =
        [
            Export.Kind,
            Export.SheetName is null ? null : $"sheet {Format.Quote(Export.SheetName)}",
            Export.UnreadRuns.Length == 0 && RunsRead.Length <= 1 ? null : $"run {Format.Some(RunsRead)}",
            Targets.Read.Length == 0 ? null : $"target {Format.Some(Targets.Read)}",
            Targets.Control is null ? null : $"internal control {Format.Quote(Targets.Control)}",
            Targets.Unread.Length == 0 ? null : $"not read: {Format.Some(Targets.Unread)}",
        ];
        return string.Join("; ", parts.OfType<string>());
    }
}
