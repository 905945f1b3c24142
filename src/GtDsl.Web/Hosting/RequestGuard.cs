using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace GtDsl.Web;

/// <summary>Lets in only the page that was opened from the printed address, and tells the browser what that page may do.</summary>
internal sealed class RequestGuard
{
    /// <summary>No inline code, no markup made from strings, and no connection but to this server. A chart is a data address.</summary>
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    private const int KeyDigits = 32;

    /// <summary>The first part of every path. It is not a cookie, which a browser would send to every port of this computer.</summary>
    public string Key { get; } = RandomNumberGenerator.GetHexString(KeyDigits, lowercase: true);

    /// <summary>The request's path after the key.</summary>
    /// <exception cref="BadHttpRequestException">The request is not the page's.</exception>
    public string Admit(HttpContext context)
    {
        HttpRequest request = context.Request;
        Restrict(context.Response.Headers);

        // Another site can point its own name at this computer, but its requests then bear that name.
        if (
            request.Host.Host is not ("127.0.0.1" or "localhost")
            || (request.Host.Port ?? 80) != context.Connection.LocalPort
        )
        {
            throw Forbidden("This server answers only to the address that gtdsl-web printed.");
        }

        // A browser names the origin of every post.
        bool isPost = HttpMethods.IsPost(request.Method);
        bool namesOrigin = request.Headers.Origin.Count > 0;
        if ((isPost || namesOrigin) && request.Headers.Origin != $"http://{request.Host}")
            throw Forbidden("This server answers only to its own page.");

        if (request.Path.Value?.Split('/', 3) is not ["", string key, string path] || !IsKey(key))
        {
            throw Forbidden(
                "Open the whole address that gtdsl-web printed. It ends in a key, which is new at each start."
            );
        }

        if (!isPost && !HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            throw new BadHttpRequestException("Only GET and POST are answered.", StatusCodes.Status405MethodNotAllowed);
        return path;
    }

    private static void Restrict(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // The browser's cache is on disk.
        headers.CacheControl = "no-store";
    }

    private static BadHttpRequestException Forbidden(string reason) => new(reason, StatusCodes.Status403Forbidden);

    private bool IsKey(string text) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(Key));
}
