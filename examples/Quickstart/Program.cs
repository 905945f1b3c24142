using GtDsl;

int[] defectives = [3, 141, 5926];
bool[] outcomes = Screen.Design.Encode(defectives);
Console.WriteLine(
    $"{Screen.Items} items, {Screen.Tests} tests, {outcomes.Count(positive => positive)} of them positive."
);
Console.WriteLine($"DD found: {string.Join(", ", Screen.DD.Decode(outcomes))}");
Console.WriteLine();
Console.WriteLine(Screen.Run());

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
[Experiment(Trials = 100_000, Seed = 7)]
internal static partial class Screen;
