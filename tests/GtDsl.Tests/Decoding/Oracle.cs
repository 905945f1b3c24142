using GtDsl.Benchmarks;

namespace GtDsl.Tests;

/// <summary>The plain algorithms.</summary>
internal sealed class Oracle(PoolingDesign design)
{
    private readonly Baseline _baseline = new(design);

    /// <summary>The answers, indexed by algorithm.</summary>
    public int[][] Decode(bool[] outcomes)
    {
        _baseline.Decode(outcomes);
        int[] comp = Marked(_baseline.Possible),
            dd = Marked(_baseline.Definite);
        return [comp, dd, Scomp(outcomes, comp, dd)];
    }

    private static int[] Marked(bool[] marks) => [.. Enumerable.Range(0, marks.Length).Where(item => marks[item])];

    /// <summary>Always takes the best (gain, lowest item). An entry whose gain has fallen goes back into the queue.</summary>
    private int[] Scomp(bool[] outcomes, int[] comp, int[] dd)
    {
        bool[] explained = design.Encode(dd);
        List<int> found = [.. dd];
        PriorityQueue<int, long> queue = new(comp.Select(item => (item, Priority(item))));
        while (queue.TryDequeue(out int item, out long priority) && priority < 0)
        {
            if (Priority(item) != priority)
            {
                queue.Enqueue(item, Priority(item));
                continue;
            }

            found.Add(item);
            foreach (int test in design.TestsOf(item))
                explained[test] = true;
        }

        return [.. found.Order()];

        long Priority(int item)
        {
            long gain = 0;
            foreach (int test in design.TestsOf(item))
                gain += outcomes[test] && !explained[test] ? 1 : 0;
            return item - (gain << 32);
        }
    }
}
