using System.Text.Json.Nodes;
using GtDsl.Lab;

namespace GtDsl.Web.Tests;

public class ProtocolTests : ServerTest
{
    private static readonly string Stored = CommandLineTool.Instrument("protocol-1.json");

    [Theory]
    [InlineData("protocol-1.json")]
    [InlineData("design-3.csv")]
    public void TheFormHoldsTheWholeAssay(string name)
    {
        LabFile file = LabFile.Load(CommandLineTool.Instrument(name));
        PosteriorOptions assay = name.StartsWith('p') ? Protocol.Read(file).Assay : LabDesign.Read(file).Assay;

        Assert.Equal(assay, AssayForm.Of(assay).Read());
    }

    [Fact]
    public async Task AProtocolIsSavedAsItWasOpenedUnlessItsAssayIsSwitchedOff()
    {
        JsonNode opened = await Client.Result("protocol", PageClient.Upload(Stored));
        async Task<string> Save(object assay, bool isAssayEntered)
        {
            var pool = new
            {
                Design = opened["design"],
                NamesAnswers = opened["samples"],
                Bench = opened["bench"],
            };
            return PageClient.TextOf(
                await Client.Result(
                    "save-protocol",
                    new
                    {
                        pool,
                        Results = opened["results"],
                        assay,
                        isAssayEntered,
                    }
                )
            );
        }

        string saved = await Save(opened["assay"], isAssayEntered: true);
        Assert.Subset(saved.Split('\n').ToHashSet(), File.ReadAllLines(Stored).ToHashSet());
        Assert.Contains("ct-model", await Save(new { }, isAssayEntered: false));
        Assert.DoesNotContain("assay", await Save(new { }, isAssayEntered: true));
    }
}
