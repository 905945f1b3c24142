namespace GtDsl.Lab.Tests;

public sealed class SampleListTests
{
    /// <summary>Each sample's name, plate and well, as a stored design file gives them back.</summary>
    internal static string Placed(LabFile file, SampleListOptions options = null, BenchOptions bench = null)
    {
        SampleList list = SampleList.Read(file, options);
        PoolingDesign design = Stored(new BenchLayout(OnePool(list.Names.Count), list, bench).Design);
        DesignWells wells = new(design);
        return string.Join(
            "|",
            Enumerable.Range(0, design.Items).Select(at => $"{design.ItemName(at)} {wells.Sample(at)}")
        );
    }

    internal static PoolingDesign OnePool(int samples) =>
        PoolingDesign.FromTests(
            samples,
            [
                [.. Enumerable.Range(0, samples)],
            ]
        );

    private static string Text(PoolingDesign design)
    {
        StringWriter text = new();
        design.Write(text);
        return text.ToString();
    }

    private static PoolingDesign Stored(PoolingDesign design) => PoolingDesign.Parse(Text(design));

    [Theory]
    [InlineData(null)]
    [InlineData("TubeCode")]
    public void AVisionMateScanKeepsItsWells(string column) =>
        Assert.StartsWith(
            "0771000000 rack_9 A1|0771000001 rack_9 A2|",
            Placed(Files.Stored("rack-visionmate.tsv"), new() { SampleColumn = column })
        );

    [Fact]
    public void AnUnreadTubeIsReportedAndNotPooled()
    {
        SampleList list = SampleList.Read(Files.Stored("rack-headerless.csv"));

        Assert.Equal(7, list.Names.Count);
        Assert.Contains("B2 of 'RK00000009' on line 6 ('NO READ')", Assert.Single(list.Warnings));
        Assert.Contains(
            "ZZ20000004 RK00000009 B1|ZZ20000006 RK00000009 B3",
            Placed(Files.Stored("rack-headerless.csv"))
        );
    }

    [Fact]
    public void AWorkbooksNamesAreAsShown()
    {
        SampleList list = SampleList.Read(Files.Stored("samples-as-numbers.xlsx"));

        Assert.Equal(["0363132553", "1234567890123456", "2026-03-01", "S5", "S7", "S8", "S9"], list.Names);
        Assert.Collection(
            list.Warnings,
            hidden => Assert.Contains("row 5 ('HIDDEN')", hidden),
            error => Assert.Contains("line 7 ('#N/A')", error)
        );
        Assert.Contains("S5 Samples1 D1|S7 Samples1 F1", Placed(Files.Stored("samples-as-numbers.xlsx")));
    }

    [Fact]
    public void AMergedRackNameCoversItsLines() =>
        Assert.Equal(
            "x R1 A2|y R1 C1|z R2 A2",
            Placed(Files.Workbook("Monday\nRack,Well,Sample\nR1,A2,x\n,C1,y\nR2,A2,z", merges: "A1:C1 A3:A4"))
        );

    [Theory]
    [InlineData("Rack,Location,Sample\nR1,A2,x1\nR1,C1,x2\nR2,A2,x3")]
    [InlineData("RackID,WellID,TubeCode\nR1,A02,x1\nR1,B01,No Tube\nR1,C01,x2\nR2,A02,x3")]
    [InlineData("Rack Barcode;TubePosition;2D Barcode\nR1;A:2;x1\nR1;B:1;\nR1;c:1;x2\nR2;A:2;x3")]
    [InlineData("Coordinate,Box,Name\nA-2,R1,x1\nC-1,R1,x2\nA-2,R2,x3")]
    [InlineData("Plate,Row,Column,Sample\nR1,A,2,x1\nR1,C,1,x2\nR2,A,2,x3")]
    [InlineData("Plate,Col,Row,Sample\nR1,2,1,x1\nR1,1,3,x2\nR2,2,1,x3")]
    [InlineData("Plate,Row,Column,Sample\nR1,2,A,x1\nR1,1,C,x2\nR2,2,A,x3")]
    [InlineData("Plate,Platz,Sample\nR1,A2,x1\nR1,C1,x2\nR2,A2,x3")]
    [InlineData("Plate,Well,Well Position,Sample\nR1,2,A2,x1\nR1,25,C1,x2\nR2,2,A2,x3")]
    [InlineData("Rack Position,Sample\nR1:A2,x1\nR1:C1,x2\nR2:A2,x3")]
    [InlineData("Plate,Well,Ward,Well Volume,Sample\nR1,A2,B4,50,x1\nR1,C1,B4,50,x2\nR2,A2,B4,9,x3")]
    [InlineData("Source Plate,Source Well,Dest Plate,Destination Well,ID\nR1,A2,D,A1,x1\nR1,C1,D,B1,x2\nR2,A2,D,C1,x3")]
    [InlineData("Rack,Well,Sample\nR1,A2,x1\nR1,C1,x2\nRack,Well,Sample\nR2,A2,x3")]
    [InlineData("Rack,Well,Inhalt\nR1,A2,x1\nR1,C1,x2\nR2,A2,x3")]
    [InlineData("R1,A1,NO TUBE\nR1,A2,x1\nR1,C1,x2\nR2,A2,x3")]
    [InlineData(
        "Scan of Monday\nA02,x1,R1,2026-03-02\nB02,NO TUBE,R1,2026-03-02\nC01,x2,R1,2026-03-02\nA02,x3,R2,2026-03-02"
    )]
    [InlineData("Rack ID: R1\nA2,x1\nC1,x2\nRack ID: R2\nA2,x3")]
    [InlineData("R1,1,2,3\nA,,x1,\nB,,,\nC,x2,,\nR2,1,2,3\nA,EMPTY,x3,")]
    public void EveryWayOfSayingWhereReadsAlike(string text) =>
        Assert.Equal("x1 R1 A2|x2 R1 C1|x3 R2 A2", Placed(Files.Text(text)));

    [Theory]
    [InlineData("Sample,Location\nx,Ward 3\ny,Ward 4", "x Samples1 A1|y Samples1 B1")]
    [InlineData("Sample,Rack\nx,R1\ny,R2\nz,R1", "x R1 A1|y R2 A1|z R1 B1")]
    [InlineData("sample\nx\nNO READ\nBlank", "x Samples1 A1|Blank Samples1 C1")]
    [InlineData("A1\nB7\nC3", "A1 Samples1 A1|B7 Samples1 B1|C3 Samples1 C1")]
    public void WithoutWellsEachPlateFillsInOrder(string text, string expected) =>
        Assert.Equal(expected, Placed(Files.Text(text)));

    [Theory]
    [InlineData("ID,Name\n1,a\n2,b", "--sample-column", "ID Name")]
    [InlineData("A1,x1,y1\nA2,x2,y2", "--sample-column", "2 3")]
    [InlineData("Well,Position,Sample\nA1,A1,x\nA2,B1,y", "--well-column", "Well Position none")]
    [InlineData("Well,Row,Column,Sample\nA1,A,1,x\nA2,B,1,y", "--well-column", "Row Well none")]
    [InlineData("Well,Other,Sample\nA1,A1,x\nA2,B1,y", "--well-column", "Well Other none")]
    [InlineData("DestWell,Sample\nA1,x\nA2,y", "--well-column", "DestWell none")]
    [InlineData("Row,Sample\nA,x\nB,y", "--well-column", "none")]
    [InlineData("Ward,Sample\nB4,x\nB4,y", "--well-column", "none")]
    [InlineData("Position,Sample\n1,x\n2,y", "--well-order", "columns rows")]
    [InlineData("Well,Sample\nA1,x\nP24,y", "--source-wells", "384")]
    [InlineData("Well,Batch,Sample\nA1,u,x\nA1,v,y", "--plate-column", "Batch")]
    [InlineData("Well,Box,Rack,Sample\nA1,u,r,x\nA2,v,r,y", "--plate-column", "Box Rack none")]
    public void ARefusalAsksAQuestionThatItsLastChoiceSettles(string text, string option, string choices)
    {
        Question question = Assert.Throws<LabFileException>(() => Placed(Files.Text(text))).Question;
        Assert.Equal((option, choices), (question.Option, string.Join(" ", question.Choices)));

        string answer = question.Choices[^1];
        SampleListOptions list = new()
        {
            SampleColumn = option == "--sample-column" ? answer : null,
            WellColumn = option == "--well-column" ? answer : null,
            PlateColumn = option == "--plate-column" ? answer : null,
        };
        BenchOptions bench = new()
        {
            WellOrder = option == "--well-order" ? WellOrder.Rows : null,
            SourceWells = option == "--source-wells" ? 384 : null,
        };
        Assert.Equal(2, Placed(Files.Text(text), list, bench).Split('|').Length);
    }

    [Theory]
    [InlineData("Z9,x1\nA2,x2\nA3,x3", "'Z9' is not a well")]
    [InlineData("Well,Sample\nA1,x\n,y", "'' is not a well")]
    [InlineData("R1,A1,x1\nR1,A2,x2\nR1,A3,x1", "listed twice")]
    [InlineData("Sample,Age\nx,3\n,4", "blank")]
    [InlineData("A1,NO READ\nA2,NO TUBE", "no samples")]
    [InlineData("Sample,Prior\nx,0.1\ny,0", "above 0 and below 1")]
    public void AFaultIsNamed(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<LabFileException>(() => Placed(Files.Text(text))).Message);

    [Theory]
    [InlineData(WellOrder.Columns, "x Samples1 B1|y Samples1 E2")]
    [InlineData(WellOrder.Rows, "x Samples1 A2|y Samples1 B1")]
    public void NumberedWellsFollowTheStatedOrder(WellOrder order, string expected) =>
        Assert.Equal(expected, Placed(Files.Text("Position,Sample\n2,x\n13,y"), bench: new() { WellOrder = order }));

    [Fact]
    public void ShufflingLinesAndColumnsNeverMovesATube()
    {
        Random random = new(1);
        for (int round = 0; round < 50; round++)
        {
            string[][] lines =
            [
                .. Enumerable
                    .Range(0, 3 * 96)
                    .Select(at =>
                        (Rack: $"R{at / 96}", Row: $"{(char)('A' + (at % 8))}", Column: $"{(at % 96 / 8) + 1}")
                    )
                    .Select(
                        (place, at) =>
                            new[]
                            {
                                place.Rack,
                                place.Row + place.Column,
                                place.Row,
                                place.Column,
                                random.Next(5) == 0 ? "NO TUBE" : $"0{at}",
                            }
                    ),
            ];
            random.Shuffle(lines);
            int[] columns = [0, 1, 2, 3, 4];
            random.Shuffle(columns);
            string[] header = ["RackID", "LocationCell", "LocationRow", "LocationColumn", "TubeCode"];
            string text = string.Join(
                "\n",
                lines.Prepend(header).Select(line => string.Join(",", columns.Select(at => line[at])))
            );

            Assert.Equal(
                lines.Where(line => line[4] != "NO TUBE").Select(line => $"{line[4]} {line[0]} {line[1]}"),
                Placed(Files.Text(text)).Split('|')
            );
        }
    }

    [Fact]
    public void ADesignFileIsOfVersion1UnlessItHasWellsOrPriors()
    {
        string Written(string list, BenchOptions options = null) =>
            Text(new BenchLayout(OnePool(2), SampleList.Read(Files.Text(list)), options).Design);

        Assert.StartsWith("gtdsl-design,1\n", Written("x\ny"));
        Assert.Contains("pool,1\nwell,Pools1,A1,384\n", Written("x\ny", new() { DestinationWells = 384 }));

        string text = Written("well,sample,prior\nH12,x,5%\nH11,y,");
        Assert.StartsWith("gtdsl-design,2\n", text);
        Assert.EndsWith("sample,x,1\nwell,Samples1,H12,96\nprior,0.05\nsample,y,1\nwell,Samples1,H11,96\nend\n", text);
        Assert.Equal(text, Text(new BenchLayout(PoolingDesign.Parse(text)).Design));
        for (int length = "gtdsl-design".Length; length < text.Length - 1; length++)
            Assert.Throws<FileContentException>(() => PoolingDesign.Parse(text[..length]));
    }

    [Fact]
    public void ADesignThatHasTheNamesKeepsEachSamplesPools()
    {
        PoolingDesign design = PoolingDesign.Parse("sample,pools\nann,1\nbo,1,2\ncy,2\n");
        PoolingDesign placed = new BenchLayout(design, SampleList.Read(Files.Text("A1,cy\nA2,ann\nA3,bo"))).Design;

        Assert.Equal(("ann", "A2"), (placed.ItemName(0), new DesignWells(placed).Sample(0).Well));
    }

    [Fact]
    public void SparePlacesAreDroppedOnRequest()
    {
        PoolingDesign design = PoolingDesign.FromTests(
            3,
            [
                [0, 2],
                [2],
                [0, 1],
            ]
        );
        LabFile list = Files.Text("x\ny");
        var refusal = Assert.Throws<LabFileException>(() => SampleList.Read(list).NameSamplesOf(design));
        PoolingDesign smaller = SampleList.Read(list, new() { SparePlaces = SparePlaces.Drop }).NameSamplesOf(design);

        Assert.Equal("--spare-places", refusal.Question.Option);
        Assert.EndsWith("pool,1\npool,3\nsample,x,1,2\nsample,y,2\n", Text(smaller));
    }

    [Theory]
    [InlineData("rack-visionmate.tsv")]
    [InlineData("rack-headerless.csv")]
    public void ADamagedScanGivesWellsOrOurOwnError(string name)
    {
        byte[] whole = File.ReadAllBytes(Path.Combine(Files.Folder, name));
        Random random = new(2);
        int refused = 0;
        for (int round = 0; round < 1_000; round++)
        {
            byte[] bytes = whole[..random.Next(whole.Length / 2 * (round % 2), whole.Length)];
            for (int change = 0; change < 4 && bytes.Length > 0; change++)
                bytes[random.Next(bytes.Length)] = "\t\n,:\"A10 -"u8[random.Next(10)];
            Exception error = Record.Exception(() => Placed(LabFile.FromBytes(name, bytes)));
            Assert.True(error is null or LabFileException, error?.ToString());
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 999);
    }
}
