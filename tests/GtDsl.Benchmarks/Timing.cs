using System.Diagnostics;

namespace GtDsl.Benchmarks;

/// <summary>Times rivals in short turns. On a shared machine the speed drifts for seconds at a time, and this lets it drift for all alike.</summary>
internal static class Timing
{
    /// <summary>For each action, the microseconds of a call in each turn.</summary>
    public static List<double>[] Turns(TimeSpan total, params Action[] actions)
    {
        List<double>[] times = [.. actions.Select(_ => new List<double>())];
        for (long started = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(started) < total || times[0].Count < 7; )
        {
            foreach ((Action action, List<double> turns) in actions.Zip(times))
            {
                // Untimed first, to refill the cache after the others' turns, unless one call is long enough to do that itself.
                if (turns.Count == 0 || turns[^1] < 100_000)
                    action();
                int calls = 0;
                Stopwatch watch = Stopwatch.StartNew();
                for (; watch.ElapsedMilliseconds < 2; calls++)
                    action();
                turns.Add(watch.Elapsed.TotalMicroseconds / Math.Max(calls, 1));
            }
        }

        return times;
    }

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    /// <summary>The median, over turns, of one time over another.</summary>
    public static double Ratio(List<double> slower, List<double> faster) => Median(slower.Zip(faster, (a, b) => a / b));
}
