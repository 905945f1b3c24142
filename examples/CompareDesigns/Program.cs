using GtDsl;
using GtDsl.Plots;

// Every design at n = 500 and k = 10, with the same T = 20 r. Pools of 25 divide 500, so block and unblocked have equal weights.
const int Items = 500,
    ItemsPerTest = 25;
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;
Prior prior = Prior.Exactly(10);
Algorithm[] decoders = [Algorithm.Comp, Algorithm.DD, Algorithm.Scomp];
ExperimentResult Run(IEnumerable<DesignParameters> designs, long trials) =>
    new Experiment(designs.Select(design => ExperimentPoint.FreshDesigns(design, prior)))
    {
        Trials = trials,
        Seed = 1,
        Decoders = decoders,
    }.Run();

// The others get the r that suits their T: T/k for Bernoulli, and ln 2 times that otherwise.
IEnumerable<DesignParameters> Designs(int rounds)
{
    int tests = rounds * Items / ItemsPerTest,
        suited = (int)Math.Round(Math.Log(2) * tests / 10);
    return
    [
        DesignParameters.DoublyRegular(Items, rounds, ItemsPerTest),
        DesignParameters.UniformRegular(Items, rounds, ItemsPerTest),
        DesignParameters.ConstantColumn(Items, suited, tests),
        DesignParameters.NearConstant(Items, suited, tests),
        DesignParameters.Bernoulli(Items, tests / 10, tests),
        DesignParameters.ReedSolomon(Items, rounds, fieldSize: 23),
    ];
}

Chart.OfSweep(Run(Enumerable.Range(3, 8).SelectMany(Designs), 2_000)).Save(Path.Combine(folder, "compare-designs.svg"));
Console.WriteLine($"Wrote compare-designs.svg to {folder}");

// The paper leaves open whether rounds help or harm. Measure the gap closely where the curves are steep.
IReadOnlyList<ResultRow> rows = Run(Designs(5).Take(2), 100_000).Rows;
Console.WriteLine("Success at T = 100, block against unblocked, with 95% intervals:");
foreach ((ResultRow block, ResultRow unblocked) in rows.Take(3).Zip(rows.Skip(3)))
{
    (Estimate a, Estimate b) = (block.SuccessRate, unblocked.SuccessRate);
    double margin = double.Hypot(a.High - a.Low, b.High - b.Low) / 2;
    Console.WriteLine(
        $"{block.Algorithm, -6} {a.Value:F4} against {b.Value:F4}: a difference of {a.Value - b.Value:+0.0000;-0.0000} ± {margin:F4}"
    );
}
