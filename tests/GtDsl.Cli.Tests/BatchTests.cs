using System.Security.Cryptography;

namespace GtDsl.Cli.Tests;

public sealed class BatchTests : IDisposable
{
    private const string Sizes = "--family reed-solomon --tests-per-item 3 --field-size 11";
    private const string Array = "--family array --rows 8 --columns 12";

    private readonly Lab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--match wells")]
    [InlineData("--other-wells ignore --missing negative")]
    [InlineData("--first-pool 1")]
    public void AnotherBatchsResultsAreRefusedWhateverTheOptions(string options)
    {
        Export("mon.csv", Pool("MON"), [41]);
        Pool("TUE");

        Outcome refused = _lab.Run($"decode --design ~TUE.csv --results ~mon.csv --ct-cutoff 38 {options}");

        Assert.Equal(1, refused.Code);
        Assert.Contains("of the batch 'MON', but the design is of the batch 'TUE'", refused.Error);
        Assert.Equal(["MON-41"], Decode("MON", "--results ~mon.csv").List("positive"));
    }

    [Fact]
    public void NewSamplesCannotTakeOverABatchsName()
    {
        Pool("MON");
        Scan("TUE");

        Assert.Contains("--batch", _lab.Run("design --from ~MON.csv --samples ~TUE-rack.csv --out ~x.csv").Error);
        Succeed("design --from ~MON.csv --samples ~TUE-rack.csv --batch TUE --out ~x.csv");
        Assert.Equal("TUE-P1", PoolingDesign.Load(_lab.Folder["x.csv"]).TestName(0));
    }

    [Fact]
    public void ResultsFoundByWellsAreSaidToBeUncheckedAndTheirControlsAreJudged()
    {
        Pool(
            "MON",
            "--negative-control-wells A1 --positive-control-wells H12 --pool-names ~names.csv --plate-map ~map.html"
        );
        Assert.StartsWith("Plate,Well,Sample Name\nPools1,B1,MON-P1\n", _lab.Read("names.csv"));
        Assert.Contains("Batch MON: RK, tube by tube", _lab.Read("map.html"));
        Assert.Equal(3 * 96, _lab.Read("map.html").Split("&#9744;").Length - 1);
        string pools = string.Concat(Enumerable.Range(1, 33).Select(at => $"{Well(at)},Undetermined\n"));
        _lab.Folder.Write("run.csv", $"Well,Ct\nA1,31.2\n{pools}");

        Outcome outcome = Decode("MON", "--results ~run.csv --match wells");

        Assert.Equal(4, outcome.Code);
        Assert.Contains(outcome.List("warnings"), text =>
            text.Contains("BATCH NOT CHECKED") && text.Contains("run.csv") && text.Contains("MON.csv")
        );
        Assert.Contains(outcome.List("warnings"), text => text.Contains("CONTROL NOT FOUND") && text.Contains("H12"));
    }

    [Theory]
    [InlineData("NO READ", false)]
    [InlineData("NO READ", true)]
    [InlineData("NO TUBE", false)]
    [InlineData(null, false)]
    [InlineData(null, true)]
    public void AMissingTubeMovesNoOtherAndIsReported(string inB1, bool byRows)
    {
        Scan("A", byRows: byRows);
        Succeed($"design --samples ~A-rack.csv {Sizes} --out ~full.csv --worklist ~full-list.csv");
        Scan("A", inB1, byRows);
        Succeed(
            $"design --samples ~A-rack.csv --items 96 {Sizes} --spare-places keep --out ~A.csv --worklist ~list.csv"
        );

        Assert.Equal(
            _lab.Read("full-list.csv").Split('\n').Where(line => !line.StartsWith("RK,B1,", StringComparison.Ordinal)),
            _lab.Read("list.csv").Split('\n')
        );
        Assert.StartsWith("B1 of 'RK'", Assert.Single(Decode("A", "--positive-pools none").List("notTested")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ATubeThatTheScanLeavesOutKeepsItsPlaceAndIsMarkedAtTheBench(bool byRows)
    {
        Scan("A", byRows: byRows);
        Succeed($"design --samples ~A-rack.csv {Sizes} --out ~full.csv --worklist ~full-list.csv");
        Scan("A", inB1: null, byRows);

        Outcome outcome = _lab.Run(
            $"design --samples ~A-rack.csv {Sizes} --spare-places keep --out ~A.csv --worklist ~list.csv --plate-map ~map.html"
        );

        Assert.Equal(Transfers("full-list.csv").Where(cells => cells[1] != "B1"), Transfers("list.csv"));
        Assert.Contains("Not in the list, and so NOT POOLED: B1 of 'RK'.", outcome.Error);
        Assert.Contains("<tr><th>B</th><td><i>Not pooled</i></td>", _lab.Read("map.html"));
        Assert.Contains("<strong>B1</strong> <b><i>Not pooled: skip this well", _lab.Read("map.html"));
    }

    [Theory]
    [InlineData("NO READ")]
    [InlineData(null)]
    public void AProtocolFromADayThatLacksATubeHasRoomForAFullRack(string inB1)
    {
        Scan("MON", inB1);
        Succeed(
            $"design --samples ~MON-rack.csv {Sizes} --out ~MON.csv --worklist ~mon-list.csv --save-protocol ~lab.json"
        );
        Scan("TUE");

        Succeed("design --protocol ~lab.json --batch TUE --samples ~TUE-rack.csv --out ~TUE.csv --worklist ~list.csv");

        Assert.Equal(
            Transfers("mon-list.csv").Select(cells => (cells[1], cells[3])),
            Transfers("list.csv").Where(cells => cells[1] != "B1").Select(cells => (cells[1], cells[3]))
        );
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, null)]
    [InlineData(true, "NO TUBE")]
    public void TheUnusedHalfOfARackIsNotReportedAsUntested(bool byRows, string inUnusedWells)
    {
        Scan("A", byRows: byRows);
        Succeed($"design --samples ~A-rack.csv {Sizes} --out ~full.csv --save-protocol ~lab.json");
        IEnumerable<string> lines = Enumerable
            .Range(0, inUnusedWells is null ? 40 : 96)
            .Where(at => at != 1)
            .OrderBy(at => byRows ? at % 8 : 0)
            .Select(at => $"RK,{Well(at)},{(at < 40 ? $"B-{at}" : inUnusedWells)}\n");
        _lab.Folder.Write("half.csv", "Rack,Position,Barcode\n" + string.Concat(lines));

        Succeed("design --protocol ~lab.json --batch B --samples ~half.csv --out ~B.csv");

        Assert.Equal(["B1 of 'RK': no sample"], Decode("B", "--positive-pools none").List("notTested"));
    }

    [Fact]
    public void APoolThatLosesItsOnlySampleLeavesItsWellEmpty()
    {
        _lab.Folder.Write("pools.csv", "pool,samples\nP1,1\nP2,2,3\nP3,3,4\n");
        _lab.Folder.Write("list.csv", "sample\nNO READ\nb\nc\nd\n");

        Succeed("design --from ~pools.csv --samples ~list.csv --spare-places keep --out ~d.csv --worklist ~w.csv");

        Assert.Equal("Samples1,B1,Pools1,B1,10,b,P2", _lab.Read("w.csv").Split('\n')[1]);
    }

    [Fact]
    public void AProtocolMakesADayOfTwoShortCommandsAndNamesNoSample()
    {
        PoolingDesign monday = Pool(
            "MON",
            "--volume 5 --sensitivity 0.97 --specificity 0.99 --prevalence 0.01 --save-protocol ~first.json"
        );
        Export("mon.csv", monday, []);
        Succeed(
            "decode --design ~MON.csv --results ~mon.csv --ct-cutoff 38 --protocol ~first.json --save-protocol ~lab.json"
        );
        Assert.DoesNotContain("MON", _lab.Read("lab.json"));

        Scan("TUE", "NO READ");
        Succeed("design --protocol ~lab.json --batch TUE --samples ~TUE-rack.csv --out ~TUE.csv --worklist ~list.csv");
        Export("tue.csv", PoolingDesign.Load(_lab.Folder["TUE.csv"]), [40]);
        const string Day = "decode --protocol ~lab.json --design ~TUE.csv --results ~tue.csv --format json";

        Assert.Contains(",5,TUE-0,TUE-P1", _lab.Read("list.csv"));
        Assert.InRange(_lab.Run(Day).Json.GetProperty("probabilities").GetProperty("TUE-41").GetDouble(), 0.9, 1);
        Assert.Empty(_lab.Run(Day + " --ct-cutoff 20").List("positivePools"));
        Assert.Contains("sensitivity 0.97", Decode("TUE", "--results ~tue.csv").Error);
        Assert.Contains(
            "has no name",
            _lab.Run("design --protocol ~lab.json --samples ~TUE-rack.csv --out ~x.csv").Error
        );
    }

    [Theory]
    [InlineData("gtdsl-design,1", "not a protocol")]
    [InlineData("{}", "not a protocol")]
    [InlineData("""{"gtdslProtocol": 2}""", "upgrade")]
    public void AFileThatIsNoProtocolIsRefused(string text, string reason)
    {
        _lab.Folder.Write("lab.json", text);
        Outcome refused = _lab.Run("design --protocol ~lab.json --out ~d.csv");

        Assert.Equal(1, refused.Code);
        Assert.Contains(reason, refused.Error);
    }

    [Theory]
    [InlineData("names")]
    [InlineData("wells")]
    public void ABatchOnTwoPlatesIsDecodedFromTwoExports(string match)
    {
        PoolingDesign design = Pool("MON", "--destination-wells 24");
        bool[] outcomes = design.Encode([41]);
        string Plate(int first, int count) =>
            "Well,Sample,Ct\n"
            + string.Concat(
                Enumerable
                    .Range(0, count)
                    .Select(at =>
                        $"{(char)('A' + (at % 4))}{1 + (at / 4)},{design.TestName(first + at)},{(outcomes[first + at] ? "30.5" : "Undetermined")}\n"
                    )
            );
        _lab.Folder.Write("one.csv", Plate(0, 24));
        _lab.Folder.Write("two.csv", Plate(24, 9));

        Assert.Equal(
            ["MON-41"],
            Decode("MON", $"--results ~one.csv --results ~two.csv --match {match}").List("positive")
        );
        Assert.Equal(1, Decode("MON", $"--results ~one.csv --match {match}").Code);
        Assert.Equal(
            1,
            Decode("MON", $"--results ~one.csv --results ~one.csv --missing no-result --match {match}").Code
        );
    }

    [Fact]
    public void TypedPoolsAreFoundByNameNumberOrWell()
    {
        int[] pools = Pool("MON").TestsOf(41).ToArray();

        Assert.Equal(
            ["MON-41"],
            Decode("MON", $"--positive-pools MON-P{pools[0] + 1},{pools[1] + 1},{Well(pools[2])}").List("positive")
        );
        Assert.Equal(2, Decode("MON", "--positive-pools TUE-P1").Code);
        Assert.Equal(2, Decode("MON", "--positive-pools ,").Code);
    }

    [Fact]
    public void TheSampleOfEveryUnexplainedPoolIsRetestedFirstAndTheCountsAddUp()
    {
        int[] pools = Pool("MON").TestsOf(41).ToArray();
        string typed = $"--positive-pools {pools[0] + 1},{pools[1] + 1}";

        string[] toRetest = Decode("MON", $"{typed} --retest-worklist ~w.csv").List("toRetest");
        string text = _lab.Run($"decode --design ~MON.csv {typed}").Out;

        Assert.Equal("MON-41", toRetest[0]);
        Assert.Contains($"to retest, the likeliest first ({toRetest.Length})", text);
        Assert.Contains($"Negative ({96 - toRetest.Length})", text);
        string[] csv = _lab.Run($"decode --design ~MON.csv {typed} --format csv").Out.Split('\n');
        Assert.Equal(
            toRetest.Select(name => $"to-retest,{name},in-unexplained-pool"),
            csv.Where(line => line.StartsWith("to-retest,", StringComparison.Ordinal))
        );
        string[] transfers = _lab.Read("w.csv").TrimEnd().Split('\n')[1..];
        Assert.Equal(toRetest.Length, transfers.Length);
        Assert.Equal("RK,B6,Retests1,A1,10,MON-41,MON-41", transfers[0]);
    }

    [Fact]
    public void TheReportToSignHasItsFilesCtsNearMissesAndRetests()
    {
        Export("run.csv", Pool("MON"), [41], ct: "38.3");
        _lab.Folder.Write("retests.csv", "MON-7,negative\n");
        const string Line =
            "decode --design ~MON.csv --results ~run.csv --ct-cutoff 38 --retests ~retests.csv --operator Nights";

        string text = _lab.Run(Line).Out;

        string checksum = Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(_lab.Folder["run.csv"])));
        Assert.Contains(checksum, text, StringComparison.OrdinalIgnoreCase);
        string[] facts =
        [
            "Batch:    MON",
            "Operator: Nights",
            "Samples were pooled",
            "just past the cutoff",
            "negative Ct 38.3",
            "MON-7: negative",
            "Signature",
        ];
        Assert.All(facts, fact => Assert.Contains(fact, text));
        Assert.Contains("retested,MON-7,alone-negative", _lab.Run(Line + " --format csv").Out);
    }

    [Fact]
    public void PastedSurnamesAndBlocksAreRead()
    {
        _lab.Folder.Write("people.txt", "Abara, Ngozi\nLind, Per\nMoss, Ida\n");
        _lab.Folder.Write(
            "block.txt",
            string.Concat(
                Enumerable
                    .Range(0, 8)
                    .Select(row =>
                        string.Join('\t', Enumerable.Range(0, 12).Select(column => $"X{row}-{column}")) + "\n"
                    )
            )
        );

        Succeed("design --samples ~people.txt --tests-per-item 1 --items-per-test 3 --out ~p.csv");
        Succeed($"design --samples ~block.txt {Sizes} --out ~b.csv --worklist ~w.csv");

        Assert.Equal("Lind, Per", PoolingDesign.Load(_lab.Folder["p.csv"]).ItemName(1));
        Assert.StartsWith("Samples1,C5,", _lab.Read("w.csv").Split('\n').First(line => line.Contains(",X2-4,")));
    }

    [Theory]
    [InlineData("Smith, John, Jr.", "Smith, John, Jr.")]
    [InlineData("Smith,John", "Smith, John")]
    [InlineData("'t Hooft, Gerard", "'t Hooft, Gerard")]
    public void OneOddLineAmongSurnamesIsANameToo(string line, string name)
    {
        _lab.Folder.Write("people.txt", $"Abara, Ngozi\nLind, Per\n{line}\nMoss, Ida\n");

        Succeed("design --samples ~people.txt --tests-per-item 1 --items-per-test 2 --out ~p.csv");

        Assert.Equal(name, PoolingDesign.Load(_lab.Folder["p.csv"]).ItemName(2));
    }

    [Fact]
    public void ABlockIsReadWithItsLastColumnsEmpty()
    {
        string Line(int row) => string.Join('\t', Enumerable.Range(0, 12).Select(at => at < 10 ? $"X{row}-{at}" : ""));
        _lab.Folder.Write("block.txt", string.Join("\r\n", Enumerable.Range(0, 8).Select(Line)));

        Succeed($"design --samples ~block.txt {Sizes} --out ~b.csv --worklist ~w.csv");

        Assert.Equal(3 * 80, Transfers("w.csv").Length);
        Assert.Equal("C5", Transfers("w.csv").First(cells => cells[5] == "X2-4")[1]);
    }

    [Theory]
    [InlineData("--spare-places keep")]
    [InlineData("--spare-places drop --items 96")]
    public void AnArrayKeepsItsRowsAndColumnsAroundAMissingTube(string options)
    {
        Scan("A", inB1: null, byRows: true);

        Succeed($"design --samples ~A-rack.csv {Array} {options} --out ~d.csv --worklist ~w.csv --plate-map ~map.html");

        Assert.Equal(Enumerable.Range(2, 11).Select(column => $"B{column}"), WellsOfPool("2"));
        Assert.Equal("ABCDEFGH".Select(row => $"{row}12"), WellsOfPool("20"));
        string[] steps = ["Row B &rarr; B1", "Column 12 &rarr; D3", "First take any tube out of B1."];
        Assert.All(steps, step => Assert.Contains(step, _lab.Read("map.html")));
    }

    [Fact]
    public void AnArrayThatIsNotTheRacksRowsAndColumnsSaysSo()
    {
        Scan("A", inB1: null);

        Assert.Contains(
            "NOT THE ROWS AND COLUMNS",
            _lab.Run($"design --samples ~A-rack.csv {Array} --out ~d.csv").Error
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("--well-order rows")]
    public void ASmallArrayStandsOnItsOwnPlates(string options)
    {
        Outcome outcome = _lab.Run(
            $"design --items 48 --family array --rows 4 --columns 6 --out ~d.csv --worklist ~w.csv {options}"
        );

        Assert.Equal("", outcome.Error);
        Assert.Equal(["B1", "B2", "B3", "B4", "B5", "B6"], WellsOfPool("2"));
        Assert.Equal(["A6", "B6", "C6", "D6"], WellsOfPool("20"));
    }

    [Fact]
    public void AnArrayPoolsTheRacksOwnRowsAndColumnsHoweverItWasScanned()
    {
        Scan("A", byRows: true);

        Succeed($"design --samples ~A-rack.csv {Array} --out ~d.csv --worklist ~w.csv");

        Assert.Equal(Enumerable.Range(1, 12).Select(column => $"B{column}"), WellsOfPool("2"));
        Assert.Equal("ABCDEFGH".Select(row => $"{row}12"), WellsOfPool("20"));
    }

    private static string Well(int at) => $"{(char)('A' + (at % 8))}{1 + (at / 8)}";

    private string[][] Transfers(string worklist) =>
        [.. _lab.Read(worklist).TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];

    private string[] WellsOfPool(string pool) =>
        [.. Transfers("w.csv").Where(cells => cells[6] == pool).Select(cells => cells[1])];

    private void Succeed(string line)
    {
        Outcome outcome = _lab.Run(line);
        Assert.True(outcome.Code == 0, outcome.Error);
    }

    /// <summary>With null in B1, the scan has no line for it.</summary>
    private void Scan(string day, string inB1 = "", bool byRows = false)
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 96)
            .OrderBy(at => byRows ? at % 8 : 0)
            .Where(at => at != 1 || inB1 is not null)
            .Select(at => $"RK,{Well(at)},{(at == 1 && inB1 != "" ? inB1 : $"{day}-{at}")}\n");
        _lab.Folder.Write($"{day}-rack.csv", "Rack,Position,Barcode\n" + string.Concat(lines));
    }

    private PoolingDesign Pool(string day, string options = "")
    {
        Scan(day);
        Succeed($"design --samples ~{day}-rack.csv {Sizes} --batch {day} --out ~{day}.csv {options}");
        return PoolingDesign.Load(_lab.Folder[$"{day}.csv"]);
    }

    private void Export(string name, PoolingDesign design, int[] positives, string ct = "30.5")
    {
        IEnumerable<string> lines = design
            .Encode(positives)
            .Select(
                (isPositive, pool) => $"{Well(pool)},{design.TestName(pool)},{(isPositive ? ct : "Undetermined")}\n"
            );
        _lab.Folder.Write(name, "Well,Sample,Ct\n" + string.Concat(lines));
    }

    private Outcome Decode(string day, string options) =>
        _lab.Run($"decode --design ~{day}.csv --ct-cutoff 38 --format json {options}");
}
