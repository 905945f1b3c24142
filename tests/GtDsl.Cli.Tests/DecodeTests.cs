using System.Text;

namespace GtDsl.Cli.Tests;

public sealed class DecodeTests : IDisposable
{
    /// <summary>A 3 × 3 grid. Pools 2 and 6 positive mean that Zoë is.</summary>
    private const string Grid =
        "sample,pools\nann,1,4\nbo,1,5\ncy,1,6\ndi,2,4\ned,2,5\nZoë,2,6\ngus,3,4\nhal,3,5\nivy,3,6\n";
    private const string Cts = "pool,Ct\n1,0\n2,29.5\n3,Undetermined\n4,No Ct\n5,41.2\n6,33\n";
    private const string NearMiss =
        "warning: Negative, but just past the cutoff: '5' at Ct 41.2. A weak positive sample may be diluted so far.";
    private const string Decode = "decode --design ~d.csv --results ~r.csv --format json";

    private readonly Lab _lab = new();

    public DecodeTests() => _lab.Folder.Write("d.csv", Grid);

    [Theory]
    [InlineData("0\n1\n0\n0\n0\n1\n")]
    [InlineData("Monday's run\nresult\n\n-\n+\n-\n\n-\n-\n+")]
    [InlineData("6,POS\n5,neg\n4,Neg\n3,neg\n2,pos\n1,neg\n")]
    [InlineData(
        "Pool 1\tnegative\nP2\tpositive\n03\tnegative\npool_4\tnegative\n5.0\tnegative\n6\tpositive\n2\tpositive\n"
    )]
    [InlineData("1 not detected\n2 detected\n3 Not Detected\n4 not detected\n5 not detected\n6 DETECTED\n")]
    [InlineData("Plate,1\nWell,Result,Pool\nA1,0,1\nB1,1,2\nC1,0,3\nD1,0,4\nE1,0,5\nF1,1,6\n")]
    [InlineData("Probe;Ergebnis\n1;0\n2;1\n3;0\n4;0\n5;0\n6;1\n")]
    [InlineData("pool,Ct,call\n1,,neg\n2,30,pos\n3,,neg\n4,,neg\n5,,neg\n6,31,pos\n")]
    [InlineData("Ct\n0,00\n29,5\n0,00\n0,00\n40,00\n39,99\n", "--ct-cutoff 40")]
    [InlineData("0\n29,5\n0\n0\n0\n33\n", "--ct-cutoff 40")]
    [InlineData("pool,Ct\n1,\n2,30\n3,\n4,N/A\n5,-\n6,31\n", "--ct-cutoff 40 --missing negative")]
    [InlineData(
        "Pos,Name,Cp\nA1,Pool 1,0\nA2,Pool 2,30\nA3,Pool 3,0\nA4,Pool 4,0\nA5,Pool 5,0\nA6,Pool 6,31\n\nAnalysis,Singleplex\n",
        "--ct-cutoff 40"
    )]
    [InlineData(
        "Plate,1,Cycles,45\nWell,Pool,Ct,Ct SD,Volume\n1,6,30,0,5\n2,5,0,0,5\n3,4,0,0,5\n4,3,0,0,5\n5,2,30,0,5\n6,1,0,0,5\n",
        "--ct-cutoff 40"
    )]
    [InlineData("Sample,Test,Result\n1,RSV,no\n2,RSV,yes\n3,RSV,no\n4,RSV,no\n5,RSV,no\n6,RSV,yes\n")]
    [InlineData("NTC,0\n1,0\n2,1\n3,0\n4,0\n5,0\n6,1\nPosCtrl,1\n")]
    [InlineData("pool,ppb\n1,0.4\n2,930\n3,1\n4,<0.1\n5,0\n6,2.9\n", "--positive-above 2.86")]
    [InlineData("Well,Ct\nA1,>40\nB1,30\nC1,>40\nD1,>40\nE1,>40\nF1,31\n", "--ct-cutoff 40 --match wells")]
    [InlineData("No.,Run ID,Outcome\n6,1,neg\n5,2,pos\n4,3,neg\n3,4,neg\n2,5,neg\n1,6,pos\n")]
    [InlineData("2,+\n6,+\n", "--missing negative")]
    [InlineData("0,0\n1,1\n2,0\n3,0\n4,0\n5,1\n", "--first-pool 0")]
    [InlineData(
        "pool,Ct N,Ct E\n1,9,0\n2,0,30\n3,0,0\n4,0,0\n5,0,0\n6,0,31\n",
        "--ct-cutoff 40 --result-column",
        "ct e"
    )]
    public void EveryFormOfResultsGivesOneAnswer(string results, string options = "", params string[] more)
    {
        _lab.Folder.Write("r.csv", results);
        AssertFindsZoe(_lab.Run($"{Decode} {options}", more));
    }

    [Fact]
    public void InOneLogTheWarningsFollowTheReport()
    {
        _lab.Folder.Write("r.csv", Cts);
        using MemoryStream log = new();
        using StreamWriter buffered = new(log, leaveOpen: true);
        using StreamWriter error = new(log, leaveOpen: true) { AutoFlush = true };

        Tool.Run(
            ["decode", "--design", _lab.Folder["d.csv"], "--results", _lab.Folder["r.csv"], "--ct-cutoff", "40"],
            new(buffered, error, OutIsTerminal: false, ErrorIsTerminal: false)
        );
        buffered.Flush();

        Assert.EndsWith(NearMiss, Encoding.UTF8.GetString(log.ToArray()).TrimEnd());
    }

    [Fact]
    public void ResavingChangesNothing()
    {
        Func<string, string>[] edits =
        [
            text => text,
            text => text.Replace("\n", "\r\n"),
            text => text.Replace("\n", "\r"),
            text => text.Replace(',', ';').Replace('.', ','),
            text => text.Replace(',', '\t'),
            text => text.Replace(",", " , ").Replace("\n", " \n "),
            text => text.Replace("\n", "\n,,\n\n"),
            text => "Exported by the lab\n\n" + text,
            text => "\"" + text.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"") + "\"",
            text => text.Replace("pool", "POOL").Replace("Undetermined", "UNDETERMINED"),
        ];
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            new UTF8Encoding(true),
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.GetEncoding(1252),
        ];
        Assert.Equal(0, _lab.Run("design --from ~d.csv --out ~own.csv").Code);
        foreach (
            (string design, Func<string, string> edit, Encoding encoding) in from design in new[]
            {
                Grid,
                _lab.Read("own.csv"),
            }
            from edit in edits
            from encoding in encodings
            select (design, edit, encoding)
        )
        {
            File.WriteAllText(_lab.Folder["d.csv"], edit(design), encoding);
            File.WriteAllText(_lab.Folder["r.csv"], edit(Cts), encoding);
            AssertFindsZoe(_lab.Run(Decode + " --ct-cutoff 40"), NearMiss);
        }
    }

    [Fact]
    public void NamesInAnotherCodePageAreNeverGuessed()
    {
        File.WriteAllText(
            _lab.Folder["d.csv"],
            Grid.Replace("Zoë", "Зоя"),
            CodePagesEncodingProvider.Instance.GetEncoding(1251)
        );
        _lab.Folder.Write("r.csv", "0\n1\n0\n0\n0\n1\n");
        Assert.Contains("--encoding", _lab.Run(Decode).Error);
        Assert.Equal(["Зоя"], _lab.Run(Decode + " --encoding 1251").List("positive"));
    }

    [Fact]
    public void WorkbooksAreReadAndASheetIsNeverGuessed()
    {
        _lab.WriteWorkbook("d.xlsx", Grid);
        _lab.WriteWorkbook("r.xlsx", "note", Cts);
        const string Line = "decode --design ~d.xlsx --results ~r.xlsx --ct-cutoff 40 --format json";
        Assert.Contains("'Run1', 'Run2'; name one with --sheet", _lab.Run(Line).Error);
        AssertFindsZoe(_lab.Run(Line + " --sheet run2"), NearMiss);
    }

    [Theory]
    [InlineData(Cts, "", "Line 3: These are Ct values")]
    [InlineData("pool,Ct\n1,0\n2,0\n3,0\n4,0\n5,0\n6,0\n", "", "--ct-cutoff")]
    [InlineData("1,0\n2,1\n3,\n4,0\n6,1\n", "", "Line 3: The result is blank or missing for 2 pools: '3', '5'")]
    [InlineData("1,neg\n2,pos\n3,Undetermined\n4,neg\n5,neg\n6,pos\n", "--ct-cutoff 40", "missing for 1 pool: '3'")]
    [InlineData("0\n1\n\n0\n0\n1\n", "", "missing for 1 pool: '3'")]
    [InlineData("0\n1\n0\n0\n1\n", "--missing negative", "5 results")]
    [InlineData("1,\n2,\n3,\n4,\n5,\n6,\n", "--ct-cutoff 40", "pools' names")]
    [InlineData("1,0\n2,1\n7,0\n", "", "Line 3: The design has no pool '7'")]
    [InlineData("pool,result\nl,positive\n2,negative\n", "--missing negative", "Line 2: The design has no pool 'l'")]
    [InlineData("l,positive\n2,negative\n", "--missing negative", "Line 1: The design has no pool 'l'")]
    [InlineData("Pool,Flu,NTC result\n1,Negative,Negative\n2,Positive,Negative\n", "", "--result-column")]
    [InlineData("Pool,N1,IC Ct\n1,0,25\n2,30,25\n", "--ct-cutoff 40", "--result-column")]
    [InlineData(
        "Pool,Result,Ct\n1,Negative,0\n2,Positive,39.1\n",
        "--ct-cutoff 38",
        "Line 3: The Ct makes this pool negative"
    )]
    [InlineData("Well,Sample Name,CT\n1,Run-6,0\n2,Run-5,31\n", "--ct-cutoff 40", "--pool-column")]
    [InlineData("Pool,Copies\n1,0\n2,80\n", "--ct-cutoff 40", "neither calls nor Ct")]
    [InlineData("Result\nEquivocal\n0\n1\n0\n0\n0\n1\n", "", "Line 2: 'Equivocal' is not a result")]
    [InlineData("Pool,Ct,Repeat\n1,No Ct,No Ct\n2,No Ct,28\n", "--ct-cutoff 40", "--result-column")]
    [InlineData("Spare,0\n1,0\n2,1\n", "", "Line 1: The design has no pool 'Spare'")]
    [InlineData("0,0\n1,1\n2,0\n3,0\n4,0\n5,1\n", "", "--first-pool 0")]
    [InlineData("1,0\n2,1\n\n2,0\n", "", "Line 4: Pool '2' is negative here, but positive on line 2")]
    [InlineData("1,maybe\n2,1\n", "--missing negative", "Line 1: 'maybe' is not a result")]
    [InlineData("pool,Ct\n1,2950\n", "--ct-cutoff 40", "'2950' is not a result")]
    [InlineData("pool,Ct\n1,-1\n", "--ct-cutoff 40", "'-1' is not a result")]
    [InlineData("pool,Ct\n1,0\n2,29,5\n", "--ct-cutoff 40", "decimal comma")]
    [InlineData("pool,Ct N,Ct E\n1,9,0\n", "--ct-cutoff 40", "--result-column")]
    [InlineData("", "", "empty")]
    public void WhatIsUnclearIsRefusedWithTheReason(string results, string options, string reason)
    {
        _lab.Folder.Write("r.csv", results);
        Outcome outcome = _lab.Run($"{Decode} {options}");
        Assert.Equal((1, ""), (outcome.Code, outcome.Out));
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void APoolWithoutAResultClearsNobody()
    {
        _lab.Folder.Write("r.csv", "1,invalid\n2,1\n3,0\n4,0\n6,1\n");
        Outcome outcome = _lab.Run(Decode + " --missing no-result");
        Assert.Empty(outcome.List("positive"));
        Assert.Equal(["bo", "cy", "ed", "Zoë"], outcome.List("unresolved"));
        Assert.Equal(["1", "5"], outcome.List("poolsWithoutResult"));
    }

    [Fact]
    public void AnInvalidCallVoidsItsCt()
    {
        _lab.Folder.Write(
            "r.csv",
            "Pool,Result,Ct\n1,neg,0\n2,Invalid,Undetermined\n3,neg,0\n4,neg,0\n5,neg,0\n6,Invalid,0\n"
        );
        Assert.Equal(["Zoë"], _lab.Run(Decode + " --ct-cutoff 40").List("unresolved"));
    }

    [Fact]
    public void ResultsWithoutNamesNeedPoolsWithAnOrder()
    {
        _lab.Folder.Write("d.csv", "sample,pool\nann,A1\nann,C1\nbo,B1\nbo,C1\ncy,A1\ndi,B1\n");
        _lab.Folder.Write("r.csv", "0\n1\n1\n");
        Assert.Contains("no order", _lab.Run(Decode).Error);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    public void AnUnexplainedPoolCannotBeOverlooked(string format)
    {
        _lab.Folder.Write("r.csv", "0\n1\n0\n0\n0\n0\n");
        Outcome outcome = _lab.Run($"decode --design ~d.csv --results ~r.csv --out ~report --format {format}");
        Assert.Equal(3, outcome.Code);
        Assert.Contains("unexplained", outcome.Out, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("UNEXPLAINED POOL: 2.", outcome.Error);
        Assert.Equal(outcome.Out, _lab.Read("report").ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("table", "FAILED NEGATIVE CONTROL: 'NTC' is positive")]
    [InlineData("csv", "control,NTC,failed")]
    [InlineData("json", "\"passed\": false")]
    public void AFailedControlHasItsOwnExitCodeUnlessIgnored(string format, string shown)
    {
        _lab.Folder.Write("r.csv", Cts + "NTC,31\n");
        string line = $"decode --design ~d.csv --results ~r.csv --ct-cutoff 40 --format {format}";
        Outcome outcome = _lab.Run(line);
        Assert.Equal(4, outcome.Code);
        Assert.Contains(shown, outcome.Out);
        Assert.Contains("FAILED NEGATIVE CONTROL", outcome.Error);
        Assert.Equal(0, _lab.Run(line + " --controls ignore").Code);
    }

    [Fact]
    public void TheRetestListHasTheScannedWellsAndTheRetestsFinishTheReport()
    {
        string[] names = ["ann", "bo", "cy", "di", "ed", "Zoë", "gus", "hal", "ivy"];
        _lab.Folder.Write(
            "rack.csv",
            "rack,well,sample\n" + string.Concat(names.Select((name, at) => $"R7,C{at + 2},{name}\n"))
        );
        _lab.Run("design --from ~d.csv --samples ~rack.csv --well-order rows --out ~own.csv --worklist ~w.csv");
        _lab.Folder.Write("r.csv", "Well,Result\nA1,pos\nA2,pos\nA3,neg\nA4,pos\nA5,pos\nA6,neg\n");
        const string Line = "decode --design ~own.csv --results ~r.csv --match wells --format json";

        Assert.Equal(["1", "2", "4", "5"], _lab.Run(Line + " --retest-list ~list.csv").List("positivePools"));
        Assert.Equal(
            "sample,source_plate,source_well,reason,result\nann,R7,C2,unresolved,\nbo,R7,C3,unresolved,\ndi,R7,C5,unresolved,\ned,R7,C6,unresolved,\n",
            _lab.Read("list.csv")
        );

        _lab.Folder.Write("again.csv", "ann,pos\nbo,neg\ndi,neg\ned,pos\n");
        Outcome finished = _lab.Run(Line + " --retests ~again.csv");
        Assert.Equal(
            (0, "ann ed", 0),
            (finished.Code, string.Join(' ', finished.List("positive")), finished.List("unresolved").Length)
        );

        _lab.Folder.Write("again.csv", "ann,pos\nbo,neg\ndi,neg\ned,pos\nivy,pos\n");
        Outcome contradicted = _lab.Run(Line + " --retests ~again.csv");
        Assert.Equal((3, "ivy"), (contradicted.Code, Assert.Single(contradicted.List("contradictingRetests"))));
    }

    [Fact]
    public void EachFileOfRetestsCountsOnce()
    {
        _lab.Folder.Write(
            "r.csv",
            "Run,Pool,Result\nMon,1,neg\nTue,1,pos\nTue,2,pos\nTue,3,neg\nTue,4,pos\nTue,5,pos\nTue,6,neg"
        );
        _lab.Folder.Write("first.csv", "ann,pos\nbo,neg");
        _lab.Folder.Write("second.csv", "di,neg");
        const string Line = Decode + " --run Tue --retests ~first.csv";

        Assert.Contains("name one with --run", _lab.Run(Decode).Error);
        Assert.Equal(["di"], _lab.Run(Line).List("unresolved"));
        Assert.Empty(_lab.Run(Line + " --retests ~second.csv").List("unresolved"));
        Assert.Equal(2, _lab.Run(Line + " --retests ~first.csv").Code);
    }

    [Fact]
    public void RetestsMayBeAnotherSheetOfTheSameWorkbook()
    {
        _lab.WriteWorkbook("r.xlsx", "1,pos\n2,pos\n3,neg\n4,pos\n5,pos\n6,neg", "bo,neg");
        const string Line =
            "decode --design ~d.csv --results ~r.xlsx --sheet Run1 --retests ~r.xlsx --retest-sheet Run2 --format json";
        Assert.Equal(["ann", "ed"], _lab.Run(Line).List("positive"));
    }

    [LabFact]
    public void TheCornsAmountsGiveFourTiesAndItsKernelsTheTruth()
    {
        string[] truth = ["s1", "s19", "s42", "s44", "s45", "s47"];
        string[] files = ["--design", LabData.PathOf("corn/design.csv"), "--results", LabData.PathOf("corn/pools.csv")];
        const string Line = "decode --positive-above 2.86 --format json";
        Outcome pools = _lab.Run(Line, files);
        string[][] ties =
        [
            .. pools
                .Json.GetProperty("mostLikely")
                .GetProperty("sets")
                .EnumerateArray()
                .Select(set => set.EnumerateArray().Select(name => name.GetString()).ToArray()),
        ];

        Assert.Equal(["s47"], pools.List("positive"));
        Assert.Equal(11, pools.List("unresolved").Length);
        Assert.Equal(4, ties.Length);
        Assert.Contains(truth, ties);

        Outcome finished = _lab.Run(
            Line + " --retest-positive-above 20",
            [.. files, "--retests", LabData.PathOf("corn/kernels.csv")]
        );
        Assert.Equal(0, finished.Code);
        Assert.Equal(truth, finished.List("positive"));
        Assert.Empty(finished.List("unresolved"));
    }

    [Fact]
    public void AnAmbiguousDesignNamesTheOptionAndAHugeOneTheLimit()
    {
        _lab.Folder.Write("r.csv", "1\n0\n");
        _lab.Folder.Write("d.csv", "1,1\n0,1\n");
        Assert.Contains("--layout pools-as-rows or --layout samples-as-rows", _lab.Run(Decode).Error);
        Assert.Equal(["1"], _lab.Run(Decode + " --layout pools-as-rows").List("positive"));

        using (FileStream file = File.OpenWrite(_lab.Folder["d.csv"]))
            file.SetLength(200_000_001);
        Assert.Contains("limit of 200,000,000 bytes", _lab.Run(Decode).Error);
    }

    /// <summary>Any exception that the tool does not turn into a message fails this. A design file of ours must never be misread.</summary>
    [Fact]
    [Trait("Suite", "Long")]
    public void DamagedFilesGiveAMessageOrAnAnswerNeverACrash()
    {
        _lab.Run("design --from ~d.csv --out ~own.csv");
        _lab.WriteWorkbook("r.xlsx", Cts);
        byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
        byte[][] designs =
        [
            Bytes(_lab.Read("own.csv")),
            Bytes(Grid),
            Bytes(
                ",a,b,c,d,e,f,g\n"
                    + string.Concat(Enumerable.Range(1, 6).Select(pool => $"{pool},1,0,0,1,0,{pool % 2},1\n"))
            ),
        ];
        byte[][] results =
        [
            Bytes(Cts),
            Bytes("0\n1\n0\n0\n0\n1\n"),
            Encoding.Unicode.GetBytes(Cts),
            File.ReadAllBytes(_lab.Folder["r.xlsx"]),
        ];
        Random random = new(1);
        byte[] Damage(byte[] bytes)
        {
            int at = random.Next(bytes.Length),
                end = random.Next(at, bytes.Length);
            return random.Next(5) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], (byte)",;\t\"\n 01-."[random.Next(10)], .. bytes[at..]],
            };
        }

        string fingerprint = PoolingDesign.Parse(Grid).Fingerprint;
        HashSet<int> codes = [];
        for (int trial = 0; trial < 3_000; trial++)
        {
            byte[] design = designs[trial % 3],
                result = results[random.Next(4)];
            File.WriteAllBytes(_lab.Folder["d.csv"], trial % 2 == 0 ? Damage(design) : design);
            File.WriteAllBytes(_lab.Folder["r.csv"], trial % 2 == 1 ? Damage(result) : result);
            Outcome outcome = _lab.Run(Decode + " --ct-cutoff 40");
            codes.Add(outcome.Code);
            Assert.True(outcome.Code is 0 or 1 or 3, outcome.Error);
            if (trial % 3 == 0 && outcome.Code != 1)
                Assert.Equal(fingerprint, outcome.Json.GetProperty("fingerprint").GetString());
        }

        Assert.Equal([0, 1, 3], codes.Order());
    }

    [LabTheory]
    [InlineData("matrix.csv", "")]
    [InlineData("pooling384_48_by_pool.txt", "")]
    [InlineData("pooling384_48_by_sample.txt", "sample_")]
    public void PBestsRealRun(string design, string prefix)
    {
        Outcome outcome = _lab.Run(
            "decode --ct-cutoff 40 --format json --design",
            LabData.PathOf("pbest/" + design),
            "--results",
            LabData.PathOf("pbest/two-carriers.csv")
        );
        Assert.Equal(3, outcome.Code);
        Assert.Equal([prefix + "72", prefix + "142"], outcome.List("positive"));
        Assert.Empty(outcome.List("unresolved"));
        Assert.Equal(["31"], outcome.List("unexplainedPools"));
    }

    [LabTheory]
    [InlineData("hyper/96x16.csv", "96 items in 16 tests")]
    [InlineData("hyper/array-8x12.csv", "96 items in 20 tests; tests per item 2, items per test 8 to 12")]
    [InlineData("poolpy/WA_Matrix_N_100_diff_1.csv", "100 items in 20 tests")]
    [InlineData(
        "poolpy/WA_STD_N_100_diff_2.csv",
        "100 items in 25 tests; tests per item 5, items per test 20; read as samples-as-rows"
    )]
    public void OtherLabsDesignsAreUnderstood(string file, string shape) =>
        Assert.Contains(shape, _lab.Run("design --out ~own.csv --from", LabData.PathOf(file)).Out);

    public void Dispose() => _lab.Dispose();

    private static void AssertFindsZoe(Outcome outcome, string warning = "")
    {
        Assert.Equal((0, warning), (outcome.Code, outcome.Error.TrimEnd()));
        Assert.Equal(["Zoë"], outcome.List("positive"));
        Assert.Equal(8, outcome.Json.GetProperty("negativeCount").GetInt32());
    }
}
