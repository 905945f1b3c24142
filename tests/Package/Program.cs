using System;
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
Console.WriteLine($"runtime {Environment.Version.Major} {(RuntimeFeature.IsDynamicCodeSupported ? "jit" : "aot")}");

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 7, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.DD), Experiment(Trials = 100)]
internal static partial class Screen;

[MatrixDesign("pools.csv"), Decoder(Algorithm.DD)]
internal static partial class Plate;
