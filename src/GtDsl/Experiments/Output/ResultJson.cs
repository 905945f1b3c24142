using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GtDsl;

/// <summary>Results and checkpoints as JSON. docs/experiments.md describes the format; every later release must read it.</summary>
internal static class ResultJson
{
    private const string Marker = "gtdsl-experiment";

    /// <summary>It covers the trials' random draws too: results merge and resume only where the same trial gives the same counts.</summary>
    private const int NoiselessVersion = 1;

    /// <summary>Adds noise to the points, and nothing else. A file that has none keeps the first version, which older releases read.</summary>
    private const int NoisyVersion = 2;

    public static string Write(ExperimentResult result, bool withRows)
    {
        Experiment experiment = result.Experiment;
        JsonObject root = new()
        {
            ["format"] = Marker,
            ["version"] = experiment.HasNoise ? NoisyVersion : NoiselessVersion,
            ["checksum"] = Checksum(result),
            ["complete"] = result.IsComplete,
            ["seed"] = experiment.Seed,
            ["trials"] = experiment.Trials,
            ["precision"] = experiment.Precision,
            ["decoders"] = List(experiment.Decoders, decoder => AlgorithmTraits.Of(decoder).Name),
            ["matrices"] = new JsonObject(
                experiment
                    .Points.Where(point => point.Parameters is null)
                    .Select(point => point.Design!)
                    .DistinctBy(design => design.Fingerprint)
                    .Select(design =>
                        KeyValuePair.Create(design.Fingerprint, (JsonNode?)MatrixPacking.Pack(design.Matrix))
                    )
            ),
            ["points"] = List(experiment.Points.Zip(result.Tallies), pair =>
                WritePoint(pair.First, pair.Second)
            ),
        };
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

            if (Whole(root, "version") is not (NoiselessVersion or NoisyVersion) and long version)
            {
                throw new FileContentException(
                    0,
                    $"This result has format version {Format.Plain(version)}, but this release reads up to version {Format.Plain(NoisyVersion)}; upgrade GtDsl"
                );
            }

            JsonElement[] points = [.. Field(root, "points").EnumerateArray()];
            Dictionary<string, PoolingDesign> matrices = Field(root, "matrices")
                .EnumerateObject()
                .ToDictionary(matrix => matrix.Name, matrix => reader.Unpack(matrix.Value.ToString()));
            Experiment experiment = new(
                points.Select(point => ReadPoint(point, matrices, reader).WithNoise(ReadNoise(point)))
            )
            {
                Seed = Whole(root, "seed"),
                Trials = Whole(root, "trials"),
                Precision = Optional(root, "precision")?.GetDouble(),
                Decoders = [.. Field(root, "decoders").EnumerateArray().Select(ReadDecoder)],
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

    private static JsonObject WritePoint(ExperimentPoint point, PointTally tally)
    {
        JsonObject written = new()
        {
            ["kind"] = ResultColumns.Kebab(point.Kind),
            ["design"] = point.Parameters is { } design ? WriteDesign(design, point.Design?.Seed) : null,
            ["matrix"] = point.Parameters is null ? point.Design!.Fingerprint : null,
            ["defectives"] = point.Prior.Defectives,
            ["prevalence"] = point.Prior.Prevalence,
        };
        if (point.Noise is { } noise)
        {
            written["noise"] = new JsonObject
            {
                ["sensitivity"] = noise.SensitivityText,
                ["specificity"] = noise.Specificity,
            };
        }

        written["done"] = List(tally.Ranges, range => new JsonObject
        {
            ["first"] = range.First,
            ["count"] = range.Count,
        });
        written["sums"] = new JsonObject(
            tally
                .Stored()
                .Select(sums => KeyValuePair.Create(sums.Name, (JsonNode?)Text(tally.InSlot(sums.Slot))))
        );
        return written;
    }

    private static Noise? ReadNoise(JsonElement point) =>
        Optional(point, "noise") is { } noise
            ? Noise.Parse(Field(noise, "sensitivity").ToString(), Field(noise, "specificity").GetDouble())
            : null;

    private static JsonObject WriteDesign(DesignParameters design, long? seed)
    {
        JsonObject written = new() { ["family"] = ResultColumns.Kebab(design.Family) };
        foreach ((string name, long value) in design.Blueprint.Arguments)
            written[Format.Argument(name)] = value;
        written["seed"] = seed;
        return written;
    }

    private static ExperimentPoint ReadPoint(
        JsonElement point,
        Dictionary<string, PoolingDesign> matrices,
        ShardReader reader
    )
    {
        Prior prior = Optional(point, "defectives") is { } defectives
            ? Prior.Exactly(defectives.GetInt64())
            : Prior.Independent(Field(point, "prevalence").GetDouble());
        if (Optional(point, "design") is not { } design)
        {
            return ExperimentPoint.ThisMatrix(
                matrices.GetValueOrDefault(Field(point, "matrix").ToString())
                    ?? throw new FormatException("a point's matrix is missing"),
                prior
            );
        }

        DesignFamily family = Named<DesignFamily>(Field(design, "family"));
        DesignParameters parameters = Family.Of(family).Create(name => Whole(design, Format.Argument(name))).Checked();
        return Named<ExperimentKind>(Field(point, "kind")) == ExperimentKind.FreshDesigns
            ? ExperimentPoint.FreshDesigns(parameters, prior)
            : ExperimentPoint.ThisMatrix(reader.Create(parameters, Whole(design, "seed")), prior);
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
            .. experiment.Points.Select(point => point.Identity),
            .. result.Tallies.SelectMany(tally =>
                tally
                    .Ranges.Select(range => FormattableString.Invariant($"{range.First}+{range.Count}"))
                    .Concat(tally.Stored().Select(sums => Text(tally.InSlot(sums.Slot))))
            ),
        ];
        return SeededRandom.Absorb(0, string.Join(';', parts)).ToString("x16", CultureInfo.InvariantCulture);
    }

    private static JsonArray List<T>(IEnumerable<T> values, Func<T, JsonNode?> write) => new([.. values.Select(write)]);

    private static JsonNode? Value(object? value) =>
        value switch
        {
            string text => text,
            long whole => whole,
            double real => real,
            _ => null,
        };

    private static JsonElement? Optional(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static JsonElement Field(JsonElement parent, string name) =>
        Optional(parent, name) ?? throw new FormatException($"'{name}' is missing");

    private static long Whole(JsonElement parent, string name) =>
        Field(parent, name) is { ValueKind: JsonValueKind.Number } number
        && number.TryGetDecimal(out decimal value)
        && value == decimal.Truncate(value)
            ? (long)value
            : throw new FormatException($"'{name}' is not a whole number");

    private static T Named<T>(JsonElement name)
        where T : struct, Enum =>
        Enum.TryParse(name.ToString().Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out T value)
            ? value
            : throw new FormatException($"{Format.Quote(name.ToString())} is not known");
}
