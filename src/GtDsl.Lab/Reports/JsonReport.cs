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

    public static void Write(DecodeReport report, TextWriter writer, Voice voice, ReportRecord? record)
    {
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter json = new(bytes, Style))
        {
            json.WriteStartObject();
            WriteMembers(report, json, voice);
            WriteBatch(report, record, json);
            json.WriteEndObject();
        }

        writer.WriteLine(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    private static void WriteMembers(DecodeReport report, Utf8JsonWriter json, Voice voice)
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
        json.WriteStrings("positivePools", report.PositivePools);
        json.WriteStrings("contradictingRetests", report.ContradictingRetests);
        json.WriteStrings("failedControls", report.FailedControls.Select(control => control.Name));
        if (report.Posterior is { } posterior)
            WriteProbabilities(posterior, json);
        else
            WriteMostLikely(report.MostLikely, json);
        if (report.Posterior is { Fit: not null } weighed)
            WriteCts(report, weighed, json);
        WriteUnderstood(report.Readout, json);
        WriteWells("poolWells", report.Readout.Wells, json);
        WriteWells("retestWells", report.Retests?.Wells ?? [], json);
        json.WriteStrings("warnings", voice.Say(report.Findings.Warnings));
        json.WriteStrings("notes", voice.Say(report.Findings.Notes));
    }

    private static void WriteBatch(DecodeReport report, ReportRecord? record, Utf8JsonWriter json)
    {
        PoolingDesign design = report.Readout.Design;
        json.WriteString("batch", design.Matrix.Batch.Name);
        json.WriteString("version", ReportRecord.Version);
        if (record is not null)
        {
            json.WriteString("operator", record.Operator);
            json.WriteString("decoded", record.Time);
        }

        json.WriteStrings("negative", report.Negative);
        json.WriteStrings("toRetest", report.ToRetest);
        json.WriteStrings("notTested", report.NotTested);
        json.WriteStartObject("retests");
        foreach (int item in report.Retests?.Results.Keys ?? [])
        {
            json.WriteStrings(
                design.ItemName(item),
                report.Retests!.ResultsOf(item).Select(result => Spelling.Of(result))
            );
        }

        json.WriteEndObject();

        json.WriteStartArray("files");
        foreach ((string role, FileStamp file) in ReportRecord.FilesOf(report))
        {
            json.WriteStartObject();
            json.WriteString("role", Spelling.Of(role));
            json.WriteString("name", file.Name);
            json.WriteString("sha256", file.Sha256);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteWells(string name, IEnumerable<WellReading> wells, Utf8JsonWriter json)
    {
        json.WriteStartArray(name);
        foreach (WellReading well in wells)
        {
            json.WriteStartObject();
            json.WriteString("name", well.Name);
            json.WriteString("file", well.FileName);
            json.WriteString("run", well.Run);
            json.WriteString("well", well.Well);
            json.WriteString("result", Spelling.Of(well.Result));
            if (well.Ct is double ct)
                json.WriteNumber("ct", ct);
            if (well.Amount is double amount)
                json.WriteNumber("amount", amount);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteProbabilities(Posterior posterior, Utf8JsonWriter json)
    {
        void WriteChances(string name, IEnumerable<Chance> chances)
        {
            json.WriteStartObject(name);
            foreach (Chance chance in chances)
                json.WriteNumber(chance.Name, chance.Probability);
            json.WriteEndObject();
        }

        if (posterior.EstimatedPrevalence is { } prevalence)
        {
            json.WriteStartObject("estimatedPrevalence");
            json.WriteNumber("value", prevalence.Value);
            json.WriteNumber("low", prevalence.Low);
            json.WriteNumber("high", prevalence.High);
            json.WriteEndObject();
        }

        WriteChances("suspectPools", posterior.SuspectPools);
        json.WriteBoolean("exact", posterior.IsExact);
        json.WriteBoolean("chainsAgree", posterior.ChainsAgree);
        WriteChances("probabilities", posterior.Samples);
    }

    private static void WriteCts(DecodeReport report, Posterior posterior, Utf8JsonWriter json)
    {
        string[] positive = [.. report.Positive.Where(posterior.SampleCts.ContainsKey)];
        json.WriteStartObject("sampleCts");
        foreach (string name in positive)
            json.WriteNumber(name, posterior.SampleCts[name].Value);
        json.WriteEndObject();

        json.WriteStartObject("sampleCtIntervals");
        foreach (string name in positive)
        {
            json.WriteStartObject(name);
            json.WriteNumber("low", posterior.SampleCts[name].Low);
            json.WriteNumber("high", posterior.SampleCts[name].High);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteNumber("expectedWeakPositives", report.PositivesAmongNegatives);
    }

    private static void WriteMostLikely(LikelyExplanation likely, Utf8JsonWriter json)
    {
        json.WriteStartObject("mostLikely");
        json.WriteStartArray("sets");
        foreach (IReadOnlyList<string> set in likely.Sets)
            json.WriteStrings(set);
        json.WriteEndArray();
        json.WriteBoolean("proven", likely.IsProven);
        json.WriteBoolean("complete", likely.IsComplete);
        json.WriteEndObject();
    }

    private static void WriteUnderstood(Readout readout, Utf8JsonWriter json)
    {
        json.WriteString("instrument", readout.Instrument);
        json.WriteString("sheet", readout.Sheet);
        json.WriteString("target", readout.Target);
        json.WriteStrings("skippedWells", readout.SkippedWells);
        json.WriteStartArray("controls");
        foreach (ControlWell control in readout.Controls)
        {
            json.WriteStartObject();
            json.WriteString("name", control.Name);
            json.WriteString("well", control.Well);
            json.WriteString("file", control.FileName);
            json.WriteString("run", control.Run);
            if (control.Ct is double ct)
                json.WriteNumber("ct", ct);
            json.WriteString("kind", Spelling.Of(control.Kind));
            if (control.Passed is bool passed)
                json.WriteBoolean("passed", passed);
            else
                json.WriteNull("passed");
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WritePropertyName(name);
        json.WriteStrings(values);
    }

    private static void WriteStrings(this Utf8JsonWriter json, IEnumerable<string> values)
    {
        json.WriteStartArray();
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }
}
