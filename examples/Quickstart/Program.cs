using GtDsl;

int[] defectives = [3, 141, 5926];
bool[] outcomes = Screen.Design.Encode(defectives);
Console.WriteLine($"{Screen.Items} items, {Screen.Tests} tests, {outcomes.Count(positive => positive)} of them positive.");
Console.WriteLine($"DD found: {string.Join(", ", Screen.DD.Decode(outcomes))}");

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[Decoder(Algorithm.Comp), Decoder(Algorithm.DD)]
internal static partial class Screen;
