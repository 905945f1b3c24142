using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using static GtDsl.JsonFields;

namespace GtDsl;

/// <summary>Results and checkpoints as JSON. docs/experiments.md describes the format; every later release must read it.</summary>
internal static class ResultJson
{
    private const string Marker = "gtdsl-experiment";

    /// <summary>It covers the trials' random draws too: results merge and resume only where the same trial gives the same counts.</summary>
    private const int NoiselessVersion = 1;

    /// <summary>Adds noise to the points, and nothing else. A file that has none keeps the first version, which older releases read.</summary>
    private const int NoisyVersion = 2;

    /// <summary>Adds custom decoders and designs, arrays, the Ct model, and what belief propagation is told. It too is written only where it is needed.</summary>
    private const int CustomVersion = 3;

    public static string Write(ExperimentResult result, bool withRows)
    {
        Experiment experiment = result.Experiment;
        JsonObject root = new()
        {
            ["format"] = Marker,
            ["version"] = VersionOf(experiment),
            ["checksum"] = Checksum(result),
            ["complete"] = result.IsComplete,
            ["seed"] = experiment.Seed,
            ["trials"] = experiment.Trials,
            ["precision"] = experiment.Precision,
            ["decoders"] = List(experiment.Decoders, decoder => AlgorithmTraits.Of(decoder).Name),
            ["matrices"] = new JsonObject(
                experiment
                    .Points.Where(PointJson.HasStoredMatrix)
                    .Select(point => point.Design!)
                    .DistinctBy(design => design.Fingerprint)
                    .Select(design =>
                        KeyValuePair.Create(design.Fingerprint, (JsonNode?)MatrixPacking.Pack(design.Matrix))
                    )
            ),
            ["points"] = List(experiment.Points.Zip(result.Tallies), pair =>
                WritePoint(experiment, pair.First, pair.Second)
            ),
        };
        if (experiment.CustomDecoders.Count > 0)
            root["customDecoders"] = List(experiment.CustomDecoders, decoder => decoder.Name);
        if (withRows)
        {
            List<(string Name, Func<ResultRow, object?> Of)> columns = ResultColumns.For(experiment);
            root["rows"] = List(result.Rows, row => new JsonObject(
                columns.Select(column => KeyValuePair.Create(column.Name, Value(column.Of(row))))
            ));
        }

        return root.ToJsonString(new() { WriteIndented = true }).ReplaceLineEndings("\n") + "\n";
    }

    public static ExperimentResult Read(string json, ShardReader reader)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json.TrimStart('\uFEFF'));
            JsonElement root = document.RootElement;
            if (
                root.ValueKind != JsonValueKind.Object
                || !root.TryGetProperty("format", out JsonElement format)
                || format.GetString() != Marker
            )
            {
                throw new FileContentException(0, "This is not a GtDsl experiment result or checkpoint");
            }

            if (Whole(root, "version") is not (>= NoiselessVersion and <= CustomVersion) and long version)
            {
                throw new FileContentException(
                    0,
                    $"This result has format version {Format.Plain(version)}, but this release reads up to version {Format.Plain(CustomVersion)}; upgrade GtDsl"
                );
            }

            JsonElement[] points = [.. Field(root, "points").EnumerateArray()];
            Dictionary<string, PoolingDesign> matrices = Field(root, "matrices")
                .EnumerateObject()
                .ToDictionary(matrix => matrix.Name, matrix => reader.Unpack(matrix.Value.ToString()));
            Experiment experiment = new(points.Select(point => PointJson.Read(point, matrices, reader)))
            {
                Seed = Whole(root, "seed"),
                Trials = Whole(root, "trials"),
                Precision = Optional(root, "precision")?.GetDouble(),
                Decoders = [.. Field(root, "decoders").EnumerateArray().Select(ReadDecoder)],
                CustomDecoders =
                [
                    .. Optional(root, "customDecoders")
                        ?.EnumerateArray()
                        .Select(name => new CustomDecoder(name.ToString()))
                        ?? [],
                ],
            };
            Problem.ThrowIfAny(experiment.Check());
            ExperimentResult result = new(
                experiment,
                [.. points.Zip(experiment.Points, (stored, point) => ReadTally(stored, experiment.EmptyTally(point)))]
            );
            return Cell.Is(Field(root, "checksum").GetString() ?? "", Checksum(result))
                ? result
                : throw new FormatException("its numbers don't match its checksum");
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or InvalidOperationException
                        or ArgumentException
                        or OverflowException
                        or EndOfStreamException
                        or (FormatException and not FileContentException)
            )
        {
            int line = (int)((error as JsonException)?.LineNumber + 1 ?? 0);
            throw new FileContentException(
                line,
                $"The result is damaged: {(error is JsonException ? "it is not valid JSON, and may have been cut short" : error.Message.TrimEnd('.'))}",
                error
            );
        }
    }

    private static int VersionOf(Experiment experiment)
    {
        bool hasCustomCode =
            experiment.CustomDecoders.Count > 0
            || experiment.Points.Any(point => point.Parameters?.Family == DesignFamily.Custom);
        if (hasCustomCode || experiment.HasBeliefs || experiment.HasCts || experiment.HasArrays)
            return CustomVersion;
        return experiment.HasNoise ? NoisyVersion : NoiselessVersion;
    }

    private static JsonObject WritePoint(Experiment experiment, ExperimentPoint point, PointTally tally)
    {
        JsonObject written = PointJson.Write(point, experiment.BeliefsAt(point));
        written["done"] = List(tally.Ranges, range => new JsonObject
        {
            ["first"] = range.First,
            ["count"] = range.Count,
        });
        written["sums"] = new JsonObject(
            tally.Stored().Select(sums => KeyValuePair.Create(sums.Name, (JsonNode?)Text(tally.InSlot(sums.Slot))))
        );
        return written;
    }

    private static Algorithm ReadDecoder(JsonElement name) =>
        AlgorithmTraits.Named(name.ToString())?.Algorithm ?? Named<Algorithm>(name);

    private static PointTally ReadTally(JsonElement stored, PointTally tally)
    {
        tally.Ranges.AddRange(
            Field(stored, "done")
                .EnumerateArray()
                .Select(range => new TrialRange(Whole(range, "first"), Whole(range, "count")))
        );
        foreach ((string name, int slot) in tally.Stored())
        {
            UInt128[] sums =
            [
                .. Field(Field(stored, "sums"), name)
                    .ToString()
                    .Split(' ')
                    .Select(number => UInt128.Parse(number, CultureInfo.InvariantCulture)),
            ];
            tally.InSlot(slot) = sums is [var nonZero, var least, var max, var sum, var squares, var timesDefectives]
                ? new()
                {
                    NonZero = (long)nonZero,
                    LeastNonZero = (long)least,
                    Max = (long)max,
                    Sum = sum,
                    SumOfSquares = squares,
                    SumTimesDefectives = timesDefectives,
                }
                : throw new FormatException($"the sums of {name} are not six numbers");
        }

        return tally;
    }

    /// <summary>As text, since the sums can be too large for other programs' JSON numbers.</summary>
    private static string Text(in Moments sums) =>
        FormattableString.Invariant(
            $"{sums.NonZero} {sums.LeastNonZero} {sums.Max} {sums.Sum} {sums.SumOfSquares} {sums.SumTimesDefectives}"
        );

    /// <summary>Of the values and not the text, so that reformatting does no harm. Rows are derived, and left out.</summary>
    private static string Checksum(ExperimentResult result)
    {
        Experiment experiment = result.Experiment;
        IEnumerable<string> parts =
        [
            FormattableString.Invariant(
                $"{experiment.Seed} {experiment.Trials} {BitConverter.DoubleToInt64Bits(experiment.Precision ?? 0)}"
            ),
            .. experiment.Decoders.Select(decoder => Format.Plain((int)decoder)),
            .. experiment.CustomDecoders.Select(decoder => decoder.Name),
            .. experiment.Points.Select(experiment.SettingsOf),
            .. result.Tallies.SelectMany(tally =>
                tally
                    .Ranges.Select(range => FormattableString.Invariant($"{range.First}+{range.Count}"))
                    .Concat(tally.Stored().Select(sums => Text(tally.InSlot(sums.Slot))))
            ),
        ];
        return SeededRandom.Absorb(0, string.Join(';', parts)).ToString("x16", CultureInfo.InvariantCulture);
    }
}
