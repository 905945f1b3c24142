using System.Text.Json.Nodes;
using GtDsl.Cli;

namespace GtDsl.Web.Tests;

/// <summary>The gtdsl tool, whose answers the page must match.</summary>
internal static class CommandLineTool
{
    /// <summary>What it prints; empty if it refuses. The options are split at spaces, and the rest are passed whole.</summary>
    public static string Run(string options, params string[] rest)
    {
        StringWriter output = new() { NewLine = "\n" };
        Tool.Run(
            [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. rest],
            new(output, new StringWriter(), false, false)
        );
        return output.ToString();
    }

    public static JsonNode Json(string options, params string[] rest) =>
        JsonNode.Parse(Run($"{options} --format json", rest));

    public static string Instrument(string name) => Path.Combine(AppContext.BaseDirectory, "Instruments", name);
}
