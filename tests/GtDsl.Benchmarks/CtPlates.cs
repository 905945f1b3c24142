using GtDsl.Lab;

namespace GtDsl.Benchmarks;

/// <summary>
/// Decodes simulated plates with and without their Cts, with right figures and with wrong ones. It draws the plates itself,
/// so that a fault in the library's simulation can't hide one in its decoder.
/// </summary>
internal static class CtPlates
{
    private const double Limit = 37.5;
    private const double Sensitivity = 0.99;
    private const double Specificity = 0.995;
    private const double Doubt = 0.01;

    private static readonly Noise Stated = new Noise(Sensitivity, Specificity).WithCts(new(Limit, 26, 5, 0.5));

    private static readonly Case[] Cases =
    [
        new("plate-1", IsSmall: false, 0.01, 400),
        new("plate-2", IsSmall: false, 0.02, 200),
        new("small-2", IsSmall: true, 0.02, 400),
        new("twice-the-noise", IsSmall: false, 0.01, 200) { CtNoise = 1 },
        new("mean-ct-30", IsSmall: false, 0.01, 150) { MeanCt = 30 },
        new("mean-ct-22", IsSmall: false, 0.01, 150) { MeanCt = 22 },
        new("wells-fail-sooner", IsSmall: false, 0.01, 150) { CopiesForACt = 5.3 },
    ];

    /// <param name="plate">The file of P-BEST's design, or another of 384 samples.</param>
    /// <param name="small">The file of HYPER's design of 96 samples in 16 pools, or another.</param>
    /// <param name="names">
    /// The cases to run, or none for all. "calls" adds the decoder that reads only calls, and "quick" takes a quarter of a report's steps.
    /// </param>
    public static void Run(string plate, string small, string[] names)
    {
        Console.WriteLine(
            "case, decoder: sure | wrong of sure (unwarned) | retests a plate | cleared (expected) | warned | disagree | CPU ms"
        );
        Tally calibration = new();
        int budgetParts = names.Contains("quick") ? 4 : 1;
        bool runsAll = !Cases.Any(each => names.Contains(each.Name));
        foreach (Case each in Cases.Where(each => runsAll || names.Contains(each.Name)))
        {
            LabDesign design = LabDesign.Read(LabFile.Load(each.IsSmall ? small : plate));
            Measure(each, design, weighsCts: true, budgetParts, each.HasRightFigures ? calibration : null);
            if (names.Contains("calls"))
                Measure(each, design, weighsCts: false, budgetParts, calibration: null);
        }

        calibration.PrintCalibration();
    }

    private static void Measure(Case each, LabDesign design, bool weighsCts, int budgetParts, Tally calibration)
    {
        Noise calls = new(Stated.SensitivityAt(design.Design.ItemsIn(0).Length), Specificity);
        Noise noise = weighsCts ? Stated : calls;
        PosteriorOptions options = new(noise)
        {
            Prevalence = each.Prevalence,
            Budget = Sampler.Budget(design.Design.Items, noise) / budgetParts,
        };
        Random random = new(Array.IndexOf(Cases, each) + 1);
        Tally tally = new();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        for (int plate = 0; plate < each.Plates; plate++)
        {
            double[] copies = [.. Enumerable.Range(0, design.Design.Items).Select(_ => DrawCopies(each, random))];
            IEnumerable<double?> cts = Enumerable
                .Range(0, design.Design.Tests)
                .Select(test =>
                    DrawCt(each, design.Design.ItemsIn(test).ToArray().Average(item => copies[item]), random)
                );
            Posterior posterior = Posterior.Compute(Readout.OfCts(design, cts), options);
            tally.Add(posterior, copies);
            calibration?.Add(posterior, copies);
        }

        double milliseconds = (Environment.CpuUsage.TotalTime - start).TotalMilliseconds / each.Plates;
        Console.WriteLine($"{each.Name}, {(weighsCts ? "Cts" : "calls")}: {tally} | {milliseconds:0}");
    }

    private static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    private static double DrawCopies(Case each, Random random)
    {
        if (random.NextDouble() >= each.Prevalence)
            return 0;

        double ct;
        do ct = each.MeanCt + (5 * Normal(random));
        while (ct is < 12 or > 40);
        return 3 * Math.Pow(2, Limit - ct);
    }

    private static double? DrawCt(Case each, double mean, Random random)
    {
        if (random.NextDouble() >= Specificity)
            return 12 + (28 * random.NextDouble());

        double copies = mean > 200 ? mean + (Math.Sqrt(mean) * Normal(random)) : 0;
        for (double time = 0; mean <= 200 && (time -= Math.Log(1 - random.NextDouble())) < mean; )
            copies++;

        bool amplifies = random.NextDouble() < Sensitivity * (1 - Math.Pow(1 - (1 / each.CopiesForACt), copies));
        return amplifies ? Limit + Math.Log2(3 / copies) + (each.CtNoise * Normal(random)) : null;
    }

    private sealed record Case(string Name, bool IsSmall, double Prevalence, int Plates)
    {
        public double MeanCt { get; init; } = 26;

        public double CtNoise { get; init; } = 0.5;

        /// <summary>One copy in so many amplifies. At 5.3, 61% of wells with five copies have a Ct, where Poisson's law says 99%.</summary>
        public double CopiesForACt { get; init; } = 1;

        public bool HasRightFigures => this == new Case(Name, IsSmall, Prevalence, Plates);
    }

    private sealed class Tally
    {
        private static readonly double[] Edges = [0, Doubt, 0.1, 0.3, 0.7, 0.9, 1 - Doubt];

        /// <summary>For each band of probabilities. The first is cleared, and the last is sure.</summary>
        private readonly (int Samples, double Expected, int Positive)[] _bands = new (int, double, int)[Edges.Length];
        private readonly List<(double Positives, double Sure, double Retests)> _plates = [];
        private int _warned;
        private int _disagree;
        private int _wrongUnwarned;

        public void Add(Posterior posterior, double[] copies)
        {
            bool isWarned = posterior.Warnings.Any(warning => warning.Contains("don't fit", StringComparison.Ordinal));
            (double Positives, double Sure, double Retests) plate = default;
            _warned += isWarned ? 1 : 0;
            _disagree += posterior.ChainsAgree ? 0 : 1;
            for (int item = 0; item < copies.Length; item++)
            {
                double chance = posterior.Samples[item].Probability;
                int band = Array.FindLastIndex(Edges, edge => chance >= edge);
                _bands[band].Samples++;
                _bands[band].Expected += chance;
                _bands[band].Positive += copies[item] > 0 ? 1 : 0;
                _wrongUnwarned += band == Edges.Length - 1 && copies[item] == 0 && !isWarned ? 1 : 0;
                plate.Positives += copies[item] > 0 ? 1 : 0;
                plate.Sure += copies[item] > 0 && band == Edges.Length - 1 ? 1 : 0;
                plate.Retests += band > 0 && band < Edges.Length - 1 ? 1 : 0;
            }

            _plates.Add(plate);
        }

        public void PrintCalibration()
        {
            Console.WriteLine("With right figures, from a probability of: samples | expected positive | positive");
            foreach ((double edge, (int samples, double expected, int positive)) in Edges.Zip(_bands))
                Console.WriteLine($"{edge}: {samples} | {expected:0} | {positive}");
        }

        public override string ToString()
        {
            (int calls, _, int right) = _bands[^1];
            (double sure, double sureError) = Ratio(_plates.Select(plate => (plate.Sure, plate.Positives)));
            (double retests, double retestsError) = Ratio(_plates.Select(plate => (plate.Retests, 1.0)));
            return $"{sure:0.0%} ± {sureError:0.0%} | {calls - right} of {calls} ({_wrongUnwarned}) | {retests:0.0} ± {retestsError:0.0}"
                + $" | {_bands[0].Positive} ({_bands[0].Expected:0}) | {_warned} of {_plates.Count} | {_disagree}";
        }

        /// <summary>A ratio of sums and its standard error, with the plate as the independent unit.</summary>
        private static (double Value, double Error) Ratio(IEnumerable<(double Part, double Whole)> plates)
        {
            (double Part, double Whole)[] all = [.. plates];
            double whole = all.Sum(plate => plate.Whole);
            double ratio = all.Sum(plate => plate.Part) / whole;
            return (ratio, Math.Sqrt(all.Sum(plate => Math.Pow(plate.Part - (ratio * plate.Whole), 2))) / whole);
        }
    }
}
