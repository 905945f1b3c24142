namespace GtDsl.Lab.Tests;

/// <summary>A control that was not checked has not passed.</summary>
public sealed class ControlTests
{
    private const string Lenient = "--ct-cutoff 38 --missing negative";

    [Theory]
    [InlineData("all-negative.csv", null)]
    [InlineData("all-negative-dirty-control.csv", ControlKind.Negative)]
    public void OnAnAllNegativeDayTheControlsNeedTheCutoff(string file, ControlKind? failed)
    {
        Assert.Equal("--ct-cutoff", Plate8.Refusal(Files.Stored(file), "--missing negative").Question.Option);

        DecodeReport report = new(Plate8.Read(Files.Stored(file), Lenient));
        Assert.Equal((16, failed), (report.Negative.Count, report.FailedControls.SingleOrDefault()?.Kind));
        Assert.Empty(report.Warnings);
    }

    [Theory]
    [InlineData("rdml-excluded-positive-control.rdml", "------", "PC")]
    [InlineData("rdml-excluded-negative-control.rdml", "-+--+-", "NTC")]
    public void AControlThatItsSoftwareExcludedHasFailed(string file, string signs, string failed)
    {
        DecodeReport report = new(Readout.Read(Plate8.SmallDesign, Files.Stored(file), Plate8.Options(Lenient)));
        Assert.Equal((signs, failed), (report.Readout.Signs(), Assert.Single(report.FailedControls).Name));
    }

    /// <summary>The pools are of the run a, and of the target N under FAM.</summary>
    [Theory]
    [InlineData("a,A2,FAM,,NTC,,25", false, null)]
    [InlineData("a,A2,FAM,Flu,NTC,,25", null, "not measured for 'N'")]
    [InlineData("a,A2,HEX,,Pos Ctrl,,25", null, "not measured for 'N'")]
    [InlineData("a,A2,FAM,Flu,NTC,,25\na,A3,FAM,N,NTC,,", true, null)]
    [InlineData("b,A2,FAM,N,Pos Ctrl,,25", null, "in another run, 'b'")]
    [InlineData("b,A2,FAM,N,Pos Ctrl,,25\na,A2,FAM,N,Pos Ctrl,,25", true, null)]
    [InlineData("b,A2,FAM,N,NTC,,25", false, null)]
    public void AControlVouchesOnlyForItsOwnTargetAndRun(string lines, bool? passed, string warning)
    {
        const string Header = "Run,Well,Fluor,Target,Content,Sample,Cq";
        Readout readout = Plate8.Read(
            Plate8.Table(Header, "a,A1,FAM,N,Unkn,P1,\n" + lines, "a,{w},FAM,N,Unkn,P{0},"),
            Lenient
        );

        Assert.Equal(passed, Assert.Single(readout.Controls).Passed);
        Assert.Equal(warning is null ? 0 : 1, readout.Warnings.Count);
        Assert.All(readout.Warnings, given => Assert.Contains(warning, given));
    }

    [Fact]
    public void ANegativeControlsCtNeedsTheCutoffEvenBesideACall()
    {
        static string Table(string control) => Plate8.Table("Pool,Result,Ct", "P1,neg,\n" + control, "P{0},neg,");
        Assert.Equal("--ct-cutoff", Plate8.Refusal(Files.Text(Table("NTC,neg,25")), "").Question.Option);
        Assert.True(Assert.Single(Plate8.Read(Table("PC,pos,25"), "").Controls).Passed);
    }

    [Fact]
    public void TheCdcsPositiveControlIsKnown() =>
        Assert.Equal(
            "nCoVPC",
            Assert
                .Single(
                    new DecodeReport(
                        Plate8.Read(Files.Stored("cdc-positive-control.csv"), "--ct-cutoff 38")
                    ).FailedControls
                )
                .Name
        );

    [Theory]
    [InlineData("NTC,,,Failed", false)]
    [InlineData("NTC,25,,Invalid", false)]
    [InlineData("NTC,39,,,Positive", false)]
    [InlineData("PC,25,,,Negative", false)]
    [InlineData("Std 1,25,,Failed", false)]
    [InlineData("NTC,,,IC failed", null)]
    [InlineData("NTC,Invalid", null)]
    [InlineData("NTC,>35", null)]
    [InlineData("NTC,25,TRUE", null)]
    [InlineData("PC,25,TRUE", null)]
    [InlineData("Extraction control,25", null)]
    [InlineData("SARS-CoV-2 Positive Control,25", true)]
    [InlineData("Control negativo,", true)]
    [InlineData("HSC,", true)]
    [InlineData("NegC,25", false)]
    [InlineData("PosC,", false)]
    [InlineData("Extraction negative,25", false)]
    [InlineData("N1 no template control,", true)]
    public void AControlPassesFailsOrIsWarnedOf(string line, bool? passed)
    {
        string table = Plate8.Table("Pool,Ct,Omit,Status,Call", "P1,0\n" + line, "P{0},0");
        DecodeReport report = new(Plate8.Read(table, Lenient));

        Assert.Equal(passed, Assert.Single(report.Readout.Controls).Passed);
        Assert.Equal(passed is null, report.Warnings.Any(warning => warning.Contains("NOT CHECKED")));
        Assert.Equal(passed == false ? 1 : 0, report.Alarms.Count);
        Assert.Empty(Plate8.Read(table, Lenient + " --controls ignore").Warnings);
    }

    [Fact]
    public void ALabMayNameItsOwnControls()
    {
        string table = Plate8.Table("Pool,Ct", "P1,0\nBuffer,30\nLot 7,24", "P{0},0");
        Readout readout = Plate8.Read(
            table,
            Lenient + " --negative-controls buffer --positive-controls \"Lot 7, Lot 8\""
        );

        Assert.Equal(
            [("Buffer", false), ("Lot 7", true)],
            readout.Controls.Select(control => (control.Name, control.Passed))
        );
        Assert.EndsWith("has not passed: 'Lot 8'.", Assert.Single(readout.Warnings));
        Assert.Throws<OptionException>(() => Plate8.Read(table, "--negative-controls a --positive-controls A"));
    }

    [Fact]
    public void MicsControlsAreKnownFromItsSheetOfSamples()
    {
        string results = Plate8.Table(
            "Well,Sample Name,Cq,Efficiency,Result",
            "9,Tube 9,30,0.9\n1,P1,,,Excluded",
            "{0},P{0},,,Excluded"
        );
        LabFile file = Files.Workbook([
            ("Samples", Files.SheetXml("Well,Name,Type\n1,P1,Unknown\n9,Tube 9,NTC")),
            ("Cycling N Result", Files.SheetXml(results)),
        ]);
        Assert.False(Assert.Single(Plate8.Read(file, Lenient).Controls).Passed);
    }

    [Theory]
    [InlineData("list-with-controls.csv", 4, "'Positive control'")]
    [InlineData("list-repeated-controls.csv", 4, "F1 on line 7 ('NTC')")]
    [InlineData("list-total-row.csv", 5, "'Total 0.15'")]
    public void ALineThatIsNoSampleIsLeftOutWithAWarning(string file, int samples, string named)
    {
        SampleList list = SampleList.Read(Files.Stored(file));
        Assert.Equal(samples, list.Names.Count);
        Assert.Contains(named, Assert.Single(list.Warnings));
    }

    [Fact]
    public void AVersionLineIsNoSample()
    {
        LabFile log = Files.Stored("tecan-sample-log.csv");
        Assert.Contains("SRCTubeID", Assert.Throws<LabFileException>(() => SampleList.Read(log)).Question.Choices);
        Assert.Equal(
            Enumerable.Range(1, 6).Select(tube => $"T070{tube}"),
            SampleList.Read(log, new() { SampleColumn = "SRCTubeID" }).Names
        );
    }

    [Theory]
    [InlineData("PC20417\nNC-2024-001\nT1\nT2\nT3")]
    [InlineData("PC01\nPC02\nPC03")]
    public void ABarcodeIsNoControl(string names) =>
        Assert.Equal(names.Split('\n'), SampleList.Read(Files.Text(names)).Names);

    [Fact]
    public void ANameThatMayBeASamplesIsPooledWithAWarning()
    {
        SampleList list = SampleList.Read(Files.Text("sample\nBlank\nWater\nT1\nWater"));
        Assert.Equal(["Blank", "T1"], list.Names);
        Assert.Contains(list.Warnings, warning => warning.Contains("they may be controls: 'Blank'."));
    }

    [Fact]
    public void AControlKeepsItsWellUnlessItIsPooled()
    {
        LabFile file = Files.Text("NTC\nT1\nMix\nT2");
        SampleList list = SampleList.Read(file, new() { PositiveControls = "mix" });
        DesignWells wells = new(new BenchLayout(SampleListTests.OnePool(2), list).Design);

        Assert.Equal(("B1", "D1"), (wells.Sample(0).Well, wells.Sample(1).Well));
        Assert.Equal(
            6,
            SampleList.Read(Files.Stored("list-with-controls.csv"), new() { NonSamples = NonSamples.Pool }).Names.Count
        );
    }
}
