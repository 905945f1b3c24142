using GtDsl;

// This lab's own export: a header, then "pool,result" on each line. The gtdsl tool reads the many other forms.
string path = args.Length > 0 ? args[0] : Path.Combine(AppContext.BaseDirectory, "results.csv");
PoolingDesign design = Plate.Design;
Dictionary<string, int> poolNamed = Enumerable.Range(0, Plate.Tests).ToDictionary(design.TestName);

// A pool that the file leaves out stays NoResult, and so clears nobody.
PoolResult[] results = new PoolResult[Plate.Tests];
foreach (string line in File.ReadLines(path).Skip(1))
{
    if (line.Split(',') is not [string name, "positive" or "negative"] cells || !poolNamed.Remove(name, out int pool))
    {
        Console.Error.WriteLine($"Expected a pool not seen before, then positive or negative: {line}");
        return 1;
    }

    results[pool] = cells[1] == "positive" ? PoolResult.Positive : PoolResult.Negative;
}

Classification calls = design.Classify(results);
Console.WriteLine(design);
Console.WriteLine($"Positive: {List(calls.Positive, design.ItemName)}");
Console.WriteLine($"Retest: {List(calls.Unresolved, design.ItemName)}");
Console.WriteLine($"Unexplained pools: {List(calls.UnexplainedPools, design.TestName)}");
Console.WriteLine($"Pools without a result: {List(calls.PoolsWithoutResult, design.TestName)}");
return 0;

static string List(IReadOnlyList<int> indices, Func<int, string> name) =>
    indices.Count == 0 ? "none" : string.Join(", ", indices.Select(name));

[MatrixDesign("pools.csv")]
internal static partial class Plate;
