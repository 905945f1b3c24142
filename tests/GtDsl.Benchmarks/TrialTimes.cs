using static GtDsl.Benchmarks.Timing;

namespace GtDsl.Benchmarks;

/// <summary>The time of a trial on one thread, in turn with another build's if one is given. Both must then count alike.</summary>
internal static class TrialTimes
{
    internal const double Sensitivity = 0.95;
    internal const double Specificity = 0.99;

    private static readonly Noise Assay = new(Sensitivity, Specificity);
    private static readonly DesignParameters Plate = DesignParameters.DoublyRegular(384, 6, 48);
    private static readonly DesignParameters Sublinear = DesignParameters.DoublyRegular(10_000, 13, 69);

    private static readonly Dictionary<string, Func<Experiment>> Cases = new()
    {
        ["fresh noisy BP plate"] = () => Noisy(Fresh(Plate, 4), Algorithm.BeliefPropagation, 2_000),
        ["fresh noisy BP sublinear"] = () => Noisy(Fresh(Sublinear, 100), Algorithm.BeliefPropagation, 100),
        ["fresh noisy BP sublinear, declared"] = () => FreshTrials.Experiment,
        ["fresh noisy BP linear"] = () =>
            Noisy(Fresh(DesignParameters.DoublyRegular(10_000, 5, 25), 200), Algorithm.BeliefPropagation, 100),
        ["fresh noisy BP constrained"] = () =>
            Noisy(Fresh(DesignParameters.DoublyRegular(1_000_000, 4, 32), 1_000), Algorithm.BeliefPropagation, 12),
        ["matrix noisy DD sublinear"] = () => Noisy(OneMatrix(), Algorithm.DD, 2_000),
        ["matrix noisy BP sublinear"] = () => Noisy(OneMatrix(), Algorithm.BeliefPropagation, 500),
        ["matrix noisy BP sublinear, declared"] = () => MatrixTrials.Experiment,
        ["matrix DD sublinear"] = () => new([OneMatrix()]) { Trials = 10_240 },
        ["fresh DD plate"] = () => new([Fresh(Plate, 4)]) { Trials = 100_000 },
        ["fresh DD sublinear"] = () => new([Fresh(Sublinear, 100)]) { Trials = 10_000 },
    };

    public static void Run(RunChoices choices)
    {
        foreach (string name in Cases.Keys.Where(name => choices.Only.IsMatch(name)))
        {
            long trials = Cases[name]().Trials;
            Func<Lazy<string>>[] builds = choices.Other is null
                ? [Prepare(name)]
                : [Prepare(name), PrepareOther(choices.Other, name)];
            Lazy<string>[] counts = new Lazy<string>[builds.Length];
            List<double>[] times = Turns(
                choices.Time,
                [.. builds.Select<Func<Lazy<string>>, Action>((run, at) => () => counts[at] = run())]
            );
            string against = choices.Other is null
                ? ""
                : $"; the other build {Median(times[1]) / trials:G4} µs, {Ratio(times[1], times[0]):F2} times as long, with {(counts[0].Value == counts[1].Value ? "the same" : "OTHER")} counts";
            Console.WriteLine($"{name, -36} {Median(times[0]) / trials:G4} µs{against}");
        }
    }

    /// <summary>A run of one case. What it counted is read later, since a row's figures come with a prediction, which takes time.</summary>
    public static Func<Lazy<string>> Prepare(string name)
    {
        Experiment experiment = Cases[name]();
        return () =>
        {
            ExperimentResult result = experiment.Run(new() { Threads = 1 });
            return new(() =>
                string.Join(
                    ' ',
                    result.Rows.Select(row =>
                        (row.SuccessRate.Value, row.FalsePositiveRate.Value, row.FalseNegativeRate.Value)
                    )
                )
            );
        };
    }

    private static Func<Lazy<string>> PrepareOther(OtherBuild other, string name) =>
        (Func<Lazy<string>>)
            other.Benchmarks.GetType(typeof(TrialTimes).FullName).GetMethod(nameof(Prepare)).Invoke(null, [name]);

    private static ExperimentPoint Fresh(DesignParameters design, int defectives) =>
        ExperimentPoint.FreshDesigns(design, Prior.Exactly(defectives));

    private static ExperimentPoint OneMatrix() =>
        ExperimentPoint.ThisMatrix(PoolingDesign.Create(Sublinear, seed: 1), Prior.Exactly(100));

    private static Experiment Noisy(ExperimentPoint point, Algorithm decoder, int trials) =>
        new([point.WithNoise(Assay)]) { Decoders = [decoder], Trials = trials };
}

#pragma warning disable GT1010 // The workload is too small for this noise, and is only timed.
[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1), SublinearRegime(Defectives = 100)]
[Noise(Sensitivity = TrialTimes.Sensitivity, Specificity = TrialTimes.Specificity)]
[Decoder(Algorithm.BeliefPropagation), Experiment(Trials = 100, Kind = ExperimentKind.FreshDesigns)]
internal static partial class FreshTrials;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1), SublinearRegime(Defectives = 100)]
[Noise(Sensitivity = TrialTimes.Sensitivity, Specificity = TrialTimes.Specificity)]
[Decoder(Algorithm.BeliefPropagation), Experiment(Trials = 500, Kind = ExperimentKind.ThisMatrix)]
internal static partial class MatrixTrials;
