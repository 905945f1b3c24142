using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace GtDsl.Web;

/// <summary>What is the same for every user: the files of the Page folder, which the assembly holds, and the settings' words.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".json"] = "application/json",
        [".svg"] = "image/svg+xml",
    };

    private static readonly Dictionary<string, byte[]> ByPath = ReadAll();

    public static async Task SendAsync(string path, HttpResponse response)
    {
        if (path.Length == 0)
            path = "index.html";
        if (!ByPath.TryGetValue(path, out byte[]? bytes))
            throw new BadHttpRequestException("There is no such page.", StatusCodes.Status404NotFound);

        response.ContentType = ContentTypes[Path.GetExtension(path)];
        response.ContentLength = bytes.Length;
        await response.Body.WriteAsync(bytes);
    }

    private static Dictionary<string, byte[]> ReadAll()
    {
        Assembly assembly = typeof(PageFiles).Assembly;
        Dictionary<string, byte[]> files = [];
        foreach (string name in assembly.GetManifestResourceNames())
        {
            using Stream resource = assembly.GetManifestResourceStream(name)!;
            byte[] bytes = new byte[resource.Length];
            resource.ReadExactly(bytes);

            // A build on Windows names the folders with backslashes.
            files[name.Replace('\\', '/')] = bytes;
        }

        var catalogue = new { MaxFileBytes = PageLimits.FileBytes, Settings = Settings.BySubject };
        files["catalogue.json"] = JsonSerializer.SerializeToUtf8Bytes(catalogue, Jobs.Json);
        return files;
    }
}
