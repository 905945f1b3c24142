using System.IO.Compression;
using System.Text;

namespace GtDsl.Lab.Tests;

/// <summary>Each stored export, against the right answers in expected.csv.</summary>
public sealed class InstrumentTests
{
    public static IEnumerable<object[]> Expected() =>
        DelimitedText
            .Parse(File.ReadAllText(Path.Combine(Files.Folder, "expected.csv")), false, default)
            .Skip(1)
            .Select(row => new object[] { row[0], row[1], row[2], row[3] });

    [Theory]
    [MemberData(nameof(Expected))]
    public void EveryExportGivesItsRightAnswer(string file, string options, string positive, string withoutResult)
    {
        if (positive == "refused")
        {
            Plate8.Refusal(Files.Stored(file), options);
            return;
        }

        DecodeReport report = new(Plate8.Read(Files.Stored(file), options));
        Assert.Equal(
            (positive, withoutResult),
            (string.Join(' ', report.PositivePools), string.Join(' ', report.PoolsWithoutResult))
        );
        Assert.Empty(report.Alarms);
        Assert.DoesNotContain("S07", report.Negative);
    }

    [Theory]
    [InlineData(
        "quantstudio-sections.txt",
        "Applied Biosystems QuantStudio or ViiA 7 (QuantStudio(TM) 7 Flex System)",
        null,
        "VirusN"
    )]
    [InlineData(
        "quantstudio.xls",
        "Applied Biosystems QuantStudio or ViiA 7 (QuantStudio(TM) 7 Flex System)",
        "Results",
        "VirusN"
    )]
    [InlineData("design-analysis.csv", "Applied Biosystems Design and Analysis (QuantStudio 7 Pro)", null, "VirusN")]
    [InlineData("stepone.txt", "Applied Biosystems StepOne or 7500 (steponeplus)", null, "VirusN")]
    [InlineData("abi7500-sds.csv", "Applied Biosystems 7000, 7300 or 7500", null, "VirusN")]
    [InlineData("abi7900.txt", "Applied Biosystems 7900", null, "VirusN")]
    [InlineData("cfx-cq-results.csv", "Bio-Rad CFX", null, "VirusN")]
    [InlineData("cfx-plate-view.csv", "a plate grid", null, null)]
    [InlineData("lc480.txt", "Roche LightCycler 480", null, null)]
    [InlineData("lc96.csv", "Roche LightCycler 96", null, "VirusN")]
    [InlineData("rotor-gene.csv", "Qiagen Rotor-Gene", null, "Green")]
    [InlineData("eppendorf.csv", "Eppendorf realplex", null, "VirusN")]
    [InlineData("eco.csv", "Illumina Eco", null, "VirusN")]
    [InlineData("rdes.tsv", "RDES", null, "VirusN")]
    [InlineData("stepone.rdml", "RDML", null, "VirusN")]
    public void WhatWasUnderstoodIsReported(string file, string instrument, string sheet, string target)
    {
        Readout readout = Plate8.Read(Files.Stored(file), "--ct-cutoff 38 --missing negative --other-wells ignore");

        Assert.Equal((instrument, sheet, target), (readout.Instrument, readout.Sheet, readout.Target));
        Assert.Equal(
            [(ControlKind.Negative, true), (ControlKind.Positive, true)],
            readout.Controls.Select(control => (control.Kind, control.Passed == true))
        );
        Assert.Empty(readout.Warnings);
    }

    /// <summary>A page starts with no options and asks what the refusals ask. That must lead to the right answer.</summary>
    [Theory]
    [InlineData("cfx-multiplex.csv", "--ct-cutoff 38 --target VirusN --missing negative")]
    [InlineData("rotor-gene-two-channels.csv", "--ct-cutoff 38 --target Green --missing negative")]
    [InlineData("cfx-replicates.csv", "--ct-cutoff 38 --missing negative --replicates any")]
    [InlineData("agilent-mx.txt", "--match wells --ct-cutoff 38")]
    [InlineData("typed-grid.csv", "--match wells --other-wells ignore --ct-cutoff 38")]
    [InlineData("lc480.txt", "--other-wells ignore --ct-cutoff 38 --missing negative")]
    [InlineData("lc96-default-names.txt", "--match wells")]
    public void AnsweringTheQuestionsLeadsToTheRightAnswer(string file, string answers)
    {
        string given = "";
        foreach (string[] answer in answers.Split(' ').Chunk(2))
        {
            LabFileException refusal = Plate8.Refusal(Files.Stored(file), given);
            Assert.Equal(answer[0], refusal.Question.Option);
            Assert.Contains(answer[0], refusal.InFlags());
            Assert.True(refusal.Question.Choices.Count == 0 || refusal.Question.Choices.Contains(answer[1]));
            given += $" {answer[0]} {answer[1]}";
        }

        Assert.Equal("-+----+-", Plate8.Read(Files.Stored(file), given).Signs());
    }

    [Fact]
    public void WellNumbersTakenForPoolsAreWarnedOf() =>
        Assert.Contains(
            "along the rows",
            Assert.Single(Plate8.Read(Files.Stored("well-numbers.csv"), "--ct-cutoff 38 --pool-column Well").Warnings)
        );

    [Fact]
    public void AnUncheckedInternalControlIsWarnedOf() =>
        Assert.Contains(
            "ControlTarget",
            Assert.Single(
                Plate8.Read(Files.Stored("design-analysis-multiplex.xlsx"), "--ct-cutoff 38 --target FAM").Warnings
            )
        );

    [Fact]
    public void NumberedWellsRunAlongTheRows()
    {
        Readout readout = Plate8.Read(Files.Stored("abi7900.txt"), "--ct-cutoff 38 --match wells");
        Assert.Equal("-+----+-", readout.Signs());
        Assert.Contains("well 13 is B1", Assert.Single(readout.Warnings));
    }

    [Fact]
    public void ACallOnAnotherSheetVoidsItsWell()
    {
        string results = Plate8.Table(
            "Well,Omit,Sample,Target,Cq",
            "A01,FALSE,P1,N,UNDETERMINED",
            "{w},FALSE,P{0},N,UNDETERMINED"
        );
        LabFile file = Files.Workbook([
            ("Results", Files.SheetXml(results)),
            ("Target Call", Files.SheetXml("Well,Sample,Target,Call\nA1,P1,N,INCONCLUSIVE\nB1,P2,Other,INCONCLUSIVE")),
            ("Sample Call", Files.SheetXml("Sample,Wells,Call\nP3,C1,Invalid\nP4,D1,Presence")),
        ]);

        Assert.Equal("?-?-----", Plate8.Read(file, "--ct-cutoff 38").Signs());
    }

    [Fact]
    public void ALabsOwnSheetCalledResultsIsNotPreferred()
    {
        string table = Files.SheetXml(Plate8.Table("Pool,Result", "P1,neg", "P{0},neg"));
        Assert.Equal(
            ["Results", "Rerun"],
            Plate8.Refusal(Files.Workbook([("Results", table), ("Rerun", table)]), "").Question.Choices
        );
    }

    [Fact]
    public void LaterRdmlNumbersItsWellsAndMayExcludeThem()
    {
        const string Guid = "9c93d5da-1797-44c1-b46c-05d501af4e22";
        static string React(int pool, string sample, string data) =>
            $"<react id='{(12 * (pool - 1)) + 1}'><sample id='{sample}'/><data><tar id='N'/>{data}<adp><cyc>1</cyc></adp></data></react>";
        string xml =
            $"<rdml version='1.2'><sample id='{Guid}'><description>P2</description></sample><target id='N'><dyeId id='FAM'/></target>"
            + "<experiment><run><pcrFormat><rows>8</rows><columns>12</columns></pcrFormat>"
            + React(1, "P1", "<cq>-1</cq><excl>bubble</excl>")
            + React(2, Guid, "<cq>27.4</cq><excl>false</excl>")
            + string.Concat(Enumerable.Range(3, 6).Select(pool => React(pool, $"P{pool}", "<cq>-1.0</cq>")))
            + "</run></experiment></rdml>";

        Assert.Equal("?+------", Plate8.Read(xml, "--ct-cutoff 38 --missing negative --target FAM").Signs());
        Assert.Equal(
            "?+------",
            Plate8
                .Read(
                    Files.Zip(("run.xml", xml), ("__MACOSX/._run.xml", "")),
                    "--ct-cutoff 38 --missing negative --match wells"
                )
                .Signs()
        );
    }

    [Fact]
    public void AnArchiveMayStartWithTheMarkOfASplitOne()
    {
        MemoryStream bytes = new();
        bytes.Write("PK\u0007\u0008"u8);
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        using (ZipArchive plain = ZipFile.OpenRead(Path.Combine(Files.Folder, "stepone.rdml")))
        using (Stream part = zip.CreateEntry("run.xml").Open())
            plain.Entries[0].Open().CopyTo(part);

        Assert.Equal("-+----+-", Plate8.Read(LabFile.FromBytes("run.rdml", bytes.ToArray()), "--ct-cutoff 38").Signs());
    }

    [Theory]
    [InlineData(1251)]
    [InlineData(1252)]
    [InlineData(932)]
    public void TheCyrillicCtIsKnownInAnyCodePage(int codePage)
    {
        string text = File.ReadAllText(Path.Combine(Files.Folder, "stepone.txt"));
        LabFile file = LabFile.FromBytes(
            "run.txt",
            CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(text)
        );
        Assert.Equal("-+----+-", Plate8.Read(file, "--ct-cutoff 38").Signs());
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void ALineBelowTheCurvesKeepsItsNumber(string ending)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Files.Folder, "quantstudio-sections.txt"));
        int line = Array.FindIndex(lines, text => text.Contains("27.412")) + 1;
        LabFile file = Files.Text(string.Join(ending, lines).Replace("27.412", "maybe"));
        Assert.Equal(line, Plate8.Refusal(file, "--ct-cutoff 38").Line);
    }

    [Fact]
    public void RdmlMayBeUtf16()
    {
        const string Xml =
            "\uFEFF<rdml><run><react id='A1'><sample id='P1'/><data><cq>27</cq></data></react></run></rdml>";
        LabFile file = LabFile.FromBytes("run.xml", Encoding.Unicode.GetBytes(Xml));
        Assert.Equal("+???????", Plate8.Read(file, "--ct-cutoff 38 --missing no-result").Signs());
    }

    [Fact]
    public void ARunMayHaveCallsAndNoCt()
    {
        string table = Plate8.Table(
            "Well,Well Position,Sample Name,Target Name,Rn,Call",
            "1,A1,P1,N,2.1,Presence",
            "{0},{w},P{0},N,0.4,Absence"
        );
        Assert.Equal("+-------", Plate8.Read($"[Results]\n{table}\n\n[Raw Data]\nWell,Cycle,x1\n1,1,0.5", "").Signs());
    }

    [Fact]
    public void NamesAndResultsMayBeInAGridEach()
    {
        string names = string.Concat(
            Enumerable.Range(0, 4).Select(row => $"{(char)('A' + row)},P{row + 1},P{row + 5}\n")
        );
        Assert.Equal(
            "-+----+-",
            Plate8.Read($"Layout\n,1,2\n{names}\nCt\n,1,2\nA,0,0\nB,27,0\nC,0,29\nD,0,0\n", "--ct-cutoff 38").Signs()
        );
    }
}
