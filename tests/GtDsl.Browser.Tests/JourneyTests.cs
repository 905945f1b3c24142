using System.Text.RegularExpressions;

namespace GtDsl.Browser.Tests;

public class JourneyTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task ALabPlansPoolsDecodesAndRetests()
    {
        using TempFolder folder = new();
        string[] names = [.. Enumerable.Range(0, 96).Select(tube => $"Tube-{1000 + tube}")];
        int[] positives = [5, 40, 41, 77, 90];

        await Field("Samples").FillAsync("96");
        await Field("Prevalence (%)").FillAsync("2");
        await Button("Compare plans").ClickAsync();
        await Expect(Page.Locator(".plan h3"))
            .ToHaveTextAsync(["One stage", "Two stages", "Individual testing", "Rows and columns"]);
        await Expect(Page.Locator("pre")).ToContainTextAsync("Items = 96");
        await Expect(Page.Locator(".chart img")).ToHaveJSPropertyAsync("naturalWidth", 720);
        await Button("Use two stages").ClickAsync();

        await Drop(
            "#pool-samples .drop",
            "rack.csv",
            "Position,Barcode\n"
                + string.Concat(names.Select((name, at) => $"{(char)('A' + (at / 12))}{1 + (at % 12)},{name}\n"))
        );
        await Button("Sample Tube-1013, well B2, shown as 013").ClickAsync();
        string designPath = folder.Write("design.csv", await Download("Download the design"));
        PoolingDesign design = PoolingDesign.Load(designPath);
        string[] itsPools = [.. design.TestsOf(13).ToArray().Select(design.TestName)];
        await Expect(Page.Locator("#pool-result .choice .chip b")).ToHaveTextAsync(itsPools);
        Assert.Equal(
            itsPools.Select(pool => pool.Split('-')[^1]).Order(),
            (await Page.Locator("#pool-result .well.lit").AllTextContentsAsync()).Order()
        );
        Assert.Contains("Tube-1013", await Download("Download the worklist"));
        Assert.Contains("<b>Tube-1013</b>", await Download("Download the map"));
        await Button("Go on to Decode").ClickAsync();

        bool[] outcomes = design.Encode(positives);
        string run = folder.Write(
            "run.csv",
            "Sample Name,Ct\n"
                + string.Concat(
                    outcomes.Select(
                        (isPositive, pool) => $"{design.TestName(pool)},{(isPositive ? "29.5" : "Undetermined")}\n"
                    )
                )
        );
        await Choose("Results file", run);
        await AnswerCutoff("38");
        await Expect(Page.Locator(".well.positive")).ToHaveCountAsync(outcomes.Count(isPositive => isPositive));
        Assert.Equal(
            CommandLineTool.Run("decode --ct-cutoff 38 --format csv", "--design", designPath, "--results", run),
            await Download("Download the calls (CSV)")
        );

        string[] list = (await Download("Download the retest list")).TrimEnd().Split('\n');
        IEnumerable<string> filledIn = list.Skip(1)
            .Select(line =>
                line
                + (
                    positives.Any(tube => line.StartsWith(names[tube], StringComparison.Ordinal))
                        ? "positive"
                        : "negative"
                )
            );
        await ChooseText("Retests file", "retests.csv", string.Join('\n', filledIn.Prepend(list[0])));
        await Expect(Tile("unresolved")).ToContainTextAsync("0 to retest");
        await Expect(Tile("positive").Locator(".hint"))
            .ToHaveTextAsync(string.Join(", ", positives.Select(tube => names[tube])));
        Assert.Contains("Positive (5):", await Download("Download the report"));
    }

    [LabFact]
    public async Task PBestGivesTheToolsCallsAndProbabilities()
    {
        string[] files =
        [
            "--design",
            LabData.PathOf("pbest/matrix.csv"),
            "--results",
            LabData.PathOf("pbest/two-carriers.csv"),
        ];
        await GoTo("Decode");
        await Choose("Design file", files[1]);
        await Choose("Results file", files[3]);
        await AnswerCutoff("40");

        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("72, 142");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("UNEXPLAINED POOL: 31");
        Assert.Equal(
            CommandLineTool.Run("decode --ct-cutoff 40 --format csv", files),
            await Download("Download the calls (CSV)")
        );

        await Page.GetByLabel("Allow for test errors").CheckAsync();
        await Field("Prevalence (%)").FillAsync("1");
        await Field("Sensitivity (%)").FillAsync("95");
        await Field("Specificity (%)").FillAsync("99");
        await Page.Keyboard.PressAsync("Tab");

        await Expect(Page.Locator(".screen-only tbody tr").First).ToContainTextAsync("over 99.9%");
        Assert.Equal(
            CommandLineTool.Run(
                "decode --ct-cutoff 40 --format csv --sensitivity 0.95 --specificity 0.99 --prevalence 0.01",
                files
            ),
            await Download("Download the calls (CSV)")
        );
    }

    [Fact]
    public async Task TheCtsColourThePlateAndGiveTheToolsCalls()
    {
        using TempFolder folder = new();
        string design = folder.Write("d.csv", "sample,pools\nann,P1,P2,P3\nbo,P1,P4,P5\ncy,P2,P4,P6\n");
        string run = folder.Write("r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,24.5\nP4,0\nP5,0\nP6,39.1\n");
        await GoTo("Decode");
        await Choose("Design file", design);
        await Choose("Results file", run);
        await AnswerCutoff("38");
        await Page.GetByLabel("Allow for test errors").CheckAsync();
        await Page.GetByLabel("Use the Ct values").CheckAsync();
        await Field("Detection limit (Ct)").FillAsync("37.5");
        await Field("Positives' mean Ct").FillAsync("26");
        await Field("Positives' spread (cycles)").FillAsync("5");
        await Field("Prevalence (%)").FillAsync("5");
        await Field("Sensitivity (%)").FillAsync("99");
        await Field("Specificity (%)").FillAsync("99.5");
        await Page.Keyboard.PressAsync("Tab");

        await Expect(Page.Locator(".well.ct-medium")).ToHaveTextAsync(["25", "25"]);
        await Expect(Page.Locator(".well.ct-faint")).ToHaveCountAsync(1);
        await Expect(Page.Locator(".screen-only tbody tr").First).ToContainTextAsync("Ct 24.5 (");
        await Expect(Tile("negative")).ToContainTextAsync("Weak positives to expect");
        Assert.Equal(
            CommandLineTool.Run(
                "decode --ct-cutoff 38 --format csv --sensitivity 0.99 --specificity 0.995 --prevalence 0.05 --detection-limit 37.5 --positive-ct 26,5",
                ["--design", design, "--results", run]
            ),
            await Download("Download the calls (CSV)")
        );

        await Page.GetByLabel("Estimate it from this batch").CheckAsync();
        await Expect(Page.Locator("body")).ToContainTextAsync("results put the prevalence at");
    }

    [Fact]
    public async Task AnExportOfPastPositivesIsAskedAboutAndOutlastsTheDayInTheProtocol()
    {
        async Task DecodeARun()
        {
            await ChooseText("Design file", "d.csv", "sample,pools\nann,P1,P2\nbo,P1,P3\n");
            await ChooseText("Results file", "r.csv", "pool,Ct\nP1,25.6\nP2,25.4\nP3,Undetermined\n");
        }

        IEnumerable<string> past = Enumerable.Range(20, 12).Select(ct => $"OLD{ct},N1,{ct}.5\nOLD{ct},RP,29.1\n");
        await GoTo("Decode");
        await Page.GetByLabel("Allow for test errors").CheckAsync();
        await Page.GetByLabel("Use the Ct values").CheckAsync();
        await Page.GetByLabel("Estimate it from this batch").CheckAsync();
        await Field("Sensitivity (%)").FillAsync("99");
        await Field("Specificity (%)").FillAsync("99.5");
        await Field("Detection limit (Ct)").FillAsync("37.5");
        await ChooseText("File of past positives", "past.csv", "Sample,Target,Ct\n" + string.Concat(past));
        await DecodeARun();
        await Button("N1").ClickAsync();
        await Expect(Page.Locator("#decode-result")).ToContainTextAsync("Past positives: 12 Cts, from 20.5 to 31.5.");
        string calls = await Download("Download the calls (CSV)");
        string protocol = await Download("Save as a protocol");
        Assert.DoesNotContain("OLD", protocol);

        // The protocol's Cts take the place of whatever the form holds.
        await ChooseText("File of past positives", "other.csv", "not Cts");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("other.csv");
        await Page.GetByLabel("Estimate it from this batch").UncheckAsync();
        await ChooseText("Protocol file", "protocol.json", protocol);
        await Expect(Page.GetByLabel("Estimate it from this batch")).ToBeCheckedAsync();
        await Expect(Tile("positive")).ToContainTextAsync("ann");
        Assert.Equal(calls, await Download("Download the calls (CSV)"));
    }

    [Fact]
    public async Task TheLimitOnPoolsCanBeReachedAndHoldsForEveryCard()
    {
        await Field("Samples").FillAsync("96");
        await Field("Most pools for each sample").ClickAsync();
        await Page.Keyboard.TypeAsync("1");
        await Button("Compare plans").ClickAsync();

        await Expect(Page.Locator(".plans")).ToContainTextAsync("goes into 1 pool.");
        await Expect(Page.Locator(".plans")).Not.ToContainTextAsync(new Regex(@"goes into \d+ pools"));
    }

    [Fact]
    public async Task EachAmbiguityIsAQuestionWithChoices()
    {
        await GoTo("Decode");
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));
        await Choose("Results file", CommandLineTool.Instrument("cfx-multiplex.csv"));

        await AnswerCutoff("38");
        await Expect(Heading("Which target are you testing for?")).ToBeFocusedAsync();
        await Button("VirusN").ClickAsync();
        await Expect(Page.Locator(".question")).ToContainTextAsync("blank");
        await Expect(Page.Locator(".question")).Not.ToContainTextAsync("--");
        await Button("Negative").ClickAsync();
        await Button("RNaseP").ClickAsync();

        await Expect(Page.Locator("#decode-result")).ToContainTextAsync("internal control 'RNaseP'");
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("S07");

        await Button("Remove A blank means").ClickAsync();
        await Expect(Heading("What does a blank or missing result mean?")).ToBeVisibleAsync();
        await Expect(Tile("positive")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task ARunIsAskedForAndEveryRoundOfRetestsCounts()
    {
        await GoTo("Decode");
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));
        string today = string.Concat(
            TwoPositives.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"Tuesday,{line}\n")
        );
        await ChooseText("Results file", "runs.csv", "Run,Pool,Result\nMonday,P1,negative\n" + today);
        await Expect(Heading("Which run should be read?")).ToBeVisibleAsync();
        await Button("Tuesday").ClickAsync();

        await ChooseText("Retests file", "first.csv", "S03,positive\n");
        await Expect(Tile("unresolved")).ToContainTextAsync("S04, S07, S08");
        await Button("Keep these, and add another round").ClickAsync();
        await Field("S04 (D1)").SelectOptionAsync("Positive");
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("S03, S04");

        await Button("Remove round 1").ClickAsync();
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("S04");
    }

    [Fact]
    public async Task RetestsCanBeEnteredByHandAndDoNotOutliveTheirRun()
    {
        await DecodeTwoPositives();

        await Field("S03 (C1)").SelectOptionAsync("Negative");
        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("S04, S07");
        await Expect(Field("S03 (C1)")).ToHaveValueAsync("negative");

        await ChooseText("Results file", "next-run.csv", TwoPositives);
        await Expect(Tile("unresolved")).ToContainTextAsync("S03, S04, S07, S08");
        await Expect(Field("S03 (C1)")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task TheLastBatchsResultsAreNotTakenForTheNextOnesUnasked()
    {
        await DecodeTwoPositives();
        string nextBatch = File.ReadAllText(CommandLineTool.Instrument("design.csv"))
            .Replace("sample,S", "sample,N", StringComparison.Ordinal);

        await ChooseText("Design file", "design.csv", nextBatch);
        await Expect(Heading("Are these the results of the new design?")).ToBeVisibleAsync();
        await Expect(Tile("unresolved")).ToBeHiddenAsync();

        await Button("Yes, decode them").ClickAsync();
        await Expect(Tile("unresolved")).ToContainTextAsync("N03, N04, N07, N08");
    }

    [Fact]
    public async Task ALabsOwnFilesAreNotReadWithTheExamplesSettings()
    {
        await OpenExample();

        await Choose("Results file", CommandLineTool.Instrument("abi7500.csv"));
        await Expect(Button("Leave the example")).ToBeHiddenAsync();
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));

        await Expect(Heading("Below which Ct is a well positive?")).ToBeVisibleAsync();
        await Expect(Page.GetByLabel("Allow for test errors")).Not.ToBeCheckedAsync();
    }

    [Fact]
    public async Task ThePrintedReportListsEverySampleAndNoControls()
    {
        await DecodeTwoPositives();

        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        string printed = await Page.Locator("body").InnerTextAsync();

        Assert.All(Enumerable.Range(1, 16), sample => Assert.Contains($"S{sample:00}", printed));
        Assert.Contains("design.csv, SHA-256", printed);
        Assert.Contains("run.csv, SHA-256", printed);
        Assert.DoesNotContain("Download", printed);
    }

    [Fact]
    public async Task TenThousandSamplesAreShownAPlateAtATime()
    {
        using TempFolder folder = new();
        CommandLineTool.Run("design --items 10000 --tests-per-item 8 --items-per-test 50 --out", folder["design.csv"]);
        PoolingDesign design = PoolingDesign.Load(folder["design.csv"]);
        bool[] outcomes = design.Encode([17, 9_876]);

        await GoTo("Pool");
        await Field("Batch name").FillAsync("");
        await Field("Batch name").BlurAsync();
        await Choose("Design file to pool", folder["design.csv"]);
        await Paste(
            "Or paste names, one a line",
            string.Join('\n', Enumerable.Range(0, 10_000).Select(tube => $"T{tube:0000}"))
        );
        await Expect(Page.Locator("#pool-result .choice")).ToContainTextAsync("T0000");
        await Field("Find a sample").FillAsync("t9876");
        await Expect(Page.Locator(".well[aria-pressed=true]")).ToHaveAccessibleNameAsync(new Regex("^Sample T9876"));
        await Expect(Page.Locator("#pool-result .well.lit").First).ToBeVisibleAsync();
        await Button("Go on to Decode").ClickAsync();
        await ChooseText(
            "Results file",
            "run.csv",
            string.Concat(
                outcomes.Select(
                    (isPositive, pool) => $"{design.TestName(pool)},{(isPositive ? "positive" : "negative")}\n"
                )
            )
        );

        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync("T0017, T9876");
        await Field("Find a sample").FillAsync("T5000");
        await Expect(Page.Locator(".screen-only tbody tr")).ToContainTextAsync("Negative");
        Assert.InRange(await Page.Locator("*").CountAsync(), 0, 5_000);
    }
}
