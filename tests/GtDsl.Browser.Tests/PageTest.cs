using System.Text;

namespace GtDsl.Browser.Tests;

/// <summary>A test with the page open in a new window. It fails if the page raises an error or asks anything of another address.</summary>
[Collection(nameof(Chromium))]
public abstract class PageTest(Chromium chromium) : IAsyncLifetime
{
    /// <summary>The design of the instruments' files has 16 samples in 8 pools. These results leave S03, S04, S07 and S08 unresolved.</summary>
    protected const string TwoPositives =
        "P1,positive\nP2,positive\nP3,negative\nP4,negative\nP5,negative\nP6,negative\nP7,positive\nP8,positive\n";

    private readonly List<string> _faults = [];
    private IBrowserContext _window;

    protected IPage Page { get; private set; }

    protected string Address => chromium.Program.Address.AbsoluteUri;

    public async Task InitializeAsync()
    {
        _window = await chromium.Browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 900 },
            }
        );
        Page = await _window.NewPageAsync();
        Page.PageError += (_, error) => _faults.Add(error);
        Page.Console += (_, message) => _faults.AddRange(message.Type == "error" ? [message.Text] : []);
        Page.Request += (_, request) =>
            _faults.AddRange(request.Url.StartsWith(Address, StringComparison.Ordinal) ? [] : [request.Url]);
        await Page.GotoAsync(Address);
        await Page.Locator("nav a[aria-current]").WaitForAsync();
    }

    public async Task DisposeAsync()
    {
        await _window.DisposeAsync();
        Assert.True(_faults.Count == 0, string.Join('\n', _faults));
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name, Exact = true });

    /// <summary>The field with this label in the step that is shown.</summary>
    protected ILocator Field(string label) =>
        Page.GetByLabel(label, new() { Exact = true })
            .And(Page.Locator("input:visible, select:visible, textarea:visible"));

    protected ILocator Tile(string call) => Page.Locator($".tile.{call}");

    protected Task GoTo(string step) =>
        Page.GetByRole(AriaRole.Navigation).GetByRole(AriaRole.Link, new() { Name = step }).ClickAsync();

    protected Task Choose(string label, string path) => Field(label).SetInputFilesAsync(path);

    protected Task ChooseText(string label, string name, string text) =>
        Field(label)
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(text),
                }
            );

    /// <summary>Drags a file onto the element, as a user does from a folder.</summary>
    protected async Task Drop(string selector, string name, string text)
    {
        IJSHandle dataTransfer = await Page.EvaluateHandleAsync(
            "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }",
            new[] { name, text }
        );
        await Page.DispatchEventAsync(selector, "drop", new { dataTransfer });
    }

    /// <summary>Through the clipboard, since Playwright's own filling is very slow with thousands of lines.</summary>
    protected async Task Paste(string label, string text)
    {
        await _window.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Field(label).PressAsync("ControlOrMeta+V");
    }

    protected async Task AnswerCutoff(string cutoff)
    {
        await Page.Locator(".question").GetByLabel("Ct cutoff").FillAsync(cutoff);
        await Button("Use this").ClickAsync();
    }

    /// <summary>The text of the file that a button downloads.</summary>
    protected async Task<string> Download(string button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    protected async Task DecodeTwoPositives()
    {
        await GoTo("Decode");
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));
        await ChooseText("Results file", "run.csv", TwoPositives);
        await Expect(Tile("unresolved")).ToContainTextAsync("S03, S04, S07, S08");
    }

    protected async Task OpenExample()
    {
        await Button("Show an example run").ClickAsync();
        await Expect(Tile("positive")).ToContainTextAsync("EX40");
    }
}
