using System.Text.Json;

namespace GtDsl.Lab.Tests;

/// <summary>A well counts for a pool only if it was measured for that target in that run.</summary>
public sealed class MeasuredWellTests
{
    private const string Lenient = "--ct-cutoff 38 --missing negative";

    [Theory]
    [InlineData("qtower-reference-wells.csv", "--result-column \"Ct GOI\" --replicates majority", "-+----+-")]
    [InlineData("qtower-reference-wells.csv", "--result-column \"Mean Ct GOI\"", "-+----+-")]
    [InlineData("mic.xlsx", "--sheet \"Cycling VirusN Result\"", "-+----+-")]
    [InlineData("mic.xlsx", "--sheet \"Cycling VirusN Result\" --control-target RNaseP", "-+----+-")]
    [InlineData("cfx-end-point.xlsx", "--sheet FAM", "-+----+-")]
    [InlineData("rdml-one-run-unanalysed.rdml", "--run \"plate 1\"", "-?-?--??")]
    public void OnlyTheTargetsOwnWellsCount(string file, string options, string signs) =>
        Assert.Equal(signs, Plate8.Read(Files.Stored(file), $"{Lenient} {options}").Signs());

    [Theory]
    [InlineData("rdml-note.rdml", "", "?+-?+-")]
    [InlineData("rdml-partitions.rdml", "", "-+--+-")]
    [InlineData("rdml-two-runs.rdml", "--run Monday", "------")]
    [InlineData("rdml-two-runs.rdml", "--run Tuesday", "-+--+-")]
    [InlineData("rdml-two-runs-gap.rdml", "--run Tuesday", "-?--+-")]
    [InlineData("macro-sheet.xlsx", "", "-+--+-")]
    [InlineData("workbook-elsewhere.xlsx", "", "-+--+-")]
    [InlineData("relative-target.xlsx", "", "-+--+-")]
    [InlineData("duration-cell.xlsx", "", "-+--+-")]
    [InlineData("lower-case-escape.xlsx", "", "-+--+-")]
    public void TheSmallDesignsFilesGiveTheirRightAnswers(string file, string options, string signs) =>
        Assert.Equal(
            signs,
            Readout.Read(Plate8.SmallDesign, Files.Stored(file), Plate8.Options($"{Lenient} {options}")).Signs()
        );

    [Theory]
    [InlineData("rdml-two-runs.rdml", Lenient + " --replicates all", "--run", "'Monday', 'Tuesday'")]
    [InlineData("rdml-two-runs-gap.rdml", Lenient, "--run", "'Monday', 'Tuesday'")]
    [InlineData("rdml-two-runs.rdml", Lenient + " --run Friday", "--run", "no run 'Friday'")]
    [InlineData("rdml-one-run-unanalysed.rdml", Lenient, "--run", "no Cq values in 'Plate 2'")]
    [InlineData("rdml-one-run-unanalysed.rdml", Lenient + " --run \"Plate 2\"", null, "'Plate 2' has no Cq values")]
    [InlineData("ariamx-target-not-run.xlsx", Lenient + " --target FAM", "--target", "'VirusN', 'FungusB'")]
    [InlineData("mic.xlsx", "--ct-cutoff 38 --target VirusN", "--missing", "6 pools")]
    [InlineData("mic.xlsx", "--missing negative --target VirusN", "--ct-cutoff", "Ct values")]
    [InlineData("minus-one.txt", Lenient, null, "Line 1: '-1' is not a result")]
    [InlineData("last-cycle-and-error.csv", "--ct-cutoff 45 --missing no-result", "--ct-cutoff", "last cycle")]
    public void ARefusalNamesItsCause(string file, string options, string asked, string cause)
    {
        LabFileException refusal = Plate8.Refusal(Files.Stored(file), options);
        Assert.Equal(asked, refusal.Question?.Option);
        Assert.Contains(cause, refusal.Message);
    }

    [Theory]
    [InlineData("Pool,Ct\nP2,27\nP7,30", "", "-+----+-")]
    [InlineData("Pool,Ct\nP1,0\nP2,27\nP7,30", "", "-+????+?")]
    [InlineData("Pool,Target,Ct\nP2,N,27\nP3,Flu,30", "--target N", "?+??????")]
    [InlineData("Pool,Run,Ct\nP2,a,27\nP7,a,30\nP3,b,30", "--run a", "?+????+?")]
    [InlineData("Pool,Target,Ct\nP1,,\nP2,N,27\nP3,N,", "", "?+-?????")]
    [InlineData("Well,Fluor,Content,Sample,Cq\nA1,FAM,Unkn,P1,27", "", "+???????")]
    [InlineData("Well,Content,Sample,Cq\nA1,Unkn,P1,27", "", "+???????")]
    [InlineData("Well,Sample Name,Target Name,CT,Omit\nA1,P1,N,Undetermined,true", "", "????????")]
    [InlineData("Well,Pool,Ct\nB1,P2,27\nG1,P7,30", "", "-+----+-")]
    [InlineData("Pool,Result\nP2,pos\nP7,pos", "", "-+----+-")]
    public void OnlyAListOfPositivesSpeaksForThePoolsThatItLeavesOut(string text, string options, string signs)
    {
        Readout readout = Plate8.Read(text, $"{Lenient} {options}");
        Assert.Equal(signs, readout.Signs());
        Assert.Equal(
            signs.Contains('?'),
            readout.Warnings.Any(warning => warning.Contains("no well that was measured"))
        );
    }

    [Theory]
    [InlineData("Pool,Ct,Status", "P1,,Not run", "P{0},,OK", "?-------")]
    [InlineData("Pool,Ct,Comment", "P1,,not tested yet", "P{0},,", "?-------")]
    [InlineData("Pool,Ct,Status", "P1,27,Pending review", "P{0},0,Pending review", "+-------")]
    [InlineData("Well,Well Type,Well Name,Ct", "A1,Not in Use,P1,No Ct", "{w},Unknown,P{0},No Ct", "?-------")]
    public void AWellThatTheFileSaysWasNotRunIsNoBlank(string header, string first, string others, string signs) =>
        Assert.Equal(signs, Plate8.Read(Plate8.Table(header, first, others), Lenient).Signs());

    [Fact]
    public void APlateThatWasRunInOtherWellsClearsNobody()
    {
        string table = Plate8.Table("Well,Sample Name,Target Name,CT", "A1,,,\nA5,,N,Undetermined", "{w},,,");
        Assert.Contains("A1 was not run", Plate8.Refusal(Files.Text(table), Lenient + " --match wells").Message);
    }

    [Theory]
    [InlineData("Flu", true)]
    [InlineData("n", false)]
    public void RetestsOfAnotherTargetAreWarnedOf(string target, bool isWarned)
    {
        Readout readout = Plate8.Read(Plate8.Table("Pool,Target,Ct", "P1,N,27", "P{0},N,0"), Lenient);
        LabFile file = Files.Text($"Sample,Target,Ct\nS01,{target},0");
        DecodeReport report = new(readout, Retests.Read(Plate8.Design, file, Plate8.Options(Lenient)));
        Assert.Equal(isWarned, report.Warnings.Any(warning => warning.Contains("but the pools 'N'")));
    }

    [Fact]
    public void AQTowerWellWithoutEvenNoCtWasNotMeasured()
    {
        string table = Plate8.Table("Well,Sample name,GOI,Ct GOI", "A1,P1,N,", "{w},P{0},N,No Ct");
        Assert.Equal("?-------", Plate8.Read(table, Lenient).Signs());
    }

    [Fact]
    public void AnEmptyLineInOrderIsABlank() =>
        Assert.Equal("-+----+-", Plate8.Read("0\n1\n\n0\n0\n0\n1\n0", "--missing negative").Signs());

    [Fact]
    public void ExportsThatWereJoinedAreTwoRuns()
    {
        static string Run(string first) =>
            Plate8.Table("Well,Fluor,Content,Sample,Cq", "A1,FAM,Unkn,P1," + first, "{w},FAM,Unkn,P{0},NaN");
        LabFile file = Files.Text(Run("NaN") + "\n" + Run("27"));

        Assert.Equal(["1", "2", "all"], Plate8.Refusal(file, Lenient + " --replicates all").Question.Choices);
        Assert.Equal("+-------", Plate8.Read(file, Lenient + " --run 2").Signs());
    }

    [Fact]
    public void ADesignOnSeveralPlatesNeedsNoChoiceOfPlate()
    {
        LabDesign design = new(PoolingDesign.Create(DesignParameters.DoublyRegular(200, 3, 5), seed: 4));
        string text =
            "Plate,Pool,Result\n"
            + string.Concat(Enumerable.Range(0, 120).Select(pool => $"Rack{pool / 96},{pool + 1},neg\n"));
        Assert.Equal(new string('-', 120), Readout.Read(design, Files.Text(text)).Signs());
    }

    [Fact]
    public void AnInternalControlMayBeOnASheetOfItsOwn()
    {
        string target = Files.SheetXml(Plate8.Table("Pool,Ct", "P1,No Ct", "P{0},No Ct"));
        string control = Files.SheetXml(Plate8.Table("Pool,Ct", "P1,No Ct", "P{0},26"));
        LabFile file = Files.Workbook([("Notes", Files.SheetXml("Monday")), ("N1", target), ("RP", control)]);

        Assert.Equal("?-------", Plate8.Read(file, "--ct-cutoff 38 --target N1 --control-target RP").Signs());
        Assert.Equal("?-------", Plate8.Read(file, "--ct-cutoff 38 --sheet N1 --control-target RP").Signs());
    }

    [Fact]
    public void ABlankCallBesideACtIsNoBlank()
    {
        LabFile file = Files.Text(Plate8.Table("Pool,Ct,Result", "P1,27,", "P{0},,neg"));
        Assert.Equal("--ct-cutoff", Plate8.Refusal(file, "--missing negative").Question.Option);
        Assert.Equal("?-------", Plate8.Read(file, Lenient + " --result-column Result").Signs());
    }

    [Theory]
    [InlineData("0,No virus detected", '-')]
    [InlineData("25,Not positive", '?')]
    [InlineData("0,Not negative", '?')]
    [InlineData("<=38", '?')]
    public void ANegationOrABoundIsReadForWhatItSays(string cells, char sign) =>
        Assert.Equal(sign, Plate8.Read(Plate8.Table("Pool,Ct,Call", "P1," + cells, "P{0},0"), Lenient).Signs()[0]);

    [Fact]
    public void AWellsNumberFileAndRunReachTheReport()
    {
        LabFile file = Files.Stored("rdml-one-run-unanalysed.rdml");
        DecodeReport report = new(Plate8.Read(file, Lenient + " --run all"));
        StringWriter json = new();
        report.Write(json, ReportFormat.Json);

        WellReading well = report.Readout.Wells[1];
        Assert.Equal(
            (2, "P3", file.Name, "Plate 1", "C1", PoolResult.Negative, 39.6),
            (well.Index, well.Name, well.FileName, well.Run, well.Well, well.Result, well.Ct)
        );
        Assert.Equal(
            39.6,
            JsonDocument.Parse(json.ToString()).RootElement.GetProperty("poolWells")[1].GetProperty("ct").GetDouble()
        );
    }

    [Fact]
    public void ARunFileIsNamedWithWhatToExport()
    {
        LabFile eds = Files.Zip(
            ("apldbio/sds/experiment.xml", "<Experiment/>"),
            ("apldbio/sds/plate_setup.xml", "<Plate/>")
        );
        Assert.Contains("Applied Biosystems run (.eds)", Plate8.Refusal(eds, "").Message);
        Assert.Contains(
            "LightCycler 480 run (.ixo)",
            Plate8.Refusal(Files.Text("<objectstream signature=\"IXOS\">\n1\n"), "").Message
        );
        Assert.Contains(
            "export the Quantification Cq Results",
            Plate8.Refusal(LabFile.FromBytes("run.pcrd", [1, 0, 0, 7]), "").Message
        );
    }

    [Fact]
    public void ADesignWhoseLinesHaveNoNamesIsToldSo() =>
        Assert.Contains(
            "If the lines have no names",
            Assert
                .Throws<LabFileException>(() =>
                    LabDesign.Read(
                        Files.Stored("design-pools-only.txt"),
                        new() { Layout = DesignLayout.SampleThenPools }
                    )
                )
                .Message
        );
}
