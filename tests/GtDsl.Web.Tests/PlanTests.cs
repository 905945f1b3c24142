using System.Text.Json.Nodes;
using GtDsl.Plots;

namespace GtDsl.Web.Tests;

public class PlanTests : ServerTest
{
    private static readonly PlanForm Plate = new()
    {
        Samples = "192",
        Prevalence = "1",
        Positives = "3",
        Sensitivity = "100",
        Specificity = "100",
        LargestPool = "32",
        MaxError = "5",
    };

    [Fact]
    public void PastedCtsReachThePlanAndTheDecodeStep()
    {
        PlanForm form = Plate with
        {
            Samples = "24",
            UsesCts = true,
            DetectionLimit = "37.5",
            CtNoise = "0.5",
            PastCts = string.Join("\n", Enumerable.Range(28, 12)),
        };
        PlansView plans = PlanStep.Compare(form, default);

        double[] lost = [.. plans.LostShares.Select(loss => double.Parse(loss.Percent.TrimEnd('%'), null))];
        Assert.DoesNotContain(plans.WeakSamples, sentence => sentence.Contains("too weak for a pool"));
        Assert.Equal(1, plans.LostShares[0].PoolSize);
        Assert.Equal(lost.Order(), lost);
        Assert.True(lost[^1] > lost[0] && lost[0] > 0);
        Assert.Equal(12, plans.Assay.Read().Noise.Cts.PastCts.Count);
        RefusalException refusal = Assert.Throws<RefusalException>(() =>
            (form with { DetectionLimit = "3" }).ReadCts()
        );
        Assert.Equal("The detection limit must be from 20 to 50 cycles, but is 3.", refusal.Refusal.Message);
    }

    [Theory]
    [Trait("Suite", "Long")]
    [InlineData("prevalence", "100", "100", "--prevalence 0.01")]
    [InlineData("count", "100", "100", "--defectives 3")]
    [InlineData(
        "prevalence",
        "1:99.9, 32:97",
        "99.5",
        "--prevalence 0.01 --sensitivity 1:0.999,32:0.97 --specificity 0.995"
    )]
    public async Task EachPlanIsTheToolsDownToItsMatrix(
        string expect,
        string sensitivity,
        string specificity,
        string options
    )
    {
        using TempFolder folder = new();
        JsonNode tool = CommandLineTool.Json($"plan --items 64 --max-items-per-test 32 {options}");

        JsonNode page = await Client.Result(
            "plan",
            Form(
                new()
                {
                    ["samples"] = "64",
                    ["expect"] = expect,
                    ["sensitivity"] = sensitivity,
                    ["specificity"] = specificity,
                }
            )
        );

        Assert.StartsWith((string)tool["attributes"], (string)page["declaration"]);
        foreach (
            (string strategy, JsonNode shown) in "one-stage two-stage individual array"
                .Split(' ')
                .Zip(page["strategies"].AsArray())
        )
        {
            JsonNode row = tool["plans"]
                .AsArray()
                .First(plan =>
                    (string)plan["strategy"] == strategy
                    && $"{Math.Round((double)plan["expectedTotal"])}" == (string)shown["plan"]["tests"]
                );
            CommandLineTool.Run(((string)row["command"])["gtdsl ".Length..^"design.csv".Length], folder[strategy]);
            JsonNode pooled = await Client.Result("pool", new { Recipe = shown["plan"]["recipe"] });

            Assert.Equal(File.ReadAllText(folder[strategy]), PageClient.TextOf(pooled["designFile"]));
        }
    }

    [Fact]
    public async Task NoPlanPutsASampleInMorePoolsThanTheLimit()
    {
        async Task<int> MostPools(string limit)
        {
            JsonNode page = await Client.Result("plan", Form(new() { ["samples"] = "96", ["mostPools"] = limit }));
            int most = 0;
            foreach (JsonNode plan in page["strategies"].AsArray().Select(each => each["plan"]).OfType<JsonNode>())
            {
                JsonNode pooled = await Client.Result("pool", new { Recipe = plan["recipe"] });
                most = Math.Max(most, pooled["design"]["poolsOf"].AsArray().Max(pools => pools.AsArray().Count));
            }

            return most;
        }

        Assert.True(await MostPools("") > 2);
        Assert.Equal(2, await MostPools("2"));
        Assert.Equal(1, await MostPools("1"));
    }

    [Fact]
    public async Task WherePoolingSavesNothingItSaysSo()
    {
        JsonArray strategies = (await Client.Result("plan", Form(new() { ["prevalence"] = "45" })))["strategies"]
            .AsArray();

        Assert.Equal([false, false, true, false], strategies.Select(strategy => strategy["plan"] is not null));
        Assert.True((bool)strategies[2]["plan"]["hasFewestTests"]);
    }

    [Fact]
    public async Task APlanThatErrsTooOftenIsNotRecommended()
    {
        // No pool can hold two samples, and one test alone misses a tenth of the positives.
        JsonNode page = await Client.Result("plan", Form(new() { ["sensitivity"] = "90", ["largestPool"] = "1" }));
        JsonNode individual = page["strategies"][2]["plan"];

        Assert.False((bool)individual["meetsTarget"]);
        Assert.False((bool)individual["hasFewestTests"]);
    }

    [Theory]
    [InlineData("samples", "100001", "The number of samples must be a whole number from 2 to 100,000.")]
    [InlineData("samples", "9.5", "The number of samples must be a whole number from 2 to 100,000.")]
    [InlineData("mostPools", "0", "The most pools for each sample must be a whole number from 1 to 1,000.")]
    [InlineData("prevalence", "0", "The prevalence must be a percentage above 0 and below 100.")]
    [InlineData("sensitivity", "0.95", "Sensitivity must be a percentage above 1 and at most 100: write 95 for 95%.")]
    [InlineData("sensitivity", "1:99, 10", "Write the sensitivity by pool size like this: 1:99, 10:95, 32:88.")]
    [InlineData("specificity", "101", "Specificity must be a percentage above 1 and at most 100: write 95 for 95%.")]
    public async Task ABadFigureIsRefusedByItsName(string field, string value, string message) =>
        Assert.Equal(message, (string)(await Client.Refusal("plan", Form(new() { [field] = value })))["message"]);

    [Fact]
    public void APercentageIsTheVeryNumberThatTheToolReads() =>
        Assert.Equal(new Noise(0.999, 0.987), Figures.Assay("99,9 %", "98.7"));

    [Fact]
    public void PlanningCanBeCancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => PlanStep.Compare(Plate, new(canceled: true)));

    [Fact]
    public void TheChartsCurveIsWhatTrialsOnItsDesignsShow()
    {
        const int Items = 192;
        PlanForm form = Plate with { Expect = Expectation.Count };
        Panel panel = PlanPanel.Of(form.Compare(default), form.ReadOptions(), default);
        IReadOnlyList<Mark> marks = panel.Curves.Single(curve => !curve.IsPoints).Marks;

        // Every block design with so many tests is tried, and one must miss what the mark says, within 3 points.
        Assert.True(marks.Count >= 4);
        foreach (Mark mark in marks)
        {
            IEnumerable<double> missed =
                from rounds in Enumerable.Range(1, 12)
                where mark.X % rounds == 0
                let size = (int)Math.Ceiling(Items * rounds / mark.X)
                where size <= 32
                select PercentMissed(PoolingDesign.DoublyRegular(Items, rounds, size, seed: 1));
            Assert.Contains(missed, percent => Math.Abs(percent - mark.Y) < 3);
        }
    }

    private static double PercentMissed(PoolingDesign design)
    {
        const int Trials = 3_000;
        const int Positives = 3;
        Random random = new(1);
        int[] items = [.. Enumerable.Range(0, design.Items)];
        int found = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            random.Shuffle(items);
            found += design.Classify(design.Encode(items.AsSpan(0, Positives))).Positive.Count;
        }

        return 100 - (100.0 * found / (Trials * Positives));
    }

    private static JsonNode Form(Dictionary<string, string> changes)
    {
        JsonNode form = System.Text.Json.JsonSerializer.SerializeToNode(Plate, Jobs.Json);
        foreach ((string field, string value) in changes)
            form[field] = value;
        return form;
    }
}
