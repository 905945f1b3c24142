namespace GtDsl.Lab.Tests;

/// <summary>Only a stated negative, or a blank that the user declared so, may clear a sample.</summary>
public sealed class MisreadTests
{
    private const string Lenient = "--ct-cutoff 38 --missing negative";

    [Theory]
    [InlineData("Omit", "Undetermined,TRUE", '?')]
    [InlineData("Omit", "Undetermined,WAHR", '?')]
    [InlineData("Omit", "25,x", '?')]
    [InlineData("Omit", "Undetermined,false", '-')]
    [InlineData("Include", ",False", '?')]
    [InlineData("Excluded", "-,Checked", '?')]
    [InlineData("Result", "Undetermined,Retest", '?')]
    [InlineData("Result", "Undetermined,Undetermined", '?')]
    [InlineData("Result", "25,Equivocal", '?')]
    [InlineData("Result", "25,positiv", '+')]
    [InlineData("Result", "25,P", '+')]
    [InlineData("Result", "0,SARS-CoV-2 not detected", '-')]
    [InlineData("Result", "0,IC not detected", '?')]
    [InlineData("Result", "0,Invalid: negative", '?')]
    [InlineData("Result", ",Positive", '+')]
    [InlineData("Amp Status", "Undetermined,Inconclusive", '?')]
    [InlineData("Amp Status", "Undetermined,Amp", '?')]
    [InlineData("Amp Status", "39,Amp", '-')]
    [InlineData("Amp Status", "7,No Amp", '?')]
    [InlineData("Status", ",? - Detector Call uncertain", '?')]
    [InlineData("Status", "35,> - Late Cp call (last five cycles) has higher uncertainty", '+')]
    [InlineData("QC", "Undetermined,IC failed", '?')]
    [InlineData("Ct Comment", ",NEG (Multi Ct)", '?')]
    [InlineData("Failure", ",Low fluorescence", '?')]
    [InlineData("Note", "Undetermined,invalid", '?')]
    [InlineData("Note", "Undetermined,repeat of a failed run", '-')]
    [InlineData("Note", ">40", '-')]
    [InlineData("Note", ">= 38", '-')]
    [InlineData("Note", ">35", '?')]
    [InlineData("Note", "<10", '+')]
    [InlineData("Note", "<40", '?')]
    [InlineData("Note", "Invalid (IC failed)", '?')]
    public void WhatStandsBesideACtCounts(string heading, string cells, char sign) =>
        Assert.Equal(
            sign + "-------",
            Plate8.Read(Plate8.Table("Pool,Ct," + heading, "P1," + cells, "P{0},No Ct"), Lenient).Signs()
        );

    [Theory]
    [InlineData("Pool,Ct,Result", "P1,Undetermined,Positive", "P{0},0,neg", "", "--result-column")]
    [InlineData("Pool,Ct,Result", "P1,Undetermined,1", "P{0},0,0", "", "--result-column")]
    [InlineData("Pool,Ct", "P1,#N/A", "P{0},0", "", "--missing")]
    [InlineData("Pool,Ct", "P1,#DIV/0!", "P{0},0", "", "--missing")]
    [InlineData("Well,Replicate,Ct", "A1,1,30", "{w},{0},0", "", "--pool-column")]
    [InlineData("Replicate,Ct", "1,30", "{0},0", "", "--pool-column")]
    [InlineData("Well,Sample Name,Target Name,Ct,Repeat Ct", "A1,P1,N,0,30", "{w},P{0},N,0,0", "", "--result-column")]
    [InlineData("Pool,Target,Ct", "P1,N,0\nP1,IC,0", "P{0},N,0\nP{0},IC,0", "", "--target")]
    [InlineData("Pool,Target,Ct", "P1,N,0", "P{0},N,0", "--target E", "--target")]
    [InlineData("Pool,Target,Ct", "P1,N,0", "P{0},N,0", "--control-target IC", "--control-target")]
    [InlineData(
        "Pool,Target,Dye,Ct",
        "P1,N,FAM,0\nP1,RP,FAM,26",
        "P{0},N,FAM,0\nP{0},RP,FAM,26",
        "--target FAM --replicates any",
        "--target"
    )]
    [InlineData("Well,Sample,Ct", "A1,P2,30", "{w},,0", "--match wells", "--match")]
    [InlineData("Well,Task,Ct", "A1,NTC,0", "{w},,0", "--match wells", "--match")]
    [InlineData("Well,Ct", "A1,0\nA2,30", "{w},0", "--match wells", "--other-wells")]
    [InlineData("Pool,Ct", "P1,0\nQ1,30", "P{0},0", "", "--other-wells")]
    [InlineData("Pool,Ct", "P1,0\nP1,30", "P{0},0", "", "--replicates")]
    public void WhatIsInDoubtAsksForItsOption(string header, string first, string others, string options, string asked)
    {
        LabFileException refusal = Plate8.Refusal(
            Files.Text(Plate8.Table(header, first, others)),
            $"{Lenient} {options}"
        );
        Assert.Equal(asked, refusal.Question.Option);
        Assert.Contains(asked, refusal.InFlags());
    }

    [Theory]
    [InlineData("P1,<c><f>B9</f></c>", "", "saved without its value")]
    [InlineData("P1,<c t='e'><v>#N/A</v></c>", "", "the error '#N/A'")]
    [InlineData("P1,30", "B2:B3", "merged")]
    [InlineData("P1,", "A2:B2", "merged")]
    public void AFlawedCellIsNoBlank(string first, string merges, string cause) =>
        Assert.Contains(
            cause,
            Plate8.Refusal(Files.Workbook(Plate8.Table("Pool,Ct", first, "P{0},"), merges), Lenient).Message
        );

    [Fact]
    public void AHeadingMergedAcrossTwoColumnsHeadsBoth()
    {
        LabFile file = Files.Workbook(Plate8.Table("Pool,Ct,,Note", "P1,0,30", "P{0},0,0"), merges: "B1:C1");
        Assert.Contains("ambiguous which column holds the results", Plate8.Refusal(file, Lenient).Message);
    }

    [Fact]
    public void AnUncheckedControlColumnIsWarnedOf() =>
        Assert.Contains(
            "'IC Cq' was not checked",
            Assert.Single(Plate8.Read(Files.Stored("control-failed.csv"), Lenient + " --result-column Cq").Warnings)
        );

    [Fact]
    public void AnErrorCellMayBeGivenNoResult() =>
        Assert.Equal(
            "-?----?-",
            Plate8.Read(Files.Stored("error-cells.xlsx"), "--ct-cutoff 38 --missing no-result").Signs()
        );

    [Fact]
    public void ANameMergedOverItsReplicatesNamesThemAll()
    {
        LabFile file = Files.Workbook(Plate8.Table("Pool,Ct", "P1,0\n,30", "P{0},0"), merges: "A2:A3");
        Assert.Equal("+-------", Plate8.Read(file, "--ct-cutoff 38 --replicates any").Signs());
    }

    [Fact]
    public void APoolThatAnInstrumentLeftOutIsNotNegative()
    {
        Readout readout = Plate8.Read(
            Plate8.Table("Well,Fluor,Content,Sample,Cq", "", "{w},FAM,Unkn,P{0},NaN"),
            Lenient
        );
        Assert.Equal("?-------", readout.Signs());
        Assert.Contains("'P1'", Assert.Single(readout.Warnings));
    }

    [Fact]
    public void APositiveLineWithoutANameIsNotLost() =>
        Assert.Contains(
            "name is blank",
            Plate8.Refusal(Files.Text(Plate8.Table("Pool,Ct", ",30", "P{0},0")), Lenient).Message
        );

    [Fact]
    public void ASkippedPositiveAndAnOverruledCallAreWarnedOf()
    {
        string table = Plate8.Table("Pool,Ct,Call", "P1,39,pos\nQ1,30,pos", "P{0},0,neg");
        Assert.Collection(
            Plate8.Read(table, "--ct-cutoff 38 --result-column Ct --other-wells ignore").Warnings,
            warning => Assert.StartsWith("Negative, but just past the cutoff: 'P1'", warning),
            warning => Assert.StartsWith("Skipped, but positive: 'Q1'", warning),
            warning => Assert.Contains("says otherwise for 'P1'", warning)
        );
    }

    [Theory]
    [InlineData("30 0", "+-?")]
    [InlineData("30 0 0", "+--")]
    [InlineData("30 30 0", "+-+")]
    [InlineData("30 invalid", "+??")]
    [InlineData("0 invalid", "?-?")]
    [InlineData("0 0 invalid", "?--")]
    [InlineData("0 30,true", "---")]
    public void ReplicatesCombineByTheRule(string wells, string anyAllMajority)
    {
        string table = Plate8.Table(
            "Pool,Ct,Omit",
            string.Join('\n', wells.Split(' ').Select(well => "P1," + well)),
            "P{0},0"
        );
        Assert.Equal(
            anyAllMajority,
            string.Concat(
                "any all majority"
                    .Split(' ')
                    .Select(rule => Plate8.Read(table, "--ct-cutoff 38 --replicates " + rule).Signs()[0])
            )
        );
    }

    [Theory]
    [InlineData("0", "26", '-')]
    [InlineData("0", "0", '?')]
    [InlineData("0", "39", '?')]
    [InlineData("", "", '?')]
    [InlineData("25", "0", '+')]
    public void AFailedInternalControlVoidsOnlyANegative(string target, string control, char sign)
    {
        string[] layouts =
        [
            Plate8.Table("Pool,N Ct,IC Ct", $"P1,{target},{control}", "P{0},0,26"),
            Plate8.Table("Pool,Target,Ct", $"P1,N,{target}\nP1,IC,{control}", "P{0},N,0\nP{0},IC,26"),
            Plate8.Table("Well,Pool,Dye,Ct", $"A1,P1,N,{target}\nA2,P1,IC,{control}", "{w},P{0},N,0\n{w},P{0},IC,26"),
        ];
        Assert.All(layouts, table =>
            Assert.Equal(sign + "-------", Plate8.Read(table, Lenient + " --target N --control-target IC").Signs())
        );
    }

    [Theory]
    [InlineData("NTC,30", false)]
    [InlineData("NTC 2,39", true)]
    [InlineData("H2O,", true)]
    [InlineData("Negative control,Invalid", null)]
    [InlineData("Positive Control,", false)]
    [InlineData("PC,Undetermined", false)]
    [InlineData("pos_ctrl,24", true)]
    [InlineData("Std-03,Undetermined", null)]
    public void ControlsAreChecked(string line, bool? passed)
    {
        string table = Plate8.Table("Pool,Ct", "P1,0\n" + line, "P{0},0");
        Assert.Equal(passed, Assert.Single(Plate8.Read(table, Lenient).Controls).Passed);
        Assert.Equal(passed == false, new DecodeReport(Plate8.Read(table, Lenient)).Alarms.Count == 1);
        Assert.Empty(new DecodeReport(Plate8.Read(table, Lenient + " --controls ignore")).Alarms);
    }

    [Fact]
    public void APoolsNameIsThatPoolWhateverItLooksLike()
    {
        LabDesign design = new(
            PoolingDesign.Parse("pool,samples\nNTC,a,b\nB1,b,c\nPC,c,d\n", DesignLayout.PoolThenSamples)
        );
        LabFile file = Files.Text(
            "Well,Fluor,Content,Sample,Cq\nA1,FAM,Unkn,B1,30\nB1,FAM,Unkn,NTC,31\nC1,FAM,Unkn,PC,0\n"
        );
        DecodeReport report = new(Readout.Read(design, file, new() { CtCutoff = 38 }));

        Assert.Equal(["NTC", "B1"], report.PositivePools);
        Assert.Empty(report.Readout.Controls);
    }

    [Theory]
    [InlineData("2.87", '+')]
    [InlineData("2.86", '-')]
    [InlineData("-0.1", '-')]
    [InlineData("1", '-')]
    [InlineData("\"5,720.5\"", '+')]
    [InlineData("<0.5", '-')]
    [InlineData("<5", '?')]
    [InlineData(">100", '+')]
    public void AnAmountIsPositiveAboveTheThreshold(string cell, char sign) =>
        Assert.Equal(
            sign + "-------",
            Plate8.Read(Plate8.Table("Pool,ppb", "P1," + cell, "P{0},0"), "--positive-above 2.86").Signs()
        );

    [Theory]
    [InlineData("Pool,Ct", "P1,30", "holds Ct values")]
    [InlineData("Pool,Copies", "P1,\"1,250\"", "comma")]
    [InlineData("Pool,Copies", "P1,Undetermined", "Missing = PoolResult.NoResult")]
    public void WhatIsNoAmountIsRefused(string header, string first, string cause) =>
        Assert.Contains(
            cause,
            Plate8.Refusal(Files.Text(Plate8.Table(header, first, "P{0},0")), "--positive-above 10").Message
        );
}
