using System.Text.Json;
using System.Text.Json.Nodes;

namespace GtDsl;

/// <summary>Reads and writes the values of a result file. A missing or malformed one is a <see cref="FormatException"/>.</summary>
internal static class JsonFields
{
    public static JsonArray List<T>(IEnumerable<T> values, Func<T, JsonNode?> write) => new([.. values.Select(write)]);

    public static JsonNode? Value(object? value) =>
        value switch
        {
            string text => text,
            long whole => whole,
            double real => real,
            _ => null,
        };

    public static JsonElement? Optional(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static JsonElement Field(JsonElement parent, string name) =>
        Optional(parent, name) ?? throw new FormatException($"'{name}' is missing");

    public static long Whole(JsonElement parent, string name) =>
        Field(parent, name) is { ValueKind: JsonValueKind.Number } number
        && number.TryGetDecimal(out decimal value)
        && value == decimal.Truncate(value)
            ? (long)value
            : throw new FormatException($"'{name}' is not a whole number");

    public static T Named<T>(JsonElement name)
        where T : struct, Enum =>
        Enum.TryParse(name.ToString().Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out T value)
            ? value
            : throw new FormatException($"{Format.Quote(name.ToString())} is not known");
}
