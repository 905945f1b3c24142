using GtDsl;

[DoublyRegularDesign(Items = 384, TestsPerItem = 12, ItemsPerTest = 32, Seed = 1)]
[SublinearRegime(Defectives = 4), Noise(Sensitivity = 0.95, Specificity = 0.99), Decoder(Algorithm.BeliefPropagation)]
[Experiment(Trials = 200, Seed = 7), Sweep("Sensitivity", 0.8, 0.95)]
static partial class Noisy
{
    // A user's own members, with names that a later release may give only to types that ask for them.
    public const int Custom = 1;
    public const int Greedy = 2;
    public const int Observation = 3;
    public const int Posterior = 4;
    public const int CtAssay = 5;
    public const int Rows = 6;
    public const int Columns = 7;
    public const int Noise = 8;
    public const int Forecast = 9;
    public const int EstimatePrevalence = 10;
}

[ReedSolomonDesign(Items = 200, TestsPerItem = 9, FieldSize = 16)]
[LinearRegime(Prevalence = 0.01), Noise(Sensitivity = 0.95, Specificity = 0.99), Decoder(Algorithm.BeliefPropagation)]
[Experiment(Trials = 300, Kind = ExperimentKind.ThisMatrix, IndependentDefectives = true)]
[Sweep("Specificity", 0.9, 0.99), Sweep("Prevalence", 0.01, 0.04)]
static partial class NoisyCode;

[DoublyRegularDesign(Items = 384, TestsPerItem = 10, ItemsPerTest = 89, Seed = 2)]
[SublinearRegime(Defectives = 3), Decoder(Algorithm.Comp), Decoder(Algorithm.DD), Decoder(Algorithm.Smallest)]
[Experiment(Trials = 200, Seed = 5), Sweep("Defectives", 3, 7)]
static partial class Exact;

[NearRegularDesign(Items = 96, ItemsPerTest = 5, Seed = 3), Decoder(Algorithm.DD), Decoder(Algorithm.Smallest)]
static partial class NearRegular;

[MatrixDesign("pools.csv"), LinearRegime(Prevalence = 0.02)]
[Decoder(Algorithm.Smallest), Decoder(Algorithm.BeliefPropagation)]
static partial class Plate;

// A user's own types, with names that a later release may have too.
sealed record Observation(string Name, bool[] Outcomes);

sealed record GroupTest(int Defectives);
