using System.Globalization;

namespace GtDsl.Lab.Tests;

public sealed class CtTests
{
    private static readonly Noise Assay = new Noise(0.99, 0.995).WithCts(new(37.5, 26, 5, 0.5));
    private static readonly ResultsOptions Reading = new() { CtCutoff = 36, Replicates = ReplicateRule.Any };
    private static readonly LabDesign Triangle = LabDesign.Read(
        Files.Text("sample,pools\na,P1,P2\nb,P2,P3\nc,P1,P3\n")
    );
    private static readonly LabDesign Plate = new(PoolingDesign.Create(DesignParameters.DoublyRegular(96, 6, 12), 1));

    private static PosteriorOptions Options(double prevalence) =>
        new(Assay) { Prevalence = prevalence, Budget = 150_000_000 };

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<int, double> Pairs(string cell) =>
        cell.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split(':'))
            .ToDictionary(pair => (int)Number(pair[0]) - 1, pair => Number(pair[1]));

    /// <summary>The Cts of one sample's pools, each off by some cycles.</summary>
    private static Readout OneSample(double ct, params double[] errors)
    {
        double?[] cts = new double?[Plate.Design.Tests];
        for (int round = 0; round < errors.Length; round++)
            cts[Plate.Design.TestsOf(7)[round]] = ct + Math.Log2(12) + errors[round];
        return Readout.OfCts(Plate, cts);
    }

    [LabTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void ItAgreesWithTheReference(int line)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Probabilities", "ct-posteriors.csv");
        string[] row = File.ReadAllLines(path)[line].Split(',');
        LabDesign design = LabDesign.Read(LabFile.Load(LabData.PathOf(row[0])));
        Dictionary<int, double> cts = Pairs(row[2]);
        Readout readout = Readout.OfCts(
            design,
            Enumerable
                .Range(0, design.Design.Tests)
                .Select(test => cts.TryGetValue(test, out double ct) ? ct : (double?)null)
        );

        Posterior posterior = Posterior.Compute(readout, new(Assay) { Prevalence = Number(row[1]) });

        Dictionary<int, double> expected = Pairs(row[3]);
        Assert.InRange(
            posterior
                .Samples.Select((sample, item) => Math.Abs(sample.Probability - expected.GetValueOrDefault(item)))
                .Max(),
            0,
            0.04
        );
        Assert.All(Pairs(row[4]), ct =>
            Assert.Equal(ct.Value, posterior.SampleCts[design.Design.ItemName(ct.Key)].Value, 0.21)
        );
        Assert.True(posterior.ChainsAgree);
    }

    /// <summary>Wells are parted by spaces. A dash has no Ct.</summary>
    [Theory]
    [InlineData("P1,30.1 P2,30.4 P3,-", "")]
    [InlineData("P1,27 P2,27.2 P3,27.9", "")]
    [InlineData("P1,38.9 P2,- P3,-", "")]
    [InlineData("P1,38.2 P1,- P2,37.6 P2,39 P3,-", "")]
    [InlineData("P1,25 P2,25.3 P3,33", "b,- c,31.5")]
    [InlineData("P1,pos P2,37.2 P3,neg", "a,pos")]
    [InlineData("P1,31 P2,invalid P3,-", "")]
    public void ItAgreesWithExactSums(string pools, string retests)
    {
        const double Prevalence = 0.15;
        static LabFile Table(string wells) => Files.Text(wells.Replace(",-", ",Undetermined").Replace(' ', '\n'));
        Posterior posterior = Posterior.Compute(
            Readout.Read(Triangle, Table(pools), Reading),
            Options(Prevalence),
            retests.Length == 0 ? null : Retests.Read(Triangle, Table(retests), Reading)
        );

        double[] expected = CtSums.OfTriangle($"{pools} {retests}", Prevalence);
        Assert.All([0, 1, 2], item => Assert.Equal(expected[item], posterior.Samples[item].Probability, 0.01));
    }

    [Fact]
    public void APositiveGetsItsOwnCtAndAStrayWellIsNamed()
    {
        DecodeReport report = new(Posterior.Compute(OneSample(24, 0.2, -0.2, 0.1, -0.1, 0, -7), Options(0.01)));

        SampleCt ct = report.Posterior.SampleCts[Assert.Single(report.Positive)];
        Assert.Equal(24, ct.Value, 0.11);
        Assert.Equal(2 * 1.96 * 0.5 / Math.Sqrt(5), ct.High - ct.Low, 0.2);
        Assert.Equal([Plate.Design.TestsOf(7)[5]], report.Posterior.SuspectTests);
        Assert.Empty(report.Warnings);
    }

    [Fact]
    public void CtsThatScatterTooWidelyAreWarnedOf()
    {
        Posterior posterior = Posterior.Compute(OneSample(24, 1, -1, 1.1, -1.1, 0.9, -0.9), Options(0.01));
        Assert.Contains(posterior.Warnings, warning => warning.Contains("don't fit") && warning.Contains("CtNoise"));
    }

    [Fact]
    public void ASeedGivesTheSameAnswer()
    {
        double[] With(long seed) =>
            [
                .. Posterior
                    .Compute(OneSample(34, 0, 0.5), Options(0.02) with { Seed = seed, Budget = 20_000_000 })
                    .Samples.Select(sample => sample.Probability),
            ];
        Assert.Equal(With(1), With(1));
        Assert.NotEqual(With(1), With(2));
    }

    [Fact]
    public void TheLastCycleIsNoCt()
    {
        IEnumerable<double> With(string none) =>
            Posterior
                .Compute(
                    Readout.Read(Triangle, Files.Text($"P1,30.5\nP2,{none}\nP3,{none}"), Reading),
                    Options(0.1) with
                    {
                        Budget = 5_000_000,
                    }
                )
                .Samples.Select(sample => sample.Probability);
        Assert.Equal(With("Undetermined"), With("40"));
    }

    [Theory]
    [InlineData("", "{0}\n")]
    [InlineData("Ct\n", "{0}\n")]
    [InlineData("Sample,Ct\nNTC,38.5\nnone,Undetermined\nlast,45\n", "s{1},{0}\n")]
    [InlineData("", "s{1},{0}\n")]
    [InlineData("Sample;Date;Cq\n", "s{1};May;{2}\n")]
    [InlineData("Well,Sample Name,Target Name,Task,CT\n", "A{1},s{1},N1,UNKNOWN,{0}\nA{1},s{1},RP,UNKNOWN,22.2\n")]
    public void PastCtsAreReadFromAnyForm(string head, string line)
    {
        double[] cts = [.. Enumerable.Range(0, 12).Select(at => 18.25 + (1.5 * at))];
        string Line(double ct, int at) =>
            string.Format(
                CultureInfo.InvariantCulture,
                line,
                ct,
                at + 1,
                ct.ToString(CultureInfo.InvariantCulture).Replace('.', ',')
            );
        Assert.Equal(
            cts,
            PastCts.Read(Files.Text(head + string.Concat(cts.Select(Line))), new() { Target = "N1" }).Values
        );
    }

    [Theory]
    [InlineData("Ct\n20.5\n21.5\n", "At least 10")]
    [InlineData("Ct\n20.5\nsoon\n", "'soon' is not a Ct")]
    [InlineData("Sample,Ct\na,20.5\nb,250\n", "'250' is not a Ct")]
    [InlineData("Sample,Target,Ct\na,N1,20.5\na,RP,25\n", "has the targets")]
    public void PastCtsAreNeverGuessedAt(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<LabFileException>(() => PastCts.Read(Files.Text(text))).Message);
}
