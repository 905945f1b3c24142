using System.Text.Json;
using System.Text.Json.Nodes;
using static GtDsl.JsonFields;

namespace GtDsl;

/// <summary>A point's settings in a result file.</summary>
internal static class PointJson
{
    /// <summary>Whether the file holds the point's matrix itself, since no seed of ours names it.</summary>
    public static bool HasStoredMatrix(ExperimentPoint point) =>
        point is { Design: not null, Parameters: null or { Blueprint.IsCustom: true } };

    /// <param name="point">The point.</param>
    /// <param name="beliefs">What belief propagation is told, where that is measured and is not the truth.</param>
    public static JsonObject Write(ExperimentPoint point, BeliefOptions? beliefs)
    {
        JsonObject written = new()
        {
            ["kind"] = ResultColumns.Kebab(point.Kind),
            ["design"] = point.Parameters is { } design ? WriteDesign(design, point.Design?.Seed) : null,
            ["matrix"] = HasStoredMatrix(point) ? point.Design!.Fingerprint : null,
            ["defectives"] = point.Prior.Defectives,
            ["prevalence"] = point.Prior.Prevalence,
        };
        if (point.Noise is { } noise)
            written["noise"] = WriteNoise(noise);
        if (beliefs is not null)
            written["beliefs"] = WriteBeliefs(beliefs);
        if (point.GivenLabel is { } label)
            written["label"] = label;
        return written;
    }

    public static ExperimentPoint Read(
        JsonElement stored,
        Dictionary<string, PoolingDesign> matrices,
        ShardReader reader
    )
    {
        Prior prior = Optional(stored, "defectives") is { } defectives
            ? Prior.Exactly(defectives.GetInt64())
            : Prior.Independent(Field(stored, "prevalence").GetDouble());
        ExperimentPoint point = ReadSubject(stored, prior, matrices, reader)
            .WithNoise(ReadNoise(stored))
            .WithBeliefs(ReadBeliefs(stored));
        return Optional(stored, "label") is { } label ? point.WithLabel(label.ToString()) : point;
    }

    private static JsonObject WriteDesign(DesignParameters design, long? seed)
    {
        JsonObject written = new() { ["family"] = ResultColumns.Kebab(design.Family) };
        if (design.Blueprint is CustomBlueprint custom)
            written["name"] = custom.Name;
        foreach ((string name, long value) in design.Blueprint.Arguments)
            written[Format.Argument(name)] = value;
        written["seed"] = seed;
        return written;
    }

    private static ExperimentPoint ReadSubject(
        JsonElement point,
        Prior prior,
        Dictionary<string, PoolingDesign> matrices,
        ShardReader reader
    )
    {
        PoolingDesign StoredMatrix() =>
            matrices.GetValueOrDefault(Field(point, "matrix").ToString())
            ?? throw new FormatException("a point's matrix is missing");

        if (Optional(point, "design") is not { } design)
            return ExperimentPoint.ThisMatrix(StoredMatrix(), prior);

        DesignFamily id = Named<DesignFamily>(Field(design, "family"));
        Family family =
            id == DesignFamily.Custom ? CustomBlueprint.RowFor(Field(design, "name").ToString()) : Family.Of(id);
        DesignParameters parameters = family.Create(name => Whole(design, Format.Argument(name))).Checked();
        if (Named<ExperimentKind>(Field(point, "kind")) == ExperimentKind.FreshDesigns)
            return ExperimentPoint.FreshDesigns(parameters, prior);

        long seed = Whole(design, "seed");
        if (id != DesignFamily.Custom)
            return ExperimentPoint.ThisMatrix(reader.Create(parameters, seed), prior);

        PoolingDesign matrix = StoredMatrix();
        return (matrix.Items, matrix.Tests) == (parameters.Items, parameters.Tests)
            ? ExperimentPoint.ThisMatrix(new PoolingDesign(matrix.Matrix, parameters, seed), prior)
            : throw new FormatException("a point's matrix is not of its design's size");
    }

    private static JsonObject WriteNoise(Noise noise)
    {
        JsonObject written = new() { ["sensitivity"] = noise.SensitivityText, ["specificity"] = noise.Specificity };
        if (noise.Cts is { } cts)
        {
            written["cts"] = new JsonObject
            {
                ["detectionLimit"] = cts.DetectionLimit,
                ["meanCt"] = cts.MeanCt,
                ["ctSpread"] = cts.CtSpread,
                ["ctNoise"] = cts.CtNoise,
                ["pastCts"] = cts.PastCts is { } past ? List(past, ct => ct) : null,
            };
        }

        return written;
    }

    private static Noise? ReadNoise(JsonElement parent) =>
        Optional(parent, "noise") is { } noise
            ? Noise
                .Parse(Field(noise, "sensitivity").ToString(), Field(noise, "specificity").GetDouble())
                .WithCts(ReadCts(noise))
            : null;

    private static CtAssay? ReadCts(JsonElement noise)
    {
        if (Optional(noise, "cts") is not { } cts)
            return null;

        double Number(string name) => Field(cts, name).GetDouble();
        return Optional(cts, "pastCts")?.EnumerateArray().Select(ct => ct.GetDouble()) is { } past
            ? CtAssay.FromPastCts(Number("detectionLimit"), past, Number("ctNoise"))
            : new(Number("detectionLimit"), Number("meanCt"), Number("ctSpread"), Number("ctNoise"));
    }

    private static JsonObject WriteBeliefs(BeliefOptions beliefs) =>
        new()
        {
            ["noise"] = beliefs.Noise is { } noise ? WriteNoise(noise) : null,
            ["prevalence"] = beliefs.Prevalence,
            ["priors"] = beliefs.Priors is { } priors ? List(priors, prior => prior) : null,
            ["sensitivities"] = beliefs.Sensitivities is { } sensitivities
                ? List(sensitivities, sensitivity => sensitivity)
                : null,
            ["negligibleProbability"] = beliefs.NegligibleProbability,
        };

    private static BeliefOptions? ReadBeliefs(JsonElement point)
    {
        if (Optional(point, "beliefs") is not { } beliefs)
            return null;

        double[]? Numbers(string name) =>
            Optional(beliefs, name)?.EnumerateArray().Select(number => number.GetDouble()).ToArray();
        return new()
        {
            Noise = ReadNoise(beliefs),
            Prevalence = Optional(beliefs, "prevalence")?.GetDouble(),
            Priors = Numbers("priors"),
            Sensitivities = Numbers("sensitivities"),
            NegligibleProbability = Optional(beliefs, "negligibleProbability")?.GetDouble(),
        };
    }
}
