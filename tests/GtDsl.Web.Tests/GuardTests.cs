using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace GtDsl.Web.Tests;

/// <summary>Every request here goes to the test's own server, whatever its headers say.</summary>
public class GuardTests : ServerTest
{
    private string Key => Address.AbsolutePath.Trim('/');

    [Fact]
    public async Task EachStartHasAKeyOfItsOwn()
    {
        await using PageServer other = await PageServer.StartAsync(port: 0);

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", Address.AbsoluteUri);
        Assert.NotEqual(Address.AbsolutePath, other.Address.AbsolutePath);
    }

    [Theory]
    [InlineData("")]
    [InlineData("scripts/main.js")]
    [InlineData("catalogue.json")]
    public async Task NothingIsServedWithoutTheKey(string path)
    {
        string oneDigitOff = (Key[0] == '0' ? "1" : "0") + Key[1..];

        Assert.Equal(HttpStatusCode.OK, await StatusOf(new(HttpMethod.Get, $"/{Key}/{path}")));
        foreach (string prefix in new[] { "/", $"/{oneDigitOff}/", $"/{Key[..^1]}/", $"/{Key}0/" })
            Assert.Equal(HttpStatusCode.Forbidden, await StatusOf(new(HttpMethod.Get, prefix + path)));
    }

    [Fact]
    public async Task NoWorkIsDoneWithoutTheKey()
    {
        HttpRequestMessage request = Client.Post("plan", JsonContent.Create(new { }));
        request.RequestUri = new("/api/plan", UriKind.Relative);

        Assert.Equal(HttpStatusCode.Forbidden, await StatusOf(request));
    }

    [Theory]
    [InlineData("127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("localhost:PORT", HttpStatusCode.OK)]
    [InlineData("other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1.other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1", HttpStatusCode.Forbidden)]
    public async Task TheHostMustBeItsOwn(string host, HttpStatusCode expected)
    {
        HttpRequestMessage request = new(HttpMethod.Get, "");
        request.Headers.Host = WithPort(host);

        Assert.Equal(expected, await StatusOf(request));
    }

    [Theory]
    [InlineData("http://127.0.0.1:PORT", HttpStatusCode.OK, HttpStatusCode.OK)]
    [InlineData(null, HttpStatusCode.OK, HttpStatusCode.Forbidden)]
    [InlineData("null", HttpStatusCode.Forbidden, HttpStatusCode.Forbidden)]
    [InlineData("http://other.example", HttpStatusCode.Forbidden, HttpStatusCode.Forbidden)]
    [InlineData("http://127.0.0.1:1", HttpStatusCode.Forbidden, HttpStatusCode.Forbidden)]
    [InlineData("https://127.0.0.1:PORT", HttpStatusCode.Forbidden, HttpStatusCode.Forbidden)]
    public async Task TheOriginMustBeItsOwn(string origin, HttpStatusCode ofGet, HttpStatusCode ofPost)
    {
        HttpRequestMessage From(HttpRequestMessage request)
        {
            request.Headers.Remove("Origin");
            if (origin is not null)
                request.Headers.Add("Origin", WithPort(origin));
            return request;
        }

        Assert.Equal(ofGet, await StatusOf(From(new(HttpMethod.Get, ""))));
        Assert.Equal(ofPost, await StatusOf(From(Client.Post("plan", JsonContent.Create(new { })))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("icon.svg")]
    [InlineData("missing")]
    [InlineData("/no-key")]
    public async Task EveryAnswerHasAStrictPolicyAndIsNotCached(string path)
    {
        using HttpResponseMessage response = await Client.Http.GetAsync(path);
        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        string[] sources =
        [
            .. policy
                .Split("; ")
                .SelectMany(directive => directive.Split(' ').Skip(1))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.Equal(["'none'", "'script'", "'self'", "data:"], sources);
        Assert.True(response.Headers.CacheControl.NoStore);
        Assert.Equal("nosniff", response.Headers.GetValues("X-Content-Type-Options").Single());
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("plan", "{", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("plan", "null", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("plan", """{"expect": 7}""", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("plan", "{}", "text/plain", HttpStatusCode.UnsupportedMediaType)]
    [InlineData("other", "{}", "application/json", HttpStatusCode.NotFound)]
    public async Task AMalformedRequestIsRefused(string job, string body, string type, HttpStatusCode expected) =>
        Assert.Equal(expected, await StatusOf(Client.Post(job, new StringContent(body, Encoding.UTF8, type))));

    [Fact]
    public async Task ARequestPastTheLimitIsRefusedBeforeItIsSent()
    {
        HttpRequestMessage request = Client.Post("decode", new ByteArrayContent(new byte[PageLimits.RequestBytes + 1]));
        request.Content.Headers.ContentType = new("application/json");
        request.Headers.ExpectContinue = true;

        using HttpResponseMessage response = await Client.Http.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("20 MB", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task AFilePastTheLimitIsRefusedByName()
    {
        JsonNode refusal = await Client.Refusal(
            "pool",
            new { Design = PageClient.TextUpload("huge.csv", new('1', PageLimits.FileBytes + 1)) }
        );

        Assert.Equal("huge.csv is past the page's limit of 20 MB.", (string)refusal["message"]);
    }

    [Fact]
    public async Task ADesignPastTheLimitIsRefusedBeforeItIsBuilt()
    {
        Dictionary<string, long> arguments = new()
        {
            ["Items"] = 90_000_000,
            ["TestsPerItem"] = 10,
            ["ItemsPerTest"] = 30,
        };

        JsonNode refusal = await Client.Refusal("pool", new { Recipe = new { Family = "doublyRegular", arguments } });

        Assert.Contains("too large for the page", (string)refusal["message"]);
    }

    private string WithPort(string text) => text.Replace("PORT", $"{Address.Port}", StringComparison.Ordinal);

    private async Task<HttpStatusCode> StatusOf(HttpRequestMessage request)
    {
        using HttpResponseMessage response = await Client.Http.SendAsync(request);
        return response.StatusCode;
    }
}
