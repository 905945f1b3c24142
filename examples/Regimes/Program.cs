using GtDsl;

// Hover over a type to see its rate, its theorem and its predicted error. Lower a TestsPerItem to see a warning and its fix.
Show("Sublinear: 100 defectives among 10,000, all to be found", Sublinear.Experiment, new SublinearRegime(100, 0.02));
Show(
    "Linear: 2% of 10,000, of which DD may miss a tenth",
    Linear.Experiment,
    new LinearRegime(0.02) { MaxFalseNegativeRate = 0.1 }
);
Show(
    "Size-constrained: 1,000 among a million, in pools of at most 32",
    SizeConstrained.Experiment,
    new SizeConstrainedRegime(1_000, 32)
);

static void Show(string title, Experiment experiment, Regime regime)
{
    Console.WriteLine($"== {title}\n\n{experiment.Run()}\n");
    Console.WriteLine($"The planner's design:\n{Planner.Plan(experiment.Points[0].Items, regime).ToAttributes()}\n");
}

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[SublinearRegime(Defectives = 100, MaxErrorProbability = 0.02)]
[Decoder(Algorithm.DD), Experiment(Trials = 10_000)]
internal static partial class Sublinear;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 7, ItemsPerTest = 32, Seed = 1)]
[LinearRegime(Prevalence = 0.02, MaxFalseNegativeRate = 0.1)]
[Decoder(Algorithm.DD), Experiment(Trials = 10_000)]
internal static partial class Linear;

[DoublyRegularDesign(Items = 1_000_000, TestsPerItem = 4, ItemsPerTest = 32, Seed = 1)]
[SizeConstrainedRegime(Defectives = 1_000, MaxItemsPerTest = 32)]
[Decoder(Algorithm.DD), Experiment(Trials = 10_000)]
internal static partial class SizeConstrained;
