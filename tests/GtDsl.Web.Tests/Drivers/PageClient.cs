using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace GtDsl.Web.Tests;

/// <summary>Asks a server for work as the page does.</summary>
public sealed class PageClient(Uri address) : IDisposable
{
    public HttpClient Http { get; } = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = address };

    public string Origin => address.GetLeftPart(UriPartial.Authority);

    public static object Upload(string path, Dictionary<string, string> answers = null) =>
        new { File = new { Name = Path.GetFileName(path), Content = File.ReadAllBytes(path) }, answers };

    public static object TextUpload(string name, string text, Dictionary<string, string> answers = null) =>
        new { File = new { name, Content = Encoding.UTF8.GetBytes(text) }, answers };

    public static string TextOf(JsonNode file) => Encoding.UTF8.GetString(BytesOf(file));

    public static byte[] BytesOf(JsonNode file) => Convert.FromBase64String((string)file["content"]);

    public HttpRequestMessage Post(string job, HttpContent content) =>
        new(HttpMethod.Post, $"api/{job}") { Content = content, Headers = { { "Origin", Origin } } };

    /// <summary>The reply's last line, which has a result or a refusal.</summary>
    public async Task<JsonNode> Ask(string job, object request)
    {
        using HttpResponseMessage response = await Http.SendAsync(Post(job, JsonContent.Create(request)));
        string reply = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return JsonNode.Parse(reply.TrimEnd().Split('\n')[^1]);
    }

    public async Task<JsonNode> Result(string job, object request)
    {
        JsonNode reply = await Ask(job, request);
        Assert.True(reply["refusal"] is null, reply["refusal"]?.ToString());
        return reply["result"];
    }

    public async Task<JsonNode> Refusal(string job, object request)
    {
        JsonNode refusal = (await Ask(job, request))["refusal"];
        Assert.NotNull(refusal);
        return refusal;
    }

    public void Dispose() => Http.Dispose();
}

/// <summary>A test with a server of its own, in this process.</summary>
public abstract class ServerTest : IAsyncLifetime
{
    private PageServer _server;

    protected PageClient Client { get; private set; }

    protected Uri Address => _server.Address;

    public async Task InitializeAsync()
    {
        _server = await PageServer.StartAsync(port: 0);
        Client = new(_server.Address);
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await _server.DisposeAsync();
    }
}
