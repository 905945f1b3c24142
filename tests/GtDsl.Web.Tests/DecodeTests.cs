using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GtDsl.Web.Tests;

public partial class DecodeTests : ServerTest
{
    private static readonly string Design = CommandLineTool.Instrument("design.csv");

    /// <summary>Each instrument's file, with the options that it needs.</summary>
    public static TheoryData<string, string> Exports(bool withRefused)
    {
        TheoryData<string, string> exports = [];
        foreach (
            string[] cells in File.ReadLines(CommandLineTool.Instrument("expected.csv"))
                .Skip(1)
                .Select(line => line.Split(','))
        )
        {
            if (withRefused || cells[2] != "refused")
                exports.Add(cells[0], cells[1].Replace("\"", "", StringComparison.Ordinal));
        }

        return exports;
    }

    [Theory]
    [MemberData(nameof(Exports), true)]
    public async Task AnExportGivesTheToolsCalls(string file, string options)
    {
        string results = CommandLineTool.Instrument(file);
        Dictionary<string, string> answers = AnswersIn(options);
        string tool = CommandLineTool.Run(
            "decode --format csv",
            [
                "--design",
                Design,
                "--results",
                results,
                .. answers.SelectMany(answer => new[] { answer.Key, answer.Value }),
            ]
        );

        JsonNode reply = await Client.Ask(
            "decode",
            new { Design = PageClient.Upload(Design), Results = PageClient.Upload(results, answers) }
        );

        Assert.Equal(tool.Length == 0, reply["result"] is null);
        if (reply["result"] is { } report)
            AssertSameCalls(tool, report);
    }

    [Theory]
    [MemberData(nameof(Exports), false)]
    public async Task NoQuestionNamesAFlagAndEachOffersTheRightAnswer(string file, string options)
    {
        Dictionary<string, string> known = AnswersIn(options);
        Dictionary<string, string> given = [];

        // A workbook whose calls are on a later sheet opens at its Ct values.
        known.TryAdd("--ct-cutoff", "38");
        while (true)
        {
            JsonNode reply = await Client.Ask(
                "decode",
                new
                {
                    Design = PageClient.Upload(Design),
                    Results = PageClient.Upload(CommandLineTool.Instrument(file), given),
                }
            );
            JsonNode[] words = [reply["refusal"]?["message"], reply["result"]?["notes"], reply["result"]?["warnings"]];
            Assert.DoesNotContain("--", string.Concat(words.AsEnumerable()));

            JsonNode question = reply["refusal"]?["question"] ?? reply["result"]?["question"];
            if (question is null || !known.Remove((string)question["option"], out string answer))
            {
                Assert.True(reply["result"] is not null, $"The answers led to no report: {reply}");
                break;
            }

            string[] choices = [.. question["choices"].AsArray().Select(choice => (string)choice["value"])];
            Assert.True((bool)question["isNumber"] || choices.Contains(answer), $"{answer} is not offered: {question}");
            given[(string)question["option"]] = answer;
        }
    }

    [LabTheory]
    [InlineData("matrix.csv")]
    [InlineData("pooling384_48_by_pool.txt")]
    [InlineData("pooling384_48_by_sample.txt")]
    public async Task PBestGivesTheToolsCalls(string file)
    {
        string design = LabData.PathOf($"pbest/{file}");
        string results = LabData.PathOf("pbest/two-carriers.csv");

        JsonNode report = await Client.Result(
            "decode",
            new
            {
                Design = PageClient.Upload(design),
                Results = PageClient.Upload(results, AnswersIn("--ct-cutoff 40")),
            }
        );

        AssertSameCalls(
            CommandLineTool.Run("decode --format csv --ct-cutoff 40", "--design", design, "--results", results),
            report
        );
        Assert.Equal(
            ["142", "72"],
            Called(report, "positive").Select(name => name.Replace("sample_", "", StringComparison.Ordinal)).Order()
        );
        Assert.StartsWith("UNEXPLAINED POOL: 31.", (string)report["alarms"][0]);
    }

    [Fact]
    public async Task TheExampleFindsItsPositivesWithTheToolsProbabilities()
    {
        using TempFolder folder = new();
        JsonNode inputs = (await Client.Result("example", new { }))["decode"];
        string[] files =
        [
            "--design",
            folder.Write("design.csv", PageClient.TextOf(inputs["design"]["file"])),
            "--results",
            folder.Write("run.csv", PageClient.TextOf(inputs["results"]["file"])),
        ];
        const string Options = "decode --ct-cutoff 38 --sensitivity 0.99 --specificity 0.995 --prevalence 0.01";

        JsonNode report = await Client.Result("decode", inputs);

        AssertSameCalls(CommandLineTool.Run($"{Options} --format csv", files), report);
        Assert.Empty(ExampleRun.Positives.Keys.Select(ExampleRun.NameOf).Intersect(Called(report, "negative")));
        Assert.NotEmpty(Called(report, "positive"));
        Assert.Empty(report["alarms"].AsArray());
        Assert.Empty(report["warnings"].AsArray());
        Assert.DoesNotMatch("items|chains|seed|Fingerprint", report["notes"].ToString());
        Assert.Matches("(?s)tests per item.*chains with seed", report["method"].ToString());
    }

    [Fact]
    public async Task SeveralExportsGiveTheCallsOfOneButNeverAPoolTwice()
    {
        const string First = "P1,-\nP2,+\nP3,-\nP4,-\nP5,-\n";
        object FileOf(string name, string text) => new { name, Content = Encoding.UTF8.GetBytes(text) };
        object Request(string second) =>
            new
            {
                Design = PageClient.Upload(Design),
                Results = new { File = FileOf("one.csv", First), MoreFiles = new[] { FileOf("two.csv", second) } },
            };

        JsonNode report = await Client.Result("decode", Request("P6,-\nP7,+\nP8,-\n"));
        JsonNode refusal = await Client.Refusal("decode", Request("P5,+\nP6,-\nP7,+\nP8,-\n"));

        Assert.Equal(["S07"], Called(report, "positive"));
        Assert.Equal(2, report["record"].AsArray().Count(fact => (string)fact["label"] == "Results"));
        Assert.Contains("one.csv has results too for 1 pool: 'P5'", (string)refusal["message"]);
    }

    [Fact]
    public async Task TypedRetestsJoinThoseOfAFileButNeverOverruleThem()
    {
        // S03, S04, S07 and S08 are left unresolved.
        object Request(int sample, string result) =>
            new
            {
                Design = PageClient.Upload(Design),
                Results = PageClient.TextUpload("run.csv", "P1,+\nP2,+\nP3,-\nP4,-\nP5,-\nP6,-\nP7,+\nP8,+\n"),
                Retests = PageClient.TextUpload("retests.csv", "S03,positive\nS04,negative\n"),
                TypedRetests = new[] { new { sample, result } },
            };

        JsonNode report = await Client.Result("decode", Request(6, "negative"));
        JsonNode refusal = await Client.Refusal("decode", Request(2, "negative"));

        Assert.Equal(["S03", "S08"], Called(report, "positive"));
        Assert.Empty(Called(report, "unresolved"));
        Assert.Contains("disagree on 'S03'", (string)refusal["message"]);
    }

    [Theory]
    [InlineData("S01,negative\n", 3)]
    [InlineData("S01,negative\nS02,negative\nS03,negative\nS04,negative\n", 0)]
    public async Task TheRetestListIsOfferedOnlyIfItNamesASample(string retests, int listed)
    {
        // P1 is unexplained, and holds S01 to S04.
        JsonNode report = await Client.Result(
            "decode",
            new
            {
                Design = PageClient.Upload(Design),
                Results = PageClient.TextUpload("run.csv", "P1,+\nP2,-\nP3,-\nP4,-\nP5,-\nP6,-\nP7,-\nP8,-\n"),
                Retests = PageClient.TextUpload("retests.csv", retests),
            }
        );

        string[] lines = PageClient.TextOf(report["files"]["retestList"]).TrimEnd().Split('\n');
        Assert.Equal(listed, lines.Length - 1);
        Assert.Equal(listed > 0, (bool)report["needsRetests"]);
    }

    /// <summary>Both the calls that the page shows and its download must be the tool's.</summary>
    private static void AssertSameCalls(string toolsCsv, JsonNode report)
    {
        string[][] lines =
        [
            .. toolsCsv.Split('\n').Select(line => line.Split(',')).Where(cells => cells[0] == "sample"),
        ];
        Assert.NotEmpty(lines);
        foreach (string call in new[] { "positive", "unresolved", "negative" })
            Assert.Equal(lines.Where(cells => cells[2] == call).Select(cells => cells[1]), Called(report, call));
        Assert.Equal(toolsCsv, PageClient.TextOf(report["files"]["csv"]));
    }

    private static string[] Called(JsonNode report, string call) =>
        [
            .. report["byCall"]
                [call]
                .AsArray()
                .Select(sample => (string)report["design"]["samples"]["names"][(int)sample]),
        ];

    private static Dictionary<string, string> AnswersIn(string options) =>
        OptionAndValue().Matches(options).ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

    [GeneratedRegex(@"(--\S+) (.+?)(?= --|$)")]
    private static partial Regex OptionAndValue();
}
