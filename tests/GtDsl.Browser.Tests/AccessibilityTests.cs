using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace GtDsl.Browser.Tests;

public class AccessibilityTests(Chromium chromium) : PageTest(chromium)
{
    private const int MostTabs = 80;

    /// <summary>With GTDSL_SCREENSHOTS set to a folder, this leaves a picture of each step there.</summary>
    [Theory]
    [InlineData(1280)]
    [InlineData(768)]
    public async Task EveryStepFitsTheWindowAndPassesAxe(int width)
    {
        async Task Check(string name)
        {
            AxeResult result = await Page.RunAxe();
            IEnumerable<string> faults = result.Violations.SelectMany(rule =>
                rule.Nodes.Select(node => $"{name}: {rule.Id} at {node.Html}")
            );
            Assert.True(result.Violations.Length == 0, string.Join('\n', faults));
            Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
            if (Environment.GetEnvironmentVariable("GTDSL_SCREENSHOTS") is { } folder)
            {
                await Page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true }
                );
            }
        }

        await Page.SetViewportSizeAsync(width, 1024);
        await GoTo("Decode");
        await Choose("Design file", CommandLineTool.Instrument("design.csv"));
        await Choose("Results file", CommandLineTool.Instrument("cfx-multiplex.csv"));
        await AnswerCutoff("38");
        await Button("VirusN").WaitForAsync();
        await Check("question");

        await OpenExample();
        await Check("decode");
        await GoTo("Pool");
        await Heading("Your plates").WaitForAsync();
        await Check("pool");
        await GoTo("Plan");
        await Heading("One stage").WaitForAsync();
        await Check("plan");
    }

    [Fact]
    public async Task TheKeyboardAloneGoesFromAPlanToACall()
    {
        // Playwright takes a moment to start catching the dialog, so it is asked to well before the key is pressed.
        TaskCompletionSource<IFileChooser> opened = new();
        Page.FileChooser += (_, dialog) => opened.SetResult(dialog);

        await TabTo(Field("Samples"));
        await Page.Keyboard.TypeAsync("20\n");
        await Press(Button("Use individual testing"));

        await Expect(Heading("Pool your samples")).ToBeFocusedAsync();
        await TabTo(Button("Sample 1, well A1"));
        await Page.Keyboard.PressAsync("ArrowRight");
        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#pool-result .well.lit"))
            .ToHaveAccessibleNameAsync(new Regex(@"^Pool [\w-]+, well \w+, marked$"));
        await Expect(Page.Locator("#pool-result .choice")).ToContainTextAsync("Sample 10, in B2");
        await Press(Button("Go on to Decode"));

        await TabTo(Field("Results file"));
        await Page.Keyboard.PressAsync("Space");
        IFileChooser chooser = await opened.Task.WaitAsync(TimeSpan.FromSeconds(30));
        string batch = await Page.GetByLabel("Batch name").InputValueAsync();
        string results =
            "pool,Ct\n"
            + string.Concat(
                Enumerable.Range(1, 20).Select(pool => $"{batch}-P{pool},{(pool == 3 ? "30.1" : "Undetermined")}\n")
            );
        await chooser.SetFilesAsync(
            new FilePayload
            {
                Name = "run.csv",
                MimeType = "text/csv",
                Buffer = System.Text.Encoding.UTF8.GetBytes(results),
            }
        );
        await TabTo(Page.Locator(".question input"));
        await Page.Keyboard.TypeAsync("38\n");

        await Expect(Heading($"Report on batch {batch}")).ToBeFocusedAsync();
        await Expect(Tile("positive")).ToContainTextAsync("1 positive");
    }

    [Fact]
    public async Task EveryResultHasASignAsWellAsAColour()
    {
        await DecodeTwoPositives();
        await ChooseText(
            "Results file",
            "run.csv",
            TwoPositives.Replace("P3,negative", "P3,invalid", StringComparison.Ordinal)
        );

        await Expect(Page.Locator("#decode-result .well")).ToHaveTextAsync(["+", "+", "?", "−", "−", "−", "+", "+"]);
        await Button("S03").ClickAsync();
        await Expect(Page.Locator(".well.lit")).ToHaveCountAsync(2);
        await Expect(Page.Locator(".well.lit").First).Not.ToHaveCSSAsync("border-radius", "50%");
    }

    private async Task Press(ILocator target)
    {
        await TabTo(target);
        await Page.Keyboard.PressAsync("Enter");
    }

    private async Task TabTo(ILocator target)
    {
        await target.WaitForAsync();
        for (
            int presses = 0;
            !await target.EvaluateAsync<bool>("element => element === document.activeElement");
            presses++
        )
        {
            Assert.True(presses < MostTabs, $"Tab does not reach {target}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }
}
