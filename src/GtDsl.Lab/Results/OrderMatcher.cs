namespace GtDsl.Lab;

/// <summary>Finds the pools in a file with one result a line and no names, by the design's order.</summary>
internal static class OrderMatcher
{
    public static SortedWells Sort(List<Measurement> lines, NameLookup pools, bool designOrdersPools)
    {
        lines.ForEach(line => Scale.Parse(line));
        if (2 * lines.Where((line, at) => pools.Find(line.Value) == at).Count() > Math.Max(lines.Count, 2))
            throw lines[0].Error("These look like the pools' names, without their results");
        if (!designOrdersPools)
        {
            throw lines[0]
                .Error(
                    "The design file gives its pools no order, so results without names are ambiguous; put each pool's name before its result"
                );
        }

        // Empty lines count only if that is the one way to get a line for each pool.
        bool countsEmptyLines = lines.Count != pools.Count;
        if (countsEmptyLines && lines[^1].Line - lines[0].Line + 1 != pools.Count)
        {
            throw new FileContentException(
                0,
                $"The file has {Format.Count(lines.Count, "result")}, from line {Format.Plain(lines[0].Line)} on, "
                    + $"but the design has {Format.Count(pools.Count, "pool")}; put each pool's name before its result"
            );
        }

        SortedWells sorted = new() { Method = "one a line in the design's order" };
        sorted.Matched.AddRange(lines.Select((line, at) => (countsEmptyLines ? line.Line - lines[0].Line : at, line)));
        IEnumerable<int> empty = Enumerable.Range(0, pools.Count).Except(sorted.Matched.Select(match => match.Index));
        sorted.Matched.AddRange([.. empty.Select(pool => (pool, new Measurement(lines[0].Line + pool, "")))]);
        return sorted;
    }
}
