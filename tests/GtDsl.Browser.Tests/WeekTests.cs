using System.Security.Cryptography;
using System.Text;

namespace GtDsl.Browser.Tests;

/// <summary>A lab's days, one after another in one window. With GTDSL_SCREENSHOTS set to a folder, each leaves pictures there.</summary>
public class WeekTests(Chromium chromium) : PageTest(chromium)
{
    private const int Tubes = 96;

    [Fact]
    public async Task FiveBatchesFromOneProtocol()
    {
        string protocol = await SetUpOnMonday();
        await Page.GotoAsync(Address + "index.html#pool");
        await ChooseText("Protocol file", "protocol.json", protocol);

        // Tuesday: the scanner misses B1, and no other well changes its pools.
        PoolingDesign tuesday = await Pool("TUE", unread: 1);
        string[] worklist = (await Download("Download the worklist")).Split('\n');
        Assert.Equal(3 * (Tubes - 1), worklist.Count(line => line.StartsWith("A;", StringComparison.Ordinal)));
        Assert.Contains($"B1,{tuesday.TestName(0)}", await Download("Download the pools' names"));
        await Expect(Page.Locator("#pool-result .control")).ToHaveTextAsync(["NC", "PC"]);
        await Picture("tuesday-pool");
        string tuesdaysExport = Export(tuesday, ["TUE-042"]);
        await Decode(tuesdaysExport);
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("TUE-042");
        await Field("Operator").FillAsync("Night shift");
        await Field("Operator").BlurAsync();
        await Expect(Page.Locator(".screen-only .record")).ToContainTextAsync("Night shift");
        await Picture("tuesday-report");
        string printed = await Print("tuesday");
        string checksum = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(tuesdaysExport)));
        Assert.Contains(checksum, printed, StringComparison.OrdinalIgnoreCase);
        string[] facts =
        [
            BatchOf(tuesday),
            "Night shift",
            "Not tested (1)",
            "B1",
            "Ct 29.5",
            "Samples were pooled",
            "Negative (94)",
            "Signature",
        ];
        Assert.All(facts, fact => Assert.Contains(fact, printed));

        // Wednesday: Tuesday's report is gone, its export is refused, and then nothing is positive.
        PoolingDesign wednesday = await Pool("WED");
        await GoTo("Decode");
        await Expect(Tile("positive")).ToBeHiddenAsync();
        await Decode(tuesdaysExport);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync($"of the batch '{BatchOf(tuesday)}'");
        await Picture("wednesday-wrong-export");
        await Decode(Export(wednesday, []));
        await Expect(Tile("negative")).ToContainTextAsync("96 negative");

        // Thursday: the negative control amplifies.
        await Decode(Export(await Pool("THU"), ["THU-007"], negativeControl: "33.1"));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("FAILED NEGATIVE CONTROL");
        await Picture("thursday-failed-control");

        // Friday: more positives than the design can tell apart.
        string[] positives = ["FRI-003", "FRI-020", "FRI-041", "FRI-055", "FRI-078", "FRI-090"];
        await Decode(Export(await Pool("FRI"), positives));
        string[] toRetest =
        [
            .. (await Download("Download the retest list"))
                .TrimEnd()
                .Split('\n')
                .Skip(1)
                .Select(line => line.Split(',')[0]),
        ];
        await Expect(Tile("unresolved")).ToContainTextAsync($"{toRetest.Length} to retest");
        Assert.Equal(
            toRetest.Length,
            (await Download("Download the retests' worklist")).Split("D;Retests1;").Length - 1
        );
        await Picture("friday-to-retest");

        string Retests(IEnumerable<string> samples) =>
            string.Concat(samples.Select(name => $"{name},{(positives.Contains(name) ? "positive" : "negative")}\n"));
        await ChooseText("Retests file", "first.csv", Retests(toRetest[..2]));
        await Button("Keep these, and add another round").ClickAsync();
        await ChooseText("Retests file", "first.csv", Retests(toRetest[..2]));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("first.csv is in two rounds");
        await ChooseText("Retests file", "second.csv", Retests(toRetest[2..]));
        await Expect(Page.Locator(".screen-only .record")).ToContainTextAsync("second.csv");
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync(string.Join(", ", positives));
        printed = await Print("friday");
        Assert.Contains($"Retested alone ({toRetest.Length})", printed);
        Assert.Contains("first.csv", printed);
        Assert.Equal(0, await Page.EvaluateAsync<int>("localStorage.length + sessionStorage.length"));
    }

    [Fact]
    public async Task ResultsCanBeClickedOrTyped()
    {
        await GoTo("Decode");
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));
        await Page.GetByText("Or enter the results by hand").ClickAsync();
        await Button("Pool P2, well B1").ClickAsync();
        await Button("Pool P7, well G1").ClickAsync();
        await Button("Decode these pools").ClickAsync();
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("S07");
        await Picture("by-hand");

        await Field("Positive pools").FillAsync("P2");
        await Expect(Tile("positive")).ToBeHiddenAsync();
        await Button("Decode these pools").ClickAsync();
        await Expect(Tile("unresolved")).ToContainTextAsync("4 to retest");
        await Expect(Tile("negative")).ToContainTextAsync("12 negative");
        await Expect(Button("Give probabilities")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task SparePlacesAreAskedAboutForEachList()
    {
        await GoTo("Pool");
        await Choose("Design file to pool", CommandLineTool.Instrument("design.csv"));
        await Field("Or paste names, one a line")
            .FillAsync(string.Join('\n', Enumerable.Range(1, 14).Select(tube => $"T{tube}")));
        await Button("Close the gaps").ClickAsync();
        await Heading("Your plates").WaitForAsync();

        await Field("Or paste names, one a line").FillAsync("U1\nU2\nU3");
        await Button("Close the gaps").ClickAsync();

        await Expect(Page.Locator("#pool-result")).ToContainTextAsync("Testing each alone is cheaper");
    }

    [Fact]
    public async Task AUsedNamePassesToOtherSamplesOnlyIfThatIsConfirmed()
    {
        await LoadDesign();
        string monday = BatchOf(await Pool("MON"));
        await Pool("TUE");

        await Field("Batch name").FillAsync(monday.ToLowerInvariant());
        await Field("Batch name").BlurAsync();
        await Heading("Is this a new batch?").WaitForAsync();
        await Expect(Button("Download the design")).ToBeHiddenAsync();
        await GoTo("Decode");
        await Expect(Heading("The Pool step has changed")).ToBeVisibleAsync();

        await GoTo("Pool");
        await Button("Keep the name").ClickAsync();
        Assert.Contains($"batch,{monday.ToLowerInvariant()}", await Download("Download the design"));
    }

    [Fact]
    public async Task OtherPoolsForTheSameSamplesAreAnotherBatch()
    {
        await LoadDesign();
        await ChooseText("Rack scan or sample list", "rack.csv", ScanOf("MON", unread: 1));
        await Button("Keep each tube in its place").ClickAsync();
        string pipetted = await Download("Download the pools' names");

        await Button("Remove Spare places").ClickAsync();
        await Button("Close the gaps").ClickAsync();
        await Button("Give it a new name").ClickAsync();

        Assert.NotEqual(pipetted, await Download("Download the pools' names"));
    }

    private static string ScanOf(string day, int unread)
    {
        IEnumerable<string> tubes = Enumerable
            .Range(0, Tubes)
            .Select(tube =>
                $"{day}RACK,{(char)('A' + (tube % 8))}{1 + (tube / 8)},{(tube == unread ? "NO READ" : $"{day}-{tube + 1:000}")}\n"
            );
        return "Rack,Position,Barcode\n" + string.Concat(tubes);
    }

    private static string BatchOf(PoolingDesign design) => design.TestName(0)[..^"-P1".Length];

    private static string Export(PoolingDesign design, string[] positives, string negativeControl = "Undetermined")
    {
        bool[] outcomes = design.Encode([
            .. Enumerable.Range(0, design.Items).Where(item => positives.Contains(design.ItemName(item))),
        ]);
        IEnumerable<string> pools = outcomes.Select(
            (isPositive, pool) => $"{design.TestName(pool)},{(isPositive ? "29.5" : "Undetermined")}\n"
        );
        return $"Sample Name,Ct\n{string.Concat(pools)}NTC,{negativeControl}\nPositive control,24.2\n";
    }

    private async Task LoadDesign()
    {
        using TempFolder folder = new();
        CommandLineTool.Run(
            "design --items 96 --family reed-solomon --tests-per-item 3 --field-size 11 --out",
            folder["found.csv"]
        );
        await GoTo("Pool");
        await Choose("Design file to pool", folder["found.csv"]);
        await Heading("Your plates").WaitForAsync();
    }

    private async Task<string> SetUpOnMonday()
    {
        await LoadDesign();
        await Field("Worklist for").SelectOptionAsync("Tecan");
        await Page.GetByText("More settings").ClickAsync();
        await Field("Wells for negative controls").FillAsync("A1");
        await Field("Wells for positive controls").FillAsync("H12");
        await Field("Wells for positive controls").BlurAsync();

        await Decode(Export(await Pool("MON"), ["MON-042"]));
        await AnswerCutoff("38");
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("MON-042");
        string protocol = await Download("Save as a protocol");
        Assert.DoesNotContain("MON", protocol);

        Page.Dialog += async (_, leaving) => await leaving.AcceptAsync();
        return protocol;
    }

    private async Task<PoolingDesign> Pool(string day, int unread = -1)
    {
        await GoTo("Pool");
        await ChooseText("Rack scan or sample list", $"{day}.csv", ScanOf(day, unread));
        await Expect(Page.Locator("#pool-result .choice")).ToContainTextAsync($"{day}-001");

        using TempFolder folder = new();
        return PoolingDesign.Load(folder.Write("design.csv", await Download("Download the design")));
    }

    private async Task Decode(string export)
    {
        await GoTo("Decode");
        await ChooseText("Results file", "export.csv", export);
    }

    private async Task<string> Print(string name)
    {
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Page.SetViewportSizeAsync(720, 1000);
        await Picture($"{name}-printed");
        string text = await Page.Locator("body").InnerTextAsync();
        await Page.SetViewportSizeAsync(1280, 900);
        await Page.EmulateMediaAsync(new() { Media = Media.Screen });
        return text;
    }

    private async Task Picture(string name)
    {
        if (Environment.GetEnvironmentVariable("GTDSL_SCREENSHOTS") is not { } folder)
            return;
        await Page.EvaluateAsync("scrollTo(0, 0)");
        await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"week-{name}.png"), FullPage = true });
    }
}
