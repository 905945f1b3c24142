using System.Text.Json.Nodes;
using GtDsl;
using GtDsl.Plots;
using static Facts;

/// <summary>A seed gives the same trials in every release, or stored shards and checkpoints would be worthless.</summary>
static class Experiments
{
    private const string JobFolder = "study";

    private static readonly Noise Assay = new(0.9, 0.98);

    private static readonly Algorithm[] EveryDecoder =
    [
        Algorithm.Comp,
        Algorithm.DD,
        Algorithm.Scomp,
        Algorithm.Smallest,
        Algorithm.BeliefPropagation,
    ];

    private static readonly DesignParameters[] EveryFamily =
    [
        DesignParameters.DoublyRegular(120, 5, 15),
        DesignParameters.UniformRegular(120, 5, 15),
        DesignParameters.Bernoulli(120, 5, 40),
        DesignParameters.NearConstant(120, 5, 40),
        DesignParameters.ConstantColumn(120, 5, 40),
        DesignParameters.NearRegular(120, 5),
    ];

    private static readonly Dictionary<string, Experiment> ByName = new()
    {
        ["exact"] = Exact.Experiment,
        ["noisy"] = Noisy.Experiment,
        ["noisy-code"] = NoisyCode.Experiment,
        ["families"] = Of(EveryDecoder[..^1], FreshPoints(noise: null)),
        ["families-with-beliefs"] = Of(EveryDecoder, FreshPoints(noise: null)),
        ["noisy-families"] = Of(EveryDecoder, FreshPoints(Assay)),
        ["noisy-families-without-beliefs"] = Of([Algorithm.Comp, Algorithm.DD], FreshPoints(Assay)),
        ["matrix"] = Of(EveryDecoder, [ExperimentPoint.ThisMatrix(Plate.Design, Prior.Exactly(3))]),
        ["noisy-matrix"] = Of(
            EveryDecoder,
            [
                ExperimentPoint.ThisMatrix(Plate.Design, Prior.Exactly(2)).WithNoise(Assay),
                ExperimentPoint.ThisMatrix(Exact.DD, Prior.Exactly(3)).WithNoise(Noise.Parse("1:0.99,96:0.9", 0.99)),
            ]
        ),
    };

    public static void Store()
    {
        foreach ((string name, Experiment experiment) in ByName)
        {
            RunOptions half = new()
            {
                Shard = TrialRange.Part(0, 2, experiment.Trials),
                Checkpoint = $"{name}.checkpoint",
            };
            experiment.Run(half).Save($"{name}.json");
        }

        SlurmJobs.Write(Noisy.Experiment, JobFolder, jobs: 2);
        RunJob("shard", JobFolder, "2", "1");
    }

    public static void Run()
    {
        foreach ((string name, Experiment experiment) in ByName)
        {
            ExperimentResult first = ExperimentResult.Load($"{name}.json");
            RunOptions rest = new() { Shard = TrialRange.Part(1, 2, experiment.Trials) };
            ExperimentResult second = experiment.Run(rest);
            PrintRows($"{name} stored", first);
            PrintRows($"{name} merged", ExperimentResult.Merge([first, second]));

            // A cancelled run does no trials of its own, so these are the checkpoint's.
            RunOptions resuming = new() { Checkpoint = $"{name}.checkpoint" };
            PrintRows($"{name} checkpoint", experiment.Run(resuming, new CancellationToken(canceled: true)));
            PrintRows($"{name} resumed", experiment.Run(resuming));

            second.Save("second.json");
            Print($"{name} version", JsonNode.Parse(File.ReadAllText("second.json"))!["version"]!.ToString());
        }

        PrintRows("stored settings", ExperimentResult.Load("noisy-matrix.json").Experiment.Run());
        Print("chart", Chart.OfErrors(NoisyCode.Run(), SweepAxis.Auto).ToSvg().Contains("<svg"));

        Print("no job", SlurmJobs.TryRun(Noisy.Experiment, [], out _));
        Print("jobs", RunJob("shard", JobFolder, "2", "2"), RunJob("merge", JobFolder, "2"));
        PrintRows("job array", ExperimentResult.Load($"{JobFolder}/result.json"));
    }

    private static Experiment Of(Algorithm[] decoders, IEnumerable<ExperimentPoint> points) =>
        new(points)
        {
            Decoders = decoders,
            Trials = 100,
            Seed = 11,
        };

    private static IEnumerable<ExperimentPoint> FreshPoints(Noise? noise) =>
        EveryFamily.Select(family => ExperimentPoint.FreshDesigns(family, Prior.Exactly(4)).WithNoise(noise));

    /// <summary>With the arguments that a stored folder's scripts give.</summary>
    private static int? RunJob(params string[] job) =>
        SlurmJobs.TryRun(Noisy.Experiment, ["--gtdsl-slurm-job", .. job], out int exitCode) ? exitCode : null;

    private static void PrintRows(string name, ExperimentResult result)
    {
        foreach ((int index, ResultRow row) in result.Rows.Index())
        {
            Print(
                $"{name} {index}",
                row.Algorithm,
                row.Point.Noise?.Specificity,
                row.Trials,
                row.StoppedTrials,
                row.SuccessRate.Value,
                row.FalsePositives.Value,
                row.FalseNegatives.Value
            );
        }
    }
}
