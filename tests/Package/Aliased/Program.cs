// The package is referenced under an extern alias, and the user has types with the names of its types.
extern alias Pooling;

using Gt = Pooling::GtDsl;

System.Console.WriteLine(
    $"found {Screen.DD.Decode(Screen.Design.Encode([9]))[0]} in {Screen.Run().Rows[0].Trials} trials"
);
System.Console.WriteLine($"likely {Noisy.BeliefPropagation.Decode(Noisy.Design.Encode([9]))[0]}");

[Gt.DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1), Gt.Decoder(Gt.Algorithm.DD)]
[Gt.LinearRegime(Prevalence = 0.02), Gt.Experiment(Trials = 10)]
static partial class Screen;

[Gt.DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1)]
[Gt.LinearRegime(Prevalence = 0.02), Gt.Noise(Sensitivity = 0.95, Specificity = 0.99)]
[Gt.Decoder(Gt.Algorithm.BeliefPropagation), Gt.Experiment(Trials = 10)]
static partial class Noisy;

class Noise;

class PoolingDesign;

class Algorithm;
