// The package is referenced under an extern alias, and the user has types with the names of its types.
extern alias Pooling;

using Gt = Pooling::GtDsl;

System.Console.WriteLine(
    $"found {Screen.DD.Decode(Screen.Design.Encode([9]))[0]} in {Screen.Run().Rows[0].Trials} trials"
);

[Gt.DoublyRegularDesign(Items = 64, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1), Gt.Decoder(Gt.Algorithm.DD)]
[Gt.LinearRegime(Prevalence = 0.02), Gt.Experiment(Trials = 10)]
static partial class Screen;

class PoolingDesign;

class Algorithm;
