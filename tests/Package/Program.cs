using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using GtDsl;

bool[] outcomes = Screen.Design.Encode([3, 141, 5926]);
ReadoutBatch batch = new(Screen.Design);
ResultBatch results = new(Screen.Design);
batch.Load([outcomes]);
Screen.DD.Decode(batch, results);
Console.WriteLine($"found {string.Join(' ', Screen.DD.Decode(outcomes))} and {string.Join(' ', results[0].ToArray())}");
Console.WriteLine($"matrix {Screen.Design.Fingerprint}");
Console.WriteLine($"sample {Plate.Design.ItemName(Plate.DD.Decode(Plate.Design.Encode([6]))[0])}");
Console.WriteLine($"trials {ExperimentResult.FromJson(Screen.Run().ToJson()).Rows[0].Trials}");
Console.WriteLine($"custom {Own.Run().Rows[0].DecoderName} {string.Join(' ', Own.Everything.Decode([false, true]))}");
Console.WriteLine($"runtime {Environment.Version.Major} {(RuntimeFeature.IsDynamicCodeSupported ? "jit" : "aot")}");

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 7, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.DD), Experiment(Trials = 100)]
internal static partial class Screen;

[MatrixDesign("pools.csv"), Decoder(Algorithm.DD)]
internal static partial class Plate;

[CustomDesign<Chain>(Items = 3, Tests = 2, TestsPerItem = 1), CustomDecoder<Everything>]
[LinearRegime(Prevalence = 0.3), Experiment(Trials = 10)]
internal static partial class Own;

internal sealed class Chain : ICustomDesign
{
    public PoolingDesign Create(int items, int tests, int testsPerItem, long seed) =>
        PoolingDesign.FromTests(items, Enumerable.Range(0, tests).Select(test => Enumerable.Range(test, 2)));
}

internal sealed class Everything : ICustomDecoder
{
    public void Decode(Observation seen, ICollection<int> found)
    {
        foreach (int item in seen.Possible)
            found.Add(item);
    }
}
