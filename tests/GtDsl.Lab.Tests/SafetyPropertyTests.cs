namespace GtDsl.Lab.Tests;

/// <summary>Seeded properties. What says nothing of the pools must never clear a sample that was not cleared, or silence an alarm.</summary>
public sealed class SafetyPropertyTests
{
    private const int Trials = 400;

    private static readonly string[] Headings =
    [
        "Run",
        "Well",
        "Fluor",
        "Content",
        "Sample",
        "Target",
        "Excluded",
        "Cq",
    ];

    public enum Change
    {
        DropInstrumentsColumn,
        AddRun,
        AddGene,
        AddExcludedControl,
    }

    [Theory]
    [InlineData(Change.DropInstrumentsColumn, false)]
    [InlineData(Change.AddRun, false)]
    [InlineData(Change.AddGene, false)]
    [InlineData(Change.AddExcludedControl, false)]
    [InlineData(Change.AddRun, true)]
    [InlineData(Change.AddGene, true)]
    [InlineData(Change.AddExcludedControl, true)]
    public void AChangeClearsNobodyAndSilencesNothing(Change change, bool asRdml)
    {
        Random random = new((int)change);
        Func<List<Well>, string> write = asRdml ? Rdml : wells => Table(wells, without: null);
        int compared = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            bool hasInternalControl = random.Next(3) == 0;
            List<Well> run = Run(random, "Monday", "N", column: 1, hasInternalControl);
            string options =
                "--ct-cutoff 38 --missing negative"
                + Pick(random, "", " --target N", " --target N")
                + Pick(random, "", " --run Monday")
                + Pick(random, "", " --replicates all", " --replicates majority")
                + (hasInternalControl ? " --control-target IC" : "");
            string changed = change switch
            {
                Change.DropInstrumentsColumn => Table(run, without: "Fluor"),
                Change.AddRun => write([.. Run(random, "Friday", "N", column: 1, hasInternalControl), .. run]),
                Change.AddGene => write([.. run, .. Run(random, "Monday", "Flu", column: 3, hasInternalControl)]),
                _ => write([
                    .. run,
                    new("Monday", 7, 12, Pick(random, "NTC", "PC"), "N", Ct(random), IsExcluded: true),
                ]),
            };

            // A refusal clears nobody, and is not silent.
            if (Decode(changed, options) is not { } after || Decode(write(run), options) is not { } before)
                continue;

            compared++;
            string context = $"{options}\n{changed}";
            Assert.False(after.Negative.Except(before.Negative).Any(), context);
            Assert.False(Failures(before).Except(Failures(after)).Any(), context);
            Assert.False(before.UnexplainedPools.Except(after.UnexplainedPools).Any(), context);
        }

        Assert.True(compared > Trials / 4, $"Only {compared} pairs were read.");
    }

    private static IEnumerable<string> Failures(DecodeReport report) =>
        report.FailedControls.Select(control => control.Well);

    private static string Pick(Random random, params string[] choices) => choices[random.Next(choices.Length)];

    private static string Ct(Random random) => Pick(random, "", "", "39.5", "27.1");

    /// <summary>Some pools and internal controls are left out, and either control may fail.</summary>
    private static List<Well> Run(Random random, string run, string target, int column, bool hasInternalControl)
    {
        List<Well> wells = [];
        for (int pool = 0; pool < 8; pool++)
        {
            if (random.Next(5) == 0)
                continue;
            wells.Add(new(run, pool, column, $"P{pool + 1}", target, Ct(random)));
            if (hasInternalControl && random.Next(5) > 0)
                wells.Add(new(run, pool, column, $"P{pool + 1}", "IC", Pick(random, "26", "26", "")));
        }

        wells.Add(new(run, 0, column + 1, "NTC", target, Ct(random)));
        wells.Add(new(run, 1, column + 1, "PC", target, Pick(random, "24", "24", "")));
        return wells;
    }

    private static string Table(List<Well> wells, string without)
    {
        static string[] Cells(Well well) =>
            [
                well.Run,
                $"{(char)('A' + well.Row)}{well.Column}",
                well.Target == "IC" ? "HEX" : "FAM",
                "",
                well.Name,
                well.Target,
                $"{well.IsExcluded}",
                well.Ct,
            ];
        return string.Join(
            '\n',
            wells
                .Select(Cells)
                .Prepend(Headings)
                .Select(cells => string.Join(',', cells.Where((_, at) => Headings[at] != without)))
        );
    }

    private static string Rdml(List<Well> wells)
    {
        static string React(Well well) =>
            $"<react id='{(char)('A' + well.Row)}{well.Column}'><sample id='{well.Name}'/><data><tar id='{well.Target}'/>"
            + $"<cq>{(well.Ct == "" ? "NaN" : well.Ct)}</cq>{(well.IsExcluded ? "<excl>bubble</excl>" : "")}</data></react>";
        IEnumerable<string> runs = wells
            .GroupBy(well => well.Run)
            .Select(run => $"<run id='{run.Key}'>{string.Concat(run.Select(React))}</run>");
        return $"<rdml><experiment>{string.Concat(runs)}</experiment></rdml>";
    }

    private static DecodeReport Decode(string text, string options)
    {
        try
        {
            return new(Plate8.Read(text, options));
        }
        catch (LabFileException)
        {
            return null;
        }
    }

    private sealed record Well(
        string Run,
        int Row,
        int Column,
        string Name,
        string Target,
        string Ct,
        bool IsExcluded = false
    );
}
