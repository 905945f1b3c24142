namespace GtDsl.Browser.Tests;

public class PrivacyTests(Chromium chromium) : PageTest(chromium)
{
    private const string Markup = "<img src=x id=made>";

    [Fact]
    public async Task NamesStayText()
    {
        await GoTo("Pool");
        await Field("Batch name").FillAsync("Mon");
        await Field("Batch name").BlurAsync();
        await ChooseText(
            "Design file to pool",
            $"{Markup}.csv",
            $"pool,sample\n<b id=made>,{Markup}\n<b id=made>,=1+1\nP2,=1+1\nP2,__proto__\n"
        );
        await Expect(Page.Locator("#pool-result .choice")).ToContainTextAsync($"Sample {Markup}");
        Assert.DoesNotContain(Markup, await Download("Download the map"));
        await Button("Go on to Decode").ClickAsync();

        await ChooseText("Results file", "run.csv", "pool,result\n<i id=made>,positive\nMon-P2,negative\n");
        await Expect(Page.Locator("#decode-status")).ToContainTextAsync("<i id=made>");
        await Expect(Page.Locator("#made")).ToHaveCountAsync(0);
        await ChooseText("Results file", "run.csv", "pool,result\nMon-<b id=made>,positive\nMon-P2,negative\n");

        await Expect(Tile("positive").Locator(".hint")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator("#made")).ToHaveCountAsync(0);
        Assert.DoesNotContain(",=1+1", await Download("Download the calls (CSV)"));
    }

    [Fact]
    public async Task TheBrowserStoresNothing()
    {
        await DecodeTwoPositives();

        int stored = await Page.EvaluateAsync<int>(
            "async () => localStorage.length + sessionStorage.length + (await indexedDB.databases()).length + (await caches.keys()).length"
        );

        Assert.Equal(0, stored);
        Assert.Empty(await Page.Context.CookiesAsync());
        Assert.Equal(Address + "#decode", Page.Url);
    }

    [Fact]
    public async Task TheBrowserEnforcesThePolicy()
    {
        // A page of its own, since the refusal is logged as an error.
        IPage page = await Page.Context.NewPageAsync();
        await page.GotoAsync(Address);

        await Assert.ThrowsAsync<PlaywrightException>(() =>
            page.EvaluateAsync("document.body.innerHTML = '<p>markup</p>'")
        );
        await Assert.ThrowsAsync<PlaywrightException>(() =>
            page.AddStyleTagAsync(new() { Content = "p { color: red }" })
        );
    }
}
