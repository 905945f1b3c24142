// Declarations that must build without a warning, in Debug, in an app that has the package only through a library.
using System;
using System.IO;
using GtDsl;

[assembly: CLSCompliant(true)]

if (args is ["starved"])
{
    try
    {
        Console.WriteLine(Vast.DD.Design.Tests);
    }
    catch (Exception error)
    {
        Console.WriteLine(error.GetType().Name);
    }

    return;
}

Console.WriteLine($"linked {AsLoaded(Linked.Design, "../kept-elsewhere.csv")}");
Console.WriteLine($"utf-8 {AsLoaded(Marked8.Design, "utf-8.csv")}");
Console.WriteLine($"utf-16le {AsLoaded(Little16.Design, "utf-16le.csv")}");
Console.WriteLine($"utf-16be {AsLoaded(Big16.Design, "utf-16be.csv")}");
Console.WriteLine($"found {Outer.Screen.DD.Decode(Outer.Screen.Design.Encode([9]))[0]} of {Outer.Screen.Items}");
Console.WriteLine($"smallest {Outer.Sparse.Smallest.Decode(Outer.Sparse.Design.Encode([9]))[0]}");
Console.WriteLine($"likely {Outer.Noisy.BeliefPropagation.Decode(Outer.Noisy.Design.Encode([9]))[0]}");

static bool AsLoaded(PoolingDesign declared, string path) => Written(declared) == Written(PoolingDesign.Load(path));

static string Written(PoolingDesign design)
{
    using StringWriter writer = new();
    design.Write(writer);
    return writer.ToString();
}

public static partial class Outer
{
    public const int Items = 64;

    [DoublyRegularDesign(Items = Items, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1), Decoder(Algorithm.DD)]
    [LinearRegime(Prevalence = 1.0 / Items), Experiment(Trials = 10)]
    public static partial class Screen;

    [NearRegularDesign(Items = Items, ItemsPerTest = 5), Decoder(Algorithm.Smallest)]
    public static partial class Sparse;

    [DoublyRegularDesign(Items = Items, TestsPerItem = 5, ItemsPerTest = 8, Seed = -1)]
    [LinearRegime(Prevalence = 1.0 / Items), Noise(Sensitivity = 0.95, Specificity = 0.99)]
    [Decoder(Algorithm.BeliefPropagation)]
    public static partial class Noisy;
}

[DoublyRegularDesign(Items = 100_000_000, TestsPerItem = 10, ItemsPerTest = 100), Decoder(Algorithm.DD)]
static partial class Vast;

[MatrixDesign("designs/plate.csv")]
static partial class Linked;

[MatrixDesign("utf-8.csv")]
static partial class Marked8;

[MatrixDesign("utf-16le.csv")]
static partial class Little16;

[MatrixDesign("utf-16be.csv")]
static partial class Big16;
