using System.Globalization;

namespace GtDsl.Lab.Tests;

public sealed class WorklistTests
{
    private const string TwoTubes = "Rack,Well,Sample\n007,B2,0123\n008,H12,Zoë";

    private static BenchLayout Layout(BenchOptions options, string list = TwoTubes) =>
        new(
            PoolingDesign.FromTests(
                2,
                [
                    [0],
                    [0, 1],
                ]
            ),
            SampleList.Read(Files.Text(list)),
            options
        );

    private static string Text(BenchLayout bench)
    {
        StringWriter text = new();
        bench.WriteWorklist(text);
        return text.ToString();
    }

    [Fact]
    public void TecanCountsDownTheColumnsAndWashesAfterEachTransfer()
    {
        BenchLayout bench = Layout(
            new()
            {
                WorklistFormat = WorklistFormat.Tecan,
                Volume = 2.5,
                LiquidClass = "Water",
            }
        );

        Assert.Equal(
            "A;007;;;10;0123;2.50;Water;;;\r\nD;Pools1;;;1;;2.50;Water;;;\r\nW;\r\n"
                + "A;007;;;10;0123;2.50;Water;;;\r\nD;Pools1;;;2;;2.50;Water;;;\r\nW;\r\n"
                + "A;008;;;96;Zoë;2.50;Water;;;\r\nD;Pools1;;;2;;2.50;Water;;;\r\nW;\r\n",
            Text(bench)
        );
        Assert.Equal([0xEB], bench.WorklistEncoding.GetBytes("ë"));
        Assert.Contains(bench.Notes, note => note.Contains("no robot has run"));
    }

    [Fact]
    public void EchoCountsInNanolitres() =>
        Assert.Equal(
            "Source Plate Name,Source Well,Destination Plate Name,Destination Well,Transfer Volume\n"
                + "007,B2,Pools1,A1,1002.5\n007,B2,Pools1,B1,1002.5\n008,H12,Pools1,B1,1002.5\n",
            Text(Layout(new() { WorklistFormat = WorklistFormat.Echo, Volume = 1.0025 }))
        );

    [Fact]
    public void OpentronsGivesEachPlateASlot() =>
        Assert.Equal(
            "Source Labware,Source Slot,Source Well,Source Aspiration Height Above Bottom (in mm),Dest Labware,Dest Slot,Dest Well,Volume (in ul)\n"
                + "rack,1,B2,1,nest_96_wellplate_2ml_deep,3,A1,10\nrack,1,B2,1,nest_96_wellplate_2ml_deep,3,B1,10\n"
                + "rack,2,H12,1,nest_96_wellplate_2ml_deep,3,B1,10\n",
            Text(Layout(new() { WorklistFormat = WorklistFormat.Opentrons, SourceLabware = "rack" }))
        );

    [Fact]
    public void EpMotionHasItsPreambleAndATool() =>
        Assert.Equal(
            "Rack,Src.Barcode,Src.List Name,Dest.Barcode,Dest.List Name,,,\r\n1,,,,,,,\r\n2,,,,,,,\r\n3,,,,,,,\r\n4,,,,,,,\r\n,,,,,,,\r\n"
                + "Barcode ID,Rack,Source,Rack,Destination,Volume,Tool,Name\r\n"
                + ",1,B2,1,A1,50.1,TS_300,0123\r\n,1,B2,1,B1,50.1,TS_300,0123\r\n,2,H12,1,B1,50.1,TS_300,\r\n",
            Text(Layout(new() { WorklistFormat = WorklistFormat.Epmotion, Volume = 50.1 }))
        );

    [Theory]
    [InlineData(WorklistFormat.Tecan)]
    [InlineData(WorklistFormat.Echo)]
    [InlineData(WorklistFormat.Opentrons)]
    [InlineData(WorklistFormat.Epmotion)]
    public void FollowingTheWorklistGivesTheDesign(WorklistFormat format)
    {
        // 200 samples fill three plates of 96 along their rows, and 120 pools fill two.
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(200, 3, 5), seed: 4);
        string[][] lines =
        [
            .. Text(new(design, null, new() { WorklistFormat = format, WellOrder = WellOrder.Rows }))
                .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(',', ';')),
        ];
        static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        static int At(int plate, string well) => (96 * (plate - 1)) + (12 * (well[0] - 'A')) + Whole(well[1..]) - 1;
        static int Counted(string[] record) =>
            At(
                Whole(record[1][^1..]),
                $"{(char)('A' + ((Whole(record[4]) - 1) % 8))}{((Whole(record[4]) - 1) / 8) + 1}"
            );

        IEnumerable<(int, int)> transfers = format switch
        {
            WorklistFormat.Tecan => lines.Chunk(3).Select(records => (Counted(records[0]), Counted(records[1]))),
            WorklistFormat.Echo => lines
                .Skip(1)
                .Select(c => (At(Whole(c[0][^1..]), c[1]), At(Whole(c[2][^1..]), c[3]))),
            WorklistFormat.Opentrons => lines.Skip(1).Select(c => (At(Whole(c[1]), c[2]), At(Whole(c[5]) - 3, c[6]))),
            _ => lines.Skip(7).Select(c => (At(Whole(c[1]), c[2]), At(Whole(c[3]), c[4]))),
        };

        Assert.Equal(
            Enumerable.Range(0, 200).SelectMany(item => design.TestsOf(item).ToArray().Select(test => (item, test))),
            transfers
        );
    }

    [Theory]
    [InlineData(WorklistFormat.Csv, 0.00001, "")]
    [InlineData(WorklistFormat.Csv, double.NaN, "")]
    [InlineData(WorklistFormat.Tecan, 1.005, "1 1.01")]
    [InlineData(WorklistFormat.Tecan, 951, "")]
    [InlineData(WorklistFormat.Echo, 0.101, "0.1 0.1025")]
    [InlineData(WorklistFormat.Opentrons, 0.5, "")]
    [InlineData(WorklistFormat.Epmotion, 2.25, "2.2 2.3")]
    public void AVolumeThatTheRobotLacksIsRefusedWithTheNearest(WorklistFormat format, double volume, string nearest)
    {
        var error = Assert.Throws<OptionException>(() => Layout(new() { WorklistFormat = format, Volume = volume }));
        Assert.Equal(("--volume", nearest), (error.Question.Option, string.Join(" ", error.Question.Choices)));
    }

    [Fact]
    public void TotalsAreHeldToWhatIsKnownOfTheTubesAndWells()
    {
        string Fitting(BenchOptions options) =>
            Assert.Throws<OptionException>(() => Layout(options)).Question.Choices[0];
        BenchOptions opentrons = new() { WorklistFormat = WorklistFormat.Opentrons, Volume = 60 };

        Assert.Equal("7.5", Fitting(new() { SampleVolume = 15 }));
        Assert.Equal("9.5", Fitting(new() { PoolCapacity = 19 }));
        Assert.Equal("50", Fitting(opentrons with { DestinationLabware = "nest_96_wellplate_100ul_pcr_full_skirt" }));
        Assert.Empty(
            Layout(
                new()
                {
                    Volume = 0.15,
                    SampleVolume = 0.3,
                    PoolCapacity = 0.3,
                }
            ).Warnings
        );
        Assert.Contains("300 µL", Assert.Single(Layout(new() { Volume = 150, DestinationWells = 384 }).Warnings));
    }

    [Theory]
    [InlineData(WorklistFormat.Tecan, "a;b")]
    [InlineData(WorklistFormat.Tecan, "123456789012345678901234567890123")]
    [InlineData(WorklistFormat.Tecan, "样本")]
    [InlineData(WorklistFormat.Epmotion, "a,b")]
    [InlineData(WorklistFormat.Epmotion, "=1+1")]
    public void ASampleNameThatDoesNotFitIsLeftOutWithAWord(WorklistFormat format, string name)
    {
        BenchLayout bench = Layout(new() { WorklistFormat = format }, $"sample\nx\n\"{name}\"");

        Assert.DoesNotContain(name, Text(bench));
        Assert.Contains(name, Assert.Single(bench.Warnings));
    }

    [Theory]
    [InlineData(WorklistFormat.Tecan, "a;b")]
    [InlineData(WorklistFormat.Echo, "=1+1")]
    [InlineData(WorklistFormat.Echo, "pools1")]
    public void APlateNameThatDoesNotFitIsRefused(WorklistFormat format, string name) =>
        Assert.Throws<OptionException>(() =>
            Layout(new() { WorklistFormat = format }, $"sample,plate\nx,R\ny,\"{name}\"")
        );

    [Theory]
    [InlineData(WorklistFormat.Epmotion, 4)]
    [InlineData(WorklistFormat.Opentrons, 9)]
    public void ADeckHoldsOnlySoManyPlates(WorklistFormat format, int plates)
    {
        BenchOptions options = new() { WorklistFormat = format, Volume = 1 };

        Assert.NotEmpty(Text(new(SampleListTests.OnePool(96 * plates), null, options)));
        Assert.Throws<OptionException>(() =>
            new BenchLayout(SampleListTests.OnePool((96 * plates) + 1), null, options)
        );
    }

    [Theory]
    [InlineData(WorklistFormat.Opentrons, 20, "p20_single_gen2) with 20 µL")]
    [InlineData(WorklistFormat.Opentrons, 50, "p300_single_gen2) with 200 µL")]
    [InlineData(WorklistFormat.Opentrons, 250, "p1000_single_gen2) with 1000 µL")]
    [InlineData(WorklistFormat.Epmotion, 60, "TS_300 with 300 µL")]
    [InlineData(WorklistFormat.Tecan, 60, "tips of 200 µL")]
    public void TheTipTakesTheVolumeInOneStrokeAndIsNeverReused(WorklistFormat format, double volume, string tip) =>
        Assert.Contains(
            tip,
            Assert.Single(Layout(new() { WorklistFormat = format, Volume = volume }).Notes, note =>
                note.Contains("NEW TIP FOR EACH")
            )
        );

    [Theory]
    [InlineData("opentrons_15_tuberack_falcon_15ml_conical")]
    [InlineData("nest_12_reservoir_15ml")]
    public void LabwareWithOtherWellsIsRefused(string name) =>
        Assert.Contains(
            "but the layout has 96",
            Assert
                .Throws<OptionException>(() =>
                    Layout(new() { WorklistFormat = WorklistFormat.Opentrons, SourceLabware = name })
                )
                .Message
        );

    [Fact]
    public void AnEchoNeedsSourcePlatesOf384()
    {
        BenchOptions echo = new() { WorklistFormat = WorklistFormat.Echo };
        Assert.Contains("have 384", Assert.Single(Layout(echo).Warnings));
        Assert.Empty(Layout(echo with { SourceWells = 384 }).Warnings);
    }

    [Theory]
    [InlineData(250, 0)]
    [InlineData(255, 1)]
    public void AnEpMotionTableOfOver500TransfersIsWarnedOf(int samples, int warnings)
    {
        PoolingDesign design = PoolingDesign.Create(DesignParameters.DoublyRegular(samples, 2, 5), seed: 1);
        Assert.Equal(
            warnings,
            new BenchLayout(design, null, new() { WorklistFormat = WorklistFormat.Epmotion }).Warnings.Count
        );
    }
}
