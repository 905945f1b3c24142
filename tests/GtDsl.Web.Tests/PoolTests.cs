using System.Text.Json.Nodes;

namespace GtDsl.Web.Tests;

public class PoolTests : ServerTest
{
    private static readonly string Design = CommandLineTool.Instrument("design.csv");

    [Theory]
    [InlineData("csv")]
    [InlineData("tecan")]
    [InlineData("echo")]
    [InlineData("opentrons")]
    [InlineData("epmotion")]
    public async Task ItsFilesAreTheToolsByteForByte(string robot)
    {
        using TempFolder folder = new();
        string rack = folder.Write(
            "rack.csv",
            "rack,well,sample\n"
                + string.Concat(
                    Enumerable.Range(0, 16).Select(tube => $"R1,{"AC"[tube / 8]}{1 + (tube % 8)},T{tube}\n")
                )
        );
        CommandLineTool.Run(
            $"design --worklist-format {robot} --volume 5 --destination-wells 384",
            [
                "--from",
                Design,
                "--samples",
                rack,
                "--out",
                folder["design"],
                "--worklist",
                folder["worklist"],
                "--plate-map",
                folder["map"],
            ]
        );
        var request = new
        {
            Design = PageClient.Upload(Design),
            Samples = PageClient.Upload(rack),
            Bench = new Dictionary<string, string>
            {
                ["--worklist-format"] = robot,
                ["--volume"] = "5",
                ["--destination-wells"] = "384",
            },
        };

        JsonNode pooled = await Client.Result("pool", request);

        Assert.Equal(File.ReadAllBytes(folder["design"]), PageClient.BytesOf(pooled["designFile"]));
        Assert.Equal(
            File.ReadAllBytes(folder["worklist"]),
            PageClient.BytesOf(await Client.Result("worklist", request))
        );
        Assert.Equal(File.ReadAllBytes(folder["map"]), PageClient.BytesOf(await Client.Result("plate-map", request)));
        Assert.Equal("C2", (string)pooled["design"]["samples"]["wells"][9]);
        Assert.Equal(24, (int)pooled["design"]["pools"]["columns"]);
    }

    [Fact]
    public async Task AShortListIsAQuestionWhoseAnswerWorks()
    {
        object design = PageClient.Upload(Design);
        string names = string.Join('\n', Enumerable.Range(1, 14).Select(tube => $"T{tube}"));

        JsonNode refusal = await Client.Refusal("pool", new { design, names });
        JsonNode question = refusal["question"];
        Dictionary<string, string> namesAnswers = new()
        {
            [(string)question["option"]] = (string)question["choices"][0]["value"],
        };
        JsonNode pooled = await Client.Result(
            "pool",
            new
            {
                design,
                names,
                namesAnswers,
            }
        );

        Assert.Equal(14, (int)refusal["samplesListed"]);
        Assert.Equal("samples", (string)question["subject"]);
        Assert.StartsWith("14 samples", (string)pooled["summary"]);
    }
}
