using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace GtDsl.Web;

/// <summary>
/// Serves the page on loopback. It keeps nothing between requests: the page holds the user's files, and sends them with each.
/// </summary>
internal sealed class PageServer : IAsyncDisposable
{
    private readonly WebApplication _application;
    private readonly RequestGuard _guard = new();

    private PageServer(int port)
    {
        // An empty builder has no log, and reads no settings from files or the environment that could open another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = PageLimits.RequestBytes;
            });
        _application = builder.Build();
        _application.Run(AnswerAsync);
    }

    /// <summary>The page's address, with its key.</summary>
    public Uri Address => new($"{_application.Urls.Single()}/{_guard.Key}/");

    /// <param name="port">0 for any that is free.</param>
    public static async Task<PageServer> StartAsync(int port)
    {
        PageServer server = new(port);
        await server._application.StartAsync();
        return server;
    }

    public Task WaitUntilStoppedAsync(CancellationToken stop) => _application.WaitForShutdownAsync(stop);

    public ValueTask DisposeAsync() => _application.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        try
        {
            string path = _guard.Admit(context);
            if (HttpMethods.IsPost(context.Request.Method))
                await Jobs.RunAsync(path, context);
            else
                await PageFiles.SendAsync(path, context.Response);
        }
        catch (BadHttpRequestException refusal) when (!context.Response.HasStarted)
        {
            bool isTooLarge = refusal.StatusCode == StatusCodes.Status413PayloadTooLarge;
            context.Response.StatusCode = refusal.StatusCode;
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync(isTooLarge ? PageLimits.RequestIsTooLarge : refusal.Message);
        }
    }
}
