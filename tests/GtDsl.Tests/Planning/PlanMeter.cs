using GtDsl.Benchmarks;

namespace GtDsl.Tests;

/// <summary>
/// Measures one matrix a trial at a time, with the plain algorithms and its own random numbers. It shares no code with the
/// predictor.
/// </summary>
internal sealed class PlanMeter(PoolingDesign design)
{
    /// <summary>The plain search for the smallest explanation is exponential. Past this, the decoder that CP-SAT has checked stands in.</summary>
    private const int MostPlainCandidates = 16;

    private readonly int[][] _testsOf =
    [
        .. Enumerable.Range(0, design.Items).Select(item => design.TestsOf(item).ToArray()),
    ];
    private readonly int[][] _itemsIn =
    [
        .. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray()),
    ];
    private readonly Random _random = new(20_260_101);

    /// <summary>A measured share, and its standard error.</summary>
    public readonly record struct Measured(double Value, double StandardError);

    /// <summary>
    /// Belief propagation has no one right answer, so unless this is set the decoder that a user would get is measured. The plain one
    /// is slower, and takes one sensitivity.
    /// </summary>
    public bool UsesPlainBeliefs { get; init; }

    public Measured Run(Prior prior, Algorithm decoder, Measure measure, int trials, Noise noise = null) =>
        Run(prior, decoder, trials, noise)[measure];

    public Dictionary<Measure, Measured> Run(Prior prior, Algorithm decoder, int trials, Noise noise)
    {
        double prevalence = prior.Prevalence ?? (double)prior.Defectives / design.Items;
        Func<bool[], IList<int>> decode =
            decoder == Algorithm.BeliefPropagation ? Beliefs(prevalence, noise) : positive => Decode(decoder, positive);
        return Count(prior, trials, defectives => decode(Read(DrawLoads(defectives, noise), noise)));
    }

    /// <summary>Tests alone each item that is in no negative pool, and believes that test.</summary>
    public (Dictionary<Measure, Measured> Errors, double Tests) RunTwoStages(Prior prior, int trials, Noise noise)
    {
        double retests = 0;
        Dictionary<Measure, Measured> errors = Count(prior, trials, defectives =>
        {
            Dictionary<int, double> loads = DrawLoads(defectives, noise);
            List<int> retested = Decode(Algorithm.Comp, Read(loads, noise));
            retests += retested.Count;
            return retested.FindAll(item => ReadsPositive(loads.GetValueOrDefault(item), poolSize: 1, noise));
        });
        return (errors, design.Tests + (retests / trials));
    }

    private static Measured Share(IEnumerable<(int Errors, int Chances)> counts)
    {
        double chances = counts.Sum(count => count.Chances);
        double share = counts.Sum(count => count.Errors) / chances;
        return new(
            share,
            Math.Sqrt(counts.Sum(count => Math.Pow(count.Errors - (share * count.Chances), 2))) / chances
        );
    }

    private Dictionary<Measure, Measured> Count(Prior prior, int trials, Func<HashSet<int>, IList<int>> answer)
    {
        List<(int Defectives, int Missed, int Named)> runs = [];
        for (int trial = 0; trial < trials; trial++)
        {
            HashSet<int> defectives = Draw(prior);
            IList<int> found = answer(defectives);
            int right = found.Count(defectives.Contains);
            runs.Add((defectives.Count, defectives.Count - right, found.Count - right));
        }

        return new()
        {
            [Measure.WrongRuns] = Share(runs.Select(run => (Math.Sign(run.Missed + run.Named), 1))),
            [Measure.Missed] = Share(runs.Select(run => (run.Missed, run.Defectives))),
            [Measure.Named] = Share(runs.Select(run => (run.Named, run.Defectives))),
        };
    }

    private Func<bool[], IList<int>> Beliefs(double prevalence, Noise noise)
    {
        if (!UsesPlainBeliefs)
        {
            BeliefDecoder ours = design.CreateBeliefDecoder(new() { Noise = noise, Prevalence = prevalence });
            return positive => ours.Decode(positive);
        }

        double sensitivity = noise.SensitivityAt(_itemsIn.Max(pool => pool.Length));
        BeliefBaseline plain = new(design, prevalence, sensitivity, noise.Specificity);
        return positive =>
        {
            plain.Decode(positive);
            return plain.Likely();
        };
    }

    private HashSet<int> Draw(Prior prior)
    {
        HashSet<int> defectives = [];
        if (prior.Prevalence is double prevalence)
        {
            int Gap() => (int)Math.Min(design.Items, Math.Log(1 - _random.NextDouble()) / Math.Log(1 - prevalence));
            for (int item = Gap(); item < design.Items; item += 1 + Gap())
                defectives.Add(item);
        }

        while (defectives.Count < prior.Defectives)
            defectives.Add(_random.Next(design.Items));
        return defectives;
    }

    /// <summary>The copies that each defective puts into a well of its own: three at the detection limit.</summary>
    private Dictionary<int, double> DrawLoads(HashSet<int> defectives, Noise noise) =>
        defectives.ToDictionary(
            item => item,
            _ => noise?.Cts is { } cts ? 3 * Math.Pow(2, cts.DetectionLimit - DrawCt(cts)) : 1
        );

    private double DrawCt(CtAssay cts)
    {
        double radius = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble()));
        double ct = cts.MeanCt + (cts.CtSpread * radius * Math.Cos(2 * Math.PI * _random.NextDouble()));
        return ct is >= 12 and <= 40 ? ct : DrawCt(cts);
    }

    private bool[] Read(Dictionary<int, double> loads, Noise noise)
    {
        double[] inPool = new double[design.Tests];
        foreach ((int item, double load) in loads)
        {
            foreach (int test in _testsOf[item])
                inPool[test] += load;
        }

        return [.. inPool.Select((load, test) => ReadsPositive(load, _itemsIn[test].Length, noise))];
    }

    private bool ReadsPositive(double load, int poolSize, Noise noise)
    {
        if (noise is null)
            return load > 0;
        if (noise.Cts is null)
            return _random.NextDouble() < (load > 0 ? noise.SensitivityAt(poolSize) : 1 - noise.Specificity);

        bool isStray = _random.NextDouble() >= noise.Specificity;
        bool hasCopy = _random.NextDouble() >= Math.Exp(-load / poolSize);
        return isStray || (hasCopy && _random.NextDouble() < noise.Sensitivity);
    }

    private List<int> Decode(Algorithm decoder, bool[] positive)
    {
        List<int> possible = [];
        int[] load = new int[design.Tests];
        for (int item = 0; item < _testsOf.Length; item++)
        {
            if (!AllPositive(_testsOf[item], positive))
                continue;
            possible.Add(item);
            foreach (int test in _testsOf[item])
                load[test]++;
        }

        if (decoder == Algorithm.Comp)
            return possible;
        List<int> definite = possible.FindAll(item => Array.Exists(_testsOf[item], test => load[test] == 1));
        if (decoder == Algorithm.DD || definite.Count == possible.Count)
            return definite;

        foreach (int test in definite.SelectMany(item => _testsOf[item]))
            load[test] = 0;
        int[] unexplained = [.. Enumerable.Range(0, load.Length).Where(test => load[test] > 0)];
        int[] candidates = [.. possible.Where(item => Array.Exists(_testsOf[item], test => load[test] > 0))];
        return decoder switch
        {
            Algorithm.Scomp => [.. definite, .. Greedy(unexplained, candidates)],
            Algorithm.Smallest when candidates.Length > MostPlainCandidates =>
            [
                .. design.CreateDecoder(decoder).Decode(positive),
            ],
            Algorithm.Smallest => [.. definite, .. Smallest(unexplained, candidates)],
            _ => throw new ArgumentOutOfRangeException(nameof(decoder)),
        };
    }

    private static bool AllPositive(int[] tests, bool[] positive)
    {
        foreach (int test in tests)
        {
            if (!positive[test])
                return false;
        }

        return true;
    }

    private IEnumerable<int> Greedy(int[] unexplained, int[] candidates)
    {
        HashSet<int> left = [.. unexplained];
        while (left.Count > 0)
        {
            int best = candidates.MaxBy(item => _testsOf[item].Count(left.Contains));
            left.ExceptWith(_testsOf[best]);
            yield return best;
        }
    }

    /// <summary>Looks for ever smaller covers than the greedy one.</summary>
    private List<int> Smallest(int[] unexplained, int[] candidates)
    {
        HashSet<int> allowed = [.. candidates];
        Dictionary<int, int[]> choices = unexplained.ToDictionary(
            test => test,
            test => Array.FindAll(_itemsIn[test], allowed.Contains)
        );

        List<int> Cover(HashSet<int> left, int most)
        {
            if (left.Count == 0)
                return [];

            // A test needs at least the share of an item that its best candidate would spend on it.
            double needed = left.Sum(test => 1.0 / choices[test].Max(item => _testsOf[item].Count(left.Contains)));
            if (needed > most + 1e-9)
                return null;
            foreach (int item in choices[left.MinBy(test => choices[test].Length)])
            {
                if (Cover([.. left.Except(_testsOf[item])], most - 1) is { } rest)
                    return [item, .. rest];
            }

            return null;
        }

        List<int> best = [.. Greedy(unexplained, candidates)];
        while (best.Count > 1 && Cover([.. unexplained], best.Count - 1) is { } smaller)
            best = smaller;
        return best;
    }
}
