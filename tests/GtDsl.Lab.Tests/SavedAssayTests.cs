namespace GtDsl.Lab.Tests;

/// <summary>design-3.csv and protocol-1.json were written in those versions. They are never regenerated: a new version adds its own.</summary>
public class SavedAssayTests
{
    private static readonly string StoredDesign = File.ReadAllText(Path.Combine(Files.Folder, "design-3.csv"));
    private static readonly string StoredProtocol = File.ReadAllText(Path.Combine(Files.Folder, "protocol-1.json"));

    [Fact]
    public void ADesignFileOfVersion3Opens()
    {
        LabDesign read = LabDesign.Read(Files.Stored("design-3.csv"));
        double[] past = [18.2, 19.7, 21.5, 22.75, 24.1, 25.3, 26.8, 27.4, 28.3, 29.9, 31.2, 33.6, 34.4, 36.1];
        Noise noise = Noise.Parse("1:0.99,8:0.95", 0.995).WithCts(CtAssay.FromPastCts(37.5, past, 0.7));

        Assert.Equal("Tuesday", read.Batch);
        Assert.Equal(new(noise) { EstimatesPrevalence = true, MaxCallError = 0.02 }, read.Assay);
        Assert.Equal([("H11", false), ("H12", true)], read.Design.Matrix.Batch.Controls);
        Assert.Equal("B1 of 'RK7'", Assert.Single(read.Design.Matrix.Batch.Untested).Place);
        Assert.Equal(StoredDesign, Written(read.Design.Write));
    }

    [Fact]
    public void AProtocolOfVersion1Opens()
    {
        Protocol protocol = Protocol.Read(Files.Stored("protocol-1.json"));
        Noise noise = new Noise(0.99, 0.995).WithCts(new(37.5, 26, 5, 0.7));

        Assert.Equal(new(noise) { Prevalence = 0.02, MaxCallError = 0.02 }, protocol.Assay);
        Assert.Equal(6, protocol.Design.Items);
        Assert.Equal(SparePlaces.Keep, protocol.Samples.SparePlaces);
        Assert.Equal(
            (WorklistFormat.Tecan, "H12"),
            (protocol.Bench.WorklistFormat, protocol.Bench.PositiveControlWells)
        );
        Assert.Equal(38, protocol.Results.CtCutoff);
        Assert.Equal(StoredProtocol, Written(protocol.Write));
    }

    [Fact]
    public void AProtocolKeepsAProgramsAssayButNoPriorsWhichNameSamples()
    {
        PosteriorOptions assay = new(new(0.9, 0.98)) { EstimatesPrevalence = true };
        Protocol saved = new(
            Plate8.Design.Design,
            assay: assay with
            {
                Priors = new Dictionary<string, double> { ["S07"] = 0.5 },
            }
        );

        Assert.Equal(assay, Protocol.Read(Files.Text(Written(saved.Write))).Assay);
    }

    [Theory]
    [InlineData("ct-model,37.5,0.7\n", "", "lost the line 'ct-model'")]
    [InlineData("assay,\"1:0.99,8:0.95\",0.995,estimate\n", "", "lost the line 'assay'")]
    [InlineData("ct-model,37.5,0.7\n", "ct-model,37.5,0.7\nct-model,35,0.7\n", "second line 'ct-model'")]
    [InlineData("37.5,0.7", "37.5,0.7,26,5", "Line 6: The Ct model's line")]
    [InlineData("37.5,0.7", "3.75,0.7", "from 20 to 50 cycles, but is 3.75")]
    [InlineData("34.4,36.1", "34.4,high", "Line 8: 'high' is not a number")]
    [InlineData("34.4,36.1", "34.4,361", "A past Ct must be")]
    [InlineData("\"1:0.99,8:0.95\"", "95", "Sensitivity")]
    [InlineData("estimate", "2", "Line 4: An assay's line")]
    [InlineData("error,0.02", "error,2", "doubt allowed")]
    public void ADamagedAssayIsRefusedWithItsCause(string text, string damage, string reason)
    {
        LabFile file = Files.Text(StoredDesign.Replace(text, damage, StringComparison.Ordinal));
        Assert.Contains(reason, Assert.Throws<LabFileException>(() => LabDesign.Read(file)).Message);
    }

    [Theory]
    [InlineData("\"38\"", "38")]
    [InlineData("\"38\"", "\" 38 \", // from the kit's insert")]
    [InlineData("\": 1,", "\": 1.0,")]
    [InlineData("\n", "\r\n")]
    public void AProtocolThatWasEditedReadsAsTheSavedOne(string text, string edit)
    {
        LabFile file = Files.Text(StoredProtocol.Replace(text, edit, StringComparison.Ordinal));
        Assert.Equal(StoredProtocol, Written(Protocol.Read(file).Write));
    }

    [Theory]
    [InlineData("\"results\"", "\"result\"", "no part 'result'")]
    [InlineData("\"38\"", "\"38\", \"--ct-cutoff\": \"35\"", "'--ct-cutoff' twice")]
    [InlineData("\"38\"", "\"38\", \"--positive-above\": \"1\"", "does not go with")]
    [InlineData("\"38\"", "null", "'--ct-cutoff' takes text or a number")]
    [InlineData("\"38\"", "\"\\ud800\"", "no character")]
    [InlineData("\"5\",", "\"5\"", "Line 9: The protocol is not valid JSON")]
    [InlineData("\": 1,", "\": \"n/a\",", "version, not 'n/a'")]
    public void NoSettingOfADamagedProtocolIsPassedOver(string text, string damage, string reason)
    {
        LabFile file = Files.Text(StoredProtocol.Replace(text, damage, StringComparison.Ordinal));
        Assert.Contains(reason, Assert.Throws<LabFileException>(() => Protocol.Read(file)).Message);
    }

    private static string Written(Action<TextWriter> write)
    {
        StringWriter writer = new();
        write(writer);
        return writer.ToString();
    }
}
