namespace GtDsl.Browser.Tests;

public class NothingIsLostTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task GoingBackKeepsEveryStep()
    {
        await Field("Samples").FillAsync("48");
        await Button("Compare plans").ClickAsync();
        await Button("Use two stages").ClickAsync();
        await Field("Or paste names, one a line").FillAsync("Ann\nBo");
        await Field("Worklist for").SelectOptionAsync("Tecan");
        await DecodeTwoPositives();

        await Page.GoBackAsync();
        await Expect(Field("Or paste names, one a line")).ToHaveValueAsync("Ann\nBo");
        await Expect(Field("Worklist for")).ToHaveValueAsync("tecan");
        await Page.GoBackAsync();
        await Expect(Field("Samples")).ToHaveValueAsync("48");
        await Expect(Button("Use two stages")).ToBeVisibleAsync();
        await GoTo("Decode");
        await Expect(Tile("unresolved")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task ARefusedFileHidesTheOldCallsAndCanBeUndone()
    {
        await DecodeTwoPositives();
        await Field("S03 (C1)").SelectOptionAsync("Negative");
        await Expect(Tile("positive")).ToContainTextAsync("S04, S07");

        await ChooseText("Results file", "empty.csv", "");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("empty.csv");
        await Expect(Tile("positive")).ToBeHiddenAsync();
        await Button("Undo my last change").ClickAsync();

        await Expect(Tile("positive")).ToBeVisibleAsync();
        await Expect(Tile("positive")).ToContainTextAsync("S04, S07");
        await Expect(Field("S03 (C1)")).ToHaveValueAsync("negative");
    }

    [Fact]
    public async Task AFilePastTheLimitIsDeclinedAndTheOldOneStays()
    {
        await DecodeTwoPositives();

        using TempFolder folder = new();
        await Choose("Results file", folder.Write("huge.csv", new('1', 20_000_001)));

        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("huge.csv is past the page's limit of 20 MB.");
        await Expect(Page.Locator("#decode-results .drop")).ToContainTextAsync("run.csv");
    }

    [Fact]
    public async Task TheExampleFillsEveryStepAndGivesTheUsersWorkBack()
    {
        await Field("Samples").FillAsync("48");
        await DecodeTwoPositives();

        await OpenExample();
        await GoTo("Pool");
        await Expect(Page.Locator("#pool-result")).ToContainTextAsync("288 samples");
        await GoTo("Plan");
        await Expect(Page.Locator("#plan-result")).ToContainTextAsync("288 samples");
        await Button("Leave the example").ClickAsync();

        await Expect(Tile("unresolved")).ToContainTextAsync("S03, S04, S07, S08");
        await GoTo("Plan");
        await Expect(Field("Samples")).ToHaveValueAsync("48");
        await GoTo("Pool");
        await Expect(Page.Locator("#pool-step")).ToContainTextAsync("No design yet");
    }

    [Fact]
    public async Task WorkShowsProgressAndCanBeCancelledAndTriedAgain()
    {
        // The request is held back, so that the test does not depend on how long planning takes.
        await Page.RouteAsync("**/api/plan", _ => { }, new() { Times = 1 });
        await Field("Samples").FillAsync("48");
        await Button("Compare plans").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();

        await Button("Cancel").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeHiddenAsync();
        await Expect(Field("Samples")).ToHaveValueAsync("48");

        await Button("Try again").ClickAsync();
        await Expect(Page.Locator("#plan-result")).ToContainTextAsync("48 samples");
    }

    [Fact]
    public async Task AListOfAnotherLengthCanBePlannedFor()
    {
        await GoTo("Pool");
        await Choose("Design file to pool", CommandLineTool.Instrument("design.csv"));
        await Field("Or paste names, one a line")
            .FillAsync(string.Join('\n', Enumerable.Range(1, 40).Select(tube => $"T{tube}")));

        await Button("Plan for 40 samples").ClickAsync();
        await Button("Use two stages").ClickAsync();

        await Expect(Button("Sample T40, well H5")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task LeavingThePageAsksFirst()
    {
        await DecodeTwoPositives();
        TaskCompletionSource<IDialog> asked = new();
        Page.Dialog += (_, dialog) => asked.SetResult(dialog);

        await Page.CloseAsync(new() { RunBeforeUnload = true });

        IDialog dialog = await asked.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal("beforeunload", dialog.Type);
        await dialog.DismissAsync();
    }
}
