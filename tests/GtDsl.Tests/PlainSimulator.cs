namespace GtDsl.Tests;

/// <summary>Measures a matrix with the plain algorithms. It shares no code with the predictor or the decoders.</summary>
internal sealed class PlainSimulator(PoolingDesign design)
{
    private readonly int[][] _testsOf = [.. Enumerable.Range(0, design.Items).Select(i => design.TestsOf(i).ToArray())];
    private readonly int[][] _itemsIn = [.. Enumerable.Range(0, design.Tests).Select(t => design.ItemsIn(t).ToArray())];

    /// <summary>Each decoder's rate of exact recovery, ties broken at random, and the errors for each defective.</summary>
    public sealed record Rates(double Comp, double DD, double Smallest, double CompNames, double DDMisses);

    public Rates Run(Prior prior, int trials, bool findSmallest = true)
    {
        Random random = new(20_220_110);
        double comp = 0;
        double dd = 0;
        double smallest = 0;
        double named = 0;
        double missed = 0;
        double drawn = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            HashSet<int> defectives = Draw(prior, random);
            HashSet<int> positive = [.. defectives.SelectMany(item => _testsOf[item])];
            int[] possible = Possible(positive);
            Dictionary<int, int> load = possible
                .SelectMany(item => _testsOf[item])
                .CountBy(test => test)
                .ToDictionary();
            int[] definite = [.. possible.Where(item => _testsOf[item].Any(test => load[test] == 1))];
            int left = defectives.Count - definite.Length;
            comp += possible.Length == defectives.Count ? 1 : 0;
            dd += left == 0 ? 1 : 0;
            named += possible.Length - defectives.Count;
            missed += left;
            drawn += defectives.Count;

            int[] unexplained = [.. positive.Except(definite.SelectMany(item => _testsOf[item]))];
            if (findSmallest && (left == 0 || Covers(unexplained, possible, left - 1) == 0))
                smallest += 1.0 / Covers(unexplained, possible, left);
        }

        return new(comp / trials, dd / trials, smallest / trials, named / drawn, missed / drawn);
    }

    private HashSet<int> Draw(Prior prior, Random random)
    {
        if (prior.Prevalence is double prevalence)
            return [.. Enumerable.Range(0, design.Items).Where(_ => random.NextDouble() < prevalence)];

        HashSet<int> defectives = [];
        while (defectives.Count < prior.Defectives)
            defectives.Add(random.Next(design.Items));
        return defectives;
    }

    private int[] Possible(HashSet<int> positive)
    {
        int[] hits = new int[design.Items];
        List<int> possible = [];
        foreach (int test in positive)
        {
            foreach (int item in _itemsIn[test])
            {
                if (++hits[item] == _testsOf[item].Length)
                    possible.Add(item);
            }
        }

        return [.. possible];
    }

    /// <summary>Counts the sets of at most so many candidates that cover the tests, given that no smaller set does.</summary>
    private int Covers(int[] tests, int[] candidates, int most)
    {
        if (tests.Length == 0)
            return 1;
        if (candidates.Length == 0 || tests.Length > most * candidates.Max(item => _testsOf[item].Length))
            return 0;

        int[] branches = tests
            .Select(test => candidates.Where(item => _testsOf[item].Contains(test)).ToArray())
            .MinBy(items => items.Length);
        int count = 0;
        foreach (int item in branches)
        {
            candidates = [.. candidates.Where(other => other != item)];
            count += Covers([.. tests.Except(_testsOf[item])], candidates, most - 1);
        }

        return count;
    }
}
