using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Settings = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace GtDsl.Lab;

/// <summary>A protocol's JSON. People edit it, so a comment or a bare number is read, and no setting is ever passed over.</summary>
/// <param name="Samples">How the sample list is read.</param>
/// <param name="Bench">The plates and the robot.</param>
/// <param name="Results">How the export is read.</param>
/// <param name="Design">The lines of a design file.</param>
internal sealed record ProtocolFile(Settings Samples, Settings Bench, Settings Results, string[] Design)
{
    private const int Version = 1;
    private const string VersionKey = "gtdslProtocol";
    private const string NoProtocol = "The file is not a protocol that GtDsl saved";

    private static readonly string[] Keys = [VersionKey, "samples", "bench", "results", "design"];

    private static readonly JsonDocumentOptions Reading = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private static readonly JsonSerializerOptions Writing = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static ProtocolFile Parse(string text)
    {
        using JsonDocument json = ParseJson(text);
        Dictionary<string, JsonElement> parts =
            json.RootElement.ValueKind == JsonValueKind.Object ? Members(json.RootElement) : [];
        CheckVersion(parts);
        if (parts.Keys.FirstOrDefault(key => !Keys.Contains(key, StringComparer.OrdinalIgnoreCase)) is { } unknown)
            throw Fault($"A protocol has no part {Format.Quote(unknown)}; its parts are {string.Join(", ", Keys)}");

        return new(
            SettingsIn(parts, "samples"),
            SettingsIn(parts, "bench"),
            SettingsIn(parts, "results"),
            DesignIn(parts)
        );
    }

    public void Write(TextWriter writer)
    {
        var stored = new
        {
            GtdslProtocol = Version,
            Samples,
            Bench,
            Results,
            Design,
        };
        writer.Write(JsonSerializer.Serialize(stored, Writing).ReplaceLineEndings("\n") + "\n");
    }

    private static FileContentException Fault(string reason) => new(0, reason);

    private static JsonDocument ParseJson(string text)
    {
        try
        {
            return JsonDocument.Parse(text, Reading);
        }
        catch (JsonException error) when (text.Contains(VersionKey, StringComparison.OrdinalIgnoreCase))
        {
            int line = (int)(error.LineNumber ?? 0) + 1;
            throw new FileContentException(
                line,
                "The protocol is not valid JSON here; check its quotes, commas and brackets"
            );
        }
        catch (JsonException)
        {
            throw Fault(NoProtocol);
        }
    }

    private static Dictionary<string, JsonElement> Members(JsonElement parent)
    {
        Dictionary<string, JsonElement> members = new(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty member in parent.EnumerateObject())
        {
            string name = Unescaped(() => member.Name).Trim();
            if (!members.TryAdd(name, member.Value))
                throw Fault($"The protocol has {Format.Quote(name)} twice");
        }

        return members;
    }

    private static void CheckVersion(Dictionary<string, JsonElement> parts)
    {
        if (!parts.TryGetValue(VersionKey, out JsonElement stated))
            throw Fault(NoProtocol);

        string text = TextOf(stated, VersionKey);
        double? version = Cell.Number(text);
        if (version > Version)
        {
            throw Fault(
                $"This protocol has format version {text}, but this release reads up to version {Format.Plain(Version)}; upgrade GtDsl"
            );
        }

        if (version != Version)
            throw Fault($"'{VersionKey}' holds the format's version, not {Format.Quote(text)}");
    }

    private static Dictionary<string, string> SettingsIn(Dictionary<string, JsonElement> parts, string key)
    {
        if (!parts.TryGetValue(key, out JsonElement part))
            return [];
        return part.ValueKind == JsonValueKind.Object
            ? Members(part).ToDictionary(setting => setting.Key, setting => TextOf(setting.Value, setting.Key))
            : throw Fault($"The protocol's '{key}' must hold options and their values, between {{ and }}");
    }

    private static string[] DesignIn(Dictionary<string, JsonElement> parts) =>
        parts.GetValueOrDefault("design") is { ValueKind: JsonValueKind.Array } lines && lines.GetArrayLength() > 0
            ? [.. lines.EnumerateArray().Select(line => TextOf(line, "design"))]
            : throw Fault("The protocol has lost its design");

    private static string TextOf(JsonElement value, string key) =>
        value.ValueKind switch
        {
            JsonValueKind.String => Unescaped(() => value.GetString()!).Trim(),
            JsonValueKind.Number => value.GetRawText(),
            _ => throw Fault($"{Format.Quote(key)} takes text or a number, not {Format.Quote(value.GetRawText())}"),
        };

    /// <summary>An escape is checked only when its text is asked for.</summary>
    private static string Unescaped(Func<string> text)
    {
        try
        {
            return text();
        }
        catch (InvalidOperationException)
        {
            throw Fault("The protocol has an escape that stands for no character");
        }
    }
}
