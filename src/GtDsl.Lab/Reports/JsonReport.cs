using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GtDsl.Lab;

/// <summary>A report for a program. Scripts rely on these names, so they never change.</summary>
internal static class JsonReport
{
    private static readonly JsonWriterOptions Style = new()
    {
        Indented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(DecodeReport report, TextWriter writer)
    {
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter json = new(bytes, Style))
        {
            json.WriteStartObject();
            WriteMembers(report, json);
            json.WriteEndObject();
        }

        writer.WriteLine(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    private static void WriteMembers(DecodeReport report, Utf8JsonWriter json)
    {
        PoolingDesign design = report.Readout.Design;
        json.WriteStrings("positive", report.Positive);
        json.WriteStrings("unresolved", report.Unresolved);
        json.WriteStrings("unexplainedPools", report.UnexplainedPools);
        json.WriteStrings("poolsWithoutResult", report.PoolsWithoutResult);
        json.WriteNumber("negativeCount", report.Negative.Count);
        json.WriteNumber("items", design.Items);
        json.WriteNumber("tests", design.Tests);
        json.WriteString("fingerprint", design.Fingerprint);
        json.WriteStrings("notes", report.Readout.Notes);
    }

    private static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }
}
