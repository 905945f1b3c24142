using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>What a custom decoder that returns COMP's items adds to a trial on one sublinear matrix.</summary>
internal static class CustomDecoderTime
{
    private const int Trials = 4_096;

    public static void Run()
    {
        ExperimentPoint point = ExperimentPoint.ThisMatrix(Sublinear.DD, Prior.Exactly(100));
        Experiment without = new([point]) { Trials = Trials };
        Experiment with = new([point]) { Trials = Trials, CustomDecoders = [CustomDecoder.Of<Possible>()] };
        List<double>[] times = Turns(
            TimeSpan.FromSeconds(3),
            () => without.Run(new() { Threads = 1 }),
            () => with.Run(new() { Threads = 1 })
        );
        Console.WriteLine(
            $"A trial takes {Median(times[0]) / Trials:G3} µs, and {Median(times[1]) / Trials:G3} µs with a custom decoder"
        );
    }

    private sealed class Possible : ICustomDecoder
    {
        public void Decode(Observation seen, ICollection<int> found)
        {
            foreach (int item in seen.Possible)
                found.Add(item);
        }
    }
}
