namespace GtDsl.Browser.Tests;

/// <summary>One gtdsl-web and one browser, which all the tests share.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const float PatienceInMilliseconds = 30_000;

    private IPlaywright _playwright;

    public RunningProgram Program { get; private set; }

    public IBrowser Browser { get; private set; }

    public async Task InitializeAsync()
    {
        Program = new();
        SetDefaultExpectTimeout(PatienceInMilliseconds);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = FindExecutable(),
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
    }

    public async Task DisposeAsync()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
        _playwright?.Dispose();
        Program.Dispose();
    }

    private static string FindExecutable()
    {
        IEnumerable<string> onPath = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"));
        return Environment.GetEnvironmentVariable("GTDSL_CHROMIUM")
            ?? onPath.FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("Install chromium, or name a browser's program in GTDSL_CHROMIUM.");
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
