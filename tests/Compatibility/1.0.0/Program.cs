// A program written against release 1.0.0. It must keep building, and printing the same, so never adapt it to a later one.
// Plans, predictions and intervals may improve, so it prints only what they promise.
using GtDsl;
using GtDsl.Plots;

Console.Error.WriteLine($"GtDsl {typeof(IDecoder).Assembly.GetName().Version}");
if (args is ["store"])
{
    Screen.Experiment.Run(new() { Shard = TrialRange.Part(0, 2, Screen.Experiment.Trials) }).Save("first-half.json");
    Screen.Experiment.Run(new() { Checkpoint = "checkpoint.json" });
    using StreamWriter file = new("design.csv");
    Plate.Design.Write(file);
    return;
}

Print("constants", Screen.Items, Screen.Tests, Screen.TestsPerItem, Screen.ItemsPerTest, Code.CertifiedDefectives);
Decode(100, Screen.Comp, Screen.DD, Screen.Scomp);
Decode(4, Small.Comp, Small.DD, Small.Scomp);
Decode(100, Narrow.Comp, Narrow.DD);
Decode(200, Common.Comp, Common.DD);
Decode(8, Uniform.DD);
Decode(8, Coins.Comp, Coins.DD);
Decode(8, NearConstant.DD);
Decode(8, Outer.Columns.Scomp);
Decode(3, Code.DD, Code.Scomp);
Decode(3, Plate.Comp, Plate.DD);
Decode(4, PoolingDesign.DoublyRegular(384, 6, 48, seed: 2).CreateDecoder(Algorithm.Scomp));
Decode(4, new CountingDecoder(Small.DD));

Classification calls = Plate.Design.Classify(Plate.Design.Encode([0, 6, 7]));
Print("positive", [.. calls.Positive.Select(Plate.Design.ItemName)]);
Print("unresolved", [.. calls.Unresolved.Select(Plate.Design.ItemName)]);
Print("stored design", PoolingDesign.Load("design.csv").Fingerprint, Plate.Design.Certify().Defectives);

ExperimentResult sweep = Screen.Run();
PrintRows("sweep", sweep);
PrintRows("this matrix", Plate.Run());
PrintRows("independent", Common.Run());
PrintRows("built", new Experiment(DesignParameters.Bernoulli(500, 6, 120), Prior.Exactly(8)) { Trials = 300 }.Run());
ExperimentResult secondHalf = Screen.Experiment.Run(new() { Shard = TrialRange.Part(1, 2, Screen.Experiment.Trials) });
PrintRows("merged", ExperimentResult.Merge([ExperimentResult.Load("first-half.json"), secondHalf]));
PrintRows("resumed", Screen.Experiment.Run(new() { Checkpoint = "checkpoint.json" }));
Print("chart", Chart.OfSweep(sweep).ToSvg().Contains("<svg"));

Plan plan = Planner.Plan(10_000, new SublinearRegime(Defectives: 100), new PlanOptions { MaxItemsPerTest = 100 });
Print("plan", plan.Parameters.Items, plan.Parameters.Tests < 2_000, plan.IsIndividualTesting);
Print("theory", SublinearTheory.LeastTestsPerItem(10_000, 100), $"{LinearTheory.FalsePositiveRate(0.02, 5, 25):G9}");

static void Print(string name, params object[] values) => Console.WriteLine($"{name}: {string.Join(' ', values)}");

static void PrintRows(string name, ExperimentResult result)
{
    foreach (ResultRow row in result.Rows)
        Print(
            name,
            row.Algorithm,
            row.Trials,
            row.SuccessRate.Value,
            row.FalsePositives.Value,
            row.FalseNegatives.Value
        );
}

// Decodes readouts with no defectives up to twice the usual number, in each of the three ways.
static void Decode(int usualDefectives, params IDecoder[] decoders)
{
    PoolingDesign design = decoders[0].Design;
    Random random = new(1);
    bool[] Readout(int defectives) =>
        design.Encode([.. Enumerable.Range(0, defectives).Select(_ => random.Next(design.Items)).Distinct()]);
    bool[][] readouts = [Readout(0), Readout(1), Readout(usualDefectives), Readout(2 * usualDefectives)];

    ReadoutBatch batch = new(design);
    ResultBatch results = new(design);
    int[] destination = new int[design.Items];
    batch.Load(readouts);
    foreach (IDecoder decoder in decoders)
    {
        decoder.Decode(batch, results);
        for (int index = 0; index < readouts.Length; index++)
        {
            string name = $"{design.Fingerprint} {decoder.Algorithm} {index}";
            int count = decoder.Decode(readouts[index], destination);
            Print($"{name} alone", [.. decoder.Decode(readouts[index])]);
            Print($"{name} into a span", [.. destination[..count]]);
            Print($"{name} in a batch", [.. results[index].ToArray()]);
        }
    }
}

sealed class CountingDecoder(IDecoder inner) : IDecoder
{
    public int Calls { get; private set; }

    public PoolingDesign Design => inner.Design;

    public Algorithm Algorithm => inner.Algorithm;

    public int[] Decode(ReadOnlySpan<bool> outcomes) => Counted().Decode(outcomes);

    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination) => Counted().Decode(outcomes, destination);

    public void Decode(ReadoutBatch readouts, ResultBatch results) => Counted().Decode(readouts, results);

    private IDecoder Counted()
    {
        Calls++;
        return inner;
    }
}

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
[Experiment(Trials = 300, Seed = 7), Sweep("TestsPerItem", 9, 13)]
static partial class Screen
{
    // A user's own members, with names that later releases give only to types that ask for them.
    public const int Smallest = 1;
    public const int BeliefPropagation = 2;
    public const int Noise = 3;
}

[DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48, Seed = 2)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
partial struct Small;

[DoublyRegularDesign(Items = 100_000, TestsPerItem = 5, ItemsPerTest = 32)]
[SizeConstrainedRegime(Defectives = 100, MaxItemsPerTest = 32), Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
static partial class Narrow;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 5, ItemsPerTest = 25)]
[LinearRegime(Prevalence = 0.02, MaxFalseNegativeRate = 0.5), Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
[Experiment(Trials = 200, IndependentDefectives = true)]
static partial class Common;

[UniformRegularDesign(Items = 500, TestsPerItem = 6, ItemsPerTest = 25, Seed = 3), Decoder(Algorithm.DD)]
static partial class Uniform;

[BernoulliDesign(Items = 500, TestsPerItem = 12, Tests = 200), Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
static partial class Coins;

[NearConstantDesign(Items = 500, TestsPerItem = 7, Tests = 120), Decoder(Algorithm.DD)]
static partial class NearConstant;

static partial class Outer
{
    [ConstantColumnDesign(Items = 500, TestsPerItem = 7, Tests = 120), Decoder(Algorithm.Scomp)]
    public static partial class Columns;
}

[ReedSolomonDesign(Items = 96, TestsPerItem = 5, FieldSize = 5), Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
static partial class Code;

[MatrixDesign("pools.csv", Layout = DesignLayout.PoolsAsRows), Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
[SublinearRegime(Defectives = 2), Experiment(Trials = 300, Kind = ExperimentKind.ThisMatrix), Sweep("Defectives", 2, 4)]
static partial class Plate;
