using System.Text.RegularExpressions;

namespace GtDsl.Cli.Tests;

public sealed partial class WorkflowTests : IDisposable
{
    private const string Small = "design --items 12 --tests-per-item 3 --items-per-test 4";

    private readonly Lab _lab = new();

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("--defectives 3 --random-only", "doubly-regular")]
    [InlineData("--defectives 2 --max-error-probability 0.001", "reed-solomon")]
    [InlineData("--prevalence 0.01 --max-items-per-test 16 --random-only", "doubly-regular")]
    [InlineData("--defectives 3 --max-items-per-test 16 --random-only", "doubly-regular")]
    public void PlanThenDesignThenDecodeFindsThePlantedSamples(string goal, string family)
    {
        string[] lines = _lab.Run("plan --items 384 " + goal).Out.Split('\n', StringSplitOptions.TrimEntries);
        _lab.Folder.Write(
            "samples.csv",
            "Sample ID\n" + string.Concat(Enumerable.Range(1, 384).Select(number => $"LAB-{number * 7}\n"))
        );
        string command = lines
            .Single(line => line.StartsWith("gtdsl ", StringComparison.Ordinal))[6..]
            .Replace("design.csv", "~design.csv");
        Assert.Equal(0, _lab.Run(command + " --samples ~samples.csv --worklist ~robot.csv").Code);

        // The readout comes from the worklist, as it would on the bench.
        string[] planted = ["LAB-70", "LAB-2100"];
        var pools = File.ReadLines(_lab.Folder["robot.csv"])
            .Skip(1)
            .Select(line => line.Split(','))
            .GroupBy(cells => cells[6]);
        _lab.Folder.Write(
            "results.csv",
            string.Concat(
                pools.Select(pool => $"{pool.Key},{(pool.Any(cells => planted.Contains(cells[5])) ? "pos" : "neg")}\n")
            )
        );
        Outcome decoded = _lab.Run("decode --design ~design.csv --results ~results.csv --format json");
        Build build = Build.Of(string.Concat(lines.Where(line => line.StartsWith('['))) + " partial class S;");

        Assert.Equal(planted, decoded.List("positive"));
        Assert.Empty(build.Ids);
        Assert.Equal(
            build.Get<PoolingDesign>("S", "Design").Fingerprint,
            decoded.Json.GetProperty("fingerprint").GetString()
        );
        Assert.Equal(family, _lab.Run("plan --items 384 --format json " + goal).Json.GetProperty("family").GetString());
    }

    [Theory]
    [InlineData("", "Samples2,A1|Samples1,B1|Samples1,A2")]
    [InlineData("--source-wells 384", "Samples1,A7|Samples1,B1|Samples1,I1")]
    [InlineData("--well-order rows", "Samples2,A1|Samples1,A2|Samples1,A9")]
    public void TheWorklistAndTheMapAgreeOnTheWells(string options, string wellsOf97And2And9)
    {
        _lab.Run(
            $"design --items 100 --tests-per-item 1 --items-per-test 1 --out ~d.csv --worklist ~w.csv --plate-map ~m.html --volume 2.5 {options}"
        );
        Dictionary<string, string[]> bySample = File.ReadLines(_lab.Folder["w.csv"])
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[5]);
        string[] plates = _lab.Read("m.html").Split("<section>");

        Assert.Equal(
            wellsOf97And2And9.Split('|'),
            "97 2 9".Split(' ').Select(sample => $"{bySample[sample][0]},{bySample[sample][1]}")
        );
        Assert.All(bySample.Values, cells =>
        {
            string Drawn(string plate, string well) =>
                plates.Single(page => page.Contains($"<h2>{plate}<")).Split("<tr>")[2 + well[0] - 'A'].Split("<td>")[
                    int.Parse(well[1..], null)
                ];
            Assert.Equal("2.5", cells[4]);
            Assert.StartsWith($"<b>{cells[5]}</b><span>{cells[2][5..]}:{cells[3]}<", Drawn(cells[0], cells[1]));
            Assert.StartsWith($"<b>{cells[6]}</b>", Drawn(cells[2], cells[3]));
        });
    }

    [Fact]
    public void AListsOwnWellsAreUsedAndAGapIsNot()
    {
        const string Line =
            "design --samples ~s.csv --tests-per-item 1 --items-per-test 1 --out ~d.csv --worklist ~w.csv --plate-map ~m.html --force";
        _lab.Folder.Write("s.csv", "Plate,Well,Sample Number\nRed,A02,x\nRed,h12,y\nBlue,A02,z\n");
        Assert.Equal("", _lab.Run(Line).Error);
        Assert.Equal(
            ["Red,A2,x", "Red,H12,y", "Blue,A2,z"],
            File.ReadLines(_lab.Folder["w.csv"])
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => $"{cells[0]},{cells[1]},{cells[5]}")
        );
        Assert.Contains("<tr><th>A</th><td></td><td><b>z</b>", _lab.Read("m.html").Split("<h2>Blue")[1]);

        _lab.Folder.Write("s.csv", "sample\nx\n\ny\n");
        Assert.Contains("Line 3 of the sample list is empty", _lab.Run(Line).Error);
        _lab.Folder.Write("s.csv", "well,sample\nA1,x\nA1,y\n");
        Assert.Contains("two samples", _lab.Run(Line).Error);
    }

    [Fact]
    public void NamesStayText()
    {
        string[] names = ["=1+1", "<b>", "[red]", "007", "@x", "a\u001b[2Jb"];
        _lab.Folder.Write("s.csv", string.Join('\n', names));
        _lab.Folder.Write("r.csv", "1\n1\n1\n1\n1\n1\n");
        _lab.Run(
            "design --samples ~s.csv --tests-per-item 1 --items-per-test 1 --out ~d.csv --worklist ~w.csv --plate-map ~m.html"
        );
        const string Decode = "decode --design ~d.csv --results ~r.csv --format ";

        Assert.Equal(names, _lab.Run(Decode + "json").List("positive"));
        Assert.Contains("  =1+1\n  <b>\n  [red]\n  007\n  @x\n  a?[2Jb\n", _lab.Run(Decode + "table").Out);
        Assert.All([_lab.Run(Decode + "csv").Out, _lab.Read("w.csv"), _lab.Read("d.csv")], csv =>
            Assert.Equal(["'=1+1", "'007", "'@x"], Risky().Matches(csv).Select(match => match.Value))
        );
        Assert.Contains("<b>&lt;b&gt;</b>", _lab.Read("m.html"));
    }

    [Theory]
    [InlineData("a\nb\nA\n", "Line 3: The sample 'A' is listed twice")]
    [InlineData("Monday\nS1\nS2\nS3\n", "a sample or a heading")]
    [InlineData("Eingang\n24-1000-A\n24-1001-B\n24-1002-A\n", "a sample or a heading")]
    [InlineData("Doe,J\nRoe,K\n", "in quotes")]
    [InlineData("ID,Name\n1,a\n", "--sample-column")]
    [InlineData("sample\na\nb\n", "lists 2 names, but the design has 12")]
    public void ABadSampleListIsRefused(string list, string reason)
    {
        _lab.Folder.Write("s.csv", list);
        Assert.Contains(reason, _lab.Run(Small + " --samples ~s.csv --out ~d.csv").Error);
        Assert.False(File.Exists(_lab.Folder["d.csv"]));
    }

    [Fact]
    public void NoFileIsOverwrittenUnaskedOrLeftHalfDone()
    {
        _lab.Folder.Write("w.csv", "precious");
        Assert.Equal(1, _lab.Run(Small + " --out ~d.csv --worklist ~w.csv").Code);
        Assert.Equal(1, _lab.Run(Small + " --out ~d.csv --plate-map ~absent/m.html").Code);
        Assert.Equal(2, _lab.Run("design --from ~w.csv --out ~w.csv --force").Code);
        Assert.Equal("precious", File.ReadAllText(Assert.Single(Directory.GetFiles(_lab.Folder.Root))));
        Assert.Equal(0, _lab.Run(Small + " --out ~w.csv --force").Code);
        Assert.StartsWith("gtdsl-design,1", _lab.Read("w.csv"));
    }

    [Theory]
    [InlineData("plan --items 10", "--defectives or --prevalence")]
    [InlineData("plan --items 10 --defectives 10", "--defectives must be at most --items")]
    [InlineData("plan --items 10 --defectives 1 --prevalence 0.1", "--prevalence does not apply")]
    [InlineData("plan --items 10 --prevalence 0,1", "decimal point")]
    [InlineData("plan --items 10 --prevalence NaN", "takes a number")]
    [InlineData("plan --items 1e30 --defectives 1", "whole number")]
    [InlineData("plan --items 10 --defectives 1 --format xml", "table, json, csv")]
    [InlineData("design --items 1e9 --tests-per-item 2 --items-per-test 9 --out ~d", "past the limit")]
    [InlineData("design --items 9 --tests-per-item 9999999999 --items-per-test 9 --out ~d", "out of range")]
    [InlineData("design --items 9 --tests-per-item 2 --tests 9 --out ~d", "--tests does not apply")]
    [InlineData("decode --design ~d --results ~r --ct-cutoff 0", "--ct-cutoff must")]
    [InlineData("simulate --items 50 --defectives 2 --tests-per-item 9..7 --items-per-test 5", "rising range")]
    [InlineData("simulate --items 1..1e9 --defectives 2 --tests-per-item 3 --items-per-test 5", "1,000 points")]
    [InlineData("simulate --items 50 --defectives 2 --tests-per-item 3 --items-per-test 5 --shard 4/3", "I/N")]
    [InlineData("nonsense", "nonsense")]
    public void AUsageErrorIsOneLineOnStandardError(string line, string reason)
    {
        Outcome outcome = _lab.Run(line);
        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains(reason, Assert.Single(outcome.Error.Trim().Split('\n')));
    }

    [Fact]
    public void EveryRowOfAPlanHasACommandThatWritesItsDesign()
    {
        Outcome plan = _lab.Run(
            "plan --items 96 --prevalence 0.02 --sensitivity 0.97 --specificity 0.99 --format json"
        );
        var rows = plan.Json.GetProperty("plans").EnumerateArray().ToArray();

        Assert.Equal(
            ["one-stage", "two-stage", "individual", "array"],
            rows.Select(row => row.GetProperty("strategy").GetString()).Distinct()
        );
        Assert.Contains(
            "[Noise(Sensitivity = 0.97, Specificity = 0.99)]",
            plan.Json.GetProperty("attributes").GetString()
        );
        Assert.All(rows, row =>
        {
            string command = row.GetProperty("command")
                .GetString()["gtdsl ".Length..]
                .Replace("design.csv", "~design.csv");
            Assert.Equal(
                row.GetProperty("tests").GetInt32(),
                _lab.Run(command + " --force --format json").Json.GetProperty("tests").GetInt32()
            );
        });
    }

    [Theory]
    [InlineData("--items 100 --prevalence 0.2", "two-stage", "Use two stages")]
    [InlineData("--items 100 --prevalence 0.45", "individual", "Test each sample alone")]
    [InlineData("--items 24 --prevalence 0.3 --sensitivity 0.8", null, "neither two stages nor individual")]
    [InlineData("--items 300000 --prevalence 0.01 --sensitivity 0.99", "two-stage", "up to 200,000 items")]
    public void WithoutAOneStageDesignAPlanSaysWhatToDo(string goal, string recommended, string advice)
    {
        Assert.Equal(recommended, _lab.Run($"plan {goal} --format json").Json.GetProperty("recommended").GetString());
        Assert.Contains(advice, _lab.Run($"plan {goal}").Out);
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("--items 96 --prevalence 0.06 --sensitivity 0.98 --specificity 0.999", 44.4)]
    [InlineData(
        "--items 96 --prevalence 0.05 --sensitivity 0.99 --specificity 0.99 --max-false-positives-per-defective 0.05",
        36.76,
        "array"
    )]
    [InlineData("--items 384 --prevalence 0.02 --sensitivity 0.985 --specificity 0.99", 84.2)]
    public void ThePlanRecommendsTheCheapestRowWithinBothTargets(
        string goal,
        double tests,
        string strategy = "two-stage"
    )
    {
        var plan = _lab.Run($"plan {goal} --format json").Json;
        var row = Assert.Single(plan.GetProperty("plans").EnumerateArray(), row =>
            row.GetProperty("isRecommended").GetBoolean()
        );

        Assert.Equal(strategy, plan.GetProperty("recommended").GetString());
        Assert.Equal(tests, row.GetProperty("expectedTotal").GetDouble(), 0.1);
        Assert.All([plan, row], figures =>
        {
            Assert.InRange(figures.GetProperty("falseNegativeRate").GetDouble(), 0, 0.05);
            Assert.InRange(figures.GetProperty("falsePositivesPerDefective").GetDouble(), 0, 0.05);
        });
    }

    [Fact]
    public void APlanSaysWhenAnotherDecoderNeedsFewerPools()
    {
        string smallest = _lab.Run("plan --items 96 --prevalence 0.02 --decoder smallest --format json")
            .Json.GetProperty("tests")
            .ToString();
        Assert.Contains($"{smallest} with --decoder smallest", _lab.Run("plan --items 96 --prevalence 0.02").Out);
    }

    /// <summary>Within a third, since the plan counts by belief propagation and the tool by exact probabilities.</summary>
    [Fact]
    [Trait("Suite", "Long")]
    public void ANoisyPlanCountsTheRetestsThatDecodeAsksFor()
    {
        const int Plates = 150;
        const string Assay = "--prevalence 0.06 --sensitivity 0.95 --specificity 0.99";
        var row = _lab.Run(
                $"plan --items 36 {Assay} --max-false-negative-rate 0.15 --max-false-positives-per-defective 0.15 --format json"
            )
            .Json.GetProperty("plans")[0];
        _lab.Run(row.GetProperty("command").GetString()["gtdsl ".Length..].Replace("design.csv", "~design.csv"));
        PoolingDesign design = PoolingDesign.Load(_lab.Folder["design.csv"]);

        Random random = new(1);
        int retests = 0;
        for (int plate = 0; plate < Plates; plate++)
        {
            bool[] truth = design.Encode([.. Enumerable.Range(0, design.Items).Where(_ => random.NextDouble() < 0.06)]);
            IEnumerable<string> calls = truth.Select(holdsOne =>
                random.NextDouble() < (holdsOne ? 0.95 : 0.01) ? "positive" : "negative"
            );
            _lab.Folder.Write(
                "results.csv",
                string.Concat(calls.Select((call, pool) => $"{design.TestName(pool)},{call}\n"))
            );
            retests += _lab.Run($"decode --design ~design.csv --results ~results.csv {Assay} --format json")
                .List("unresolved")
                .Length;
        }

        double expected = row.GetProperty("expectedRetests").GetDouble();
        Assert.Equal((double)retests / Plates, expected, expected / 3);
        Assert.Equal(
            row.GetProperty("tests").GetInt32() + expected,
            row.GetProperty("expectedTotal").GetDouble(),
            1e-9
        );
    }

    [Fact]
    public void APlanOffersNothingThatCantBeDeclared()
    {
        Outcome plan = _lab.Run("plan --items 1e12 --defectives 1000");
        Assert.DoesNotContain("Design(", plan.Out);
        Assert.DoesNotContain("gtdsl design", plan.Out);
        Assert.Contains("gtdsl simulate --items 1000000000000", plan.Out);
    }

    [Fact]
    public void FiguresComeWithTheirData()
    {
        Assert.Equal(0, _lab.Run("figures --out ~f").Code);
        Assert.Equal(
            [.. Enumerable.Repeat(".csv", 5), .. Enumerable.Repeat(".svg", 5)],
            Directory.GetFiles(_lab.Folder["f"]).Select(Path.GetExtension).Order()
        );
        Assert.Equal(1, _lab.Run("figures --out ~f").Code);
    }

    public void Dispose() => _lab.Dispose();

    [GeneratedRegex(@"'?(=1\+1|(?<=[,'])007|@x)")]
    private static partial Regex Risky();
}
