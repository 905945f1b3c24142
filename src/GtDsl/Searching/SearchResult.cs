namespace GtDsl;

/// <summary>The best matrix that a search found, and the evidence that it meets the target.</summary>
public sealed class SearchResult
{
    private readonly Regime _regime;

    internal SearchResult(
        Plan plan,
        Regime regime,
        PoolingDesign design,
        IReadOnlyList<(Target Target, Forecast Forecast)> evidence,
        string origin
    )
    {
        Plan = plan;
        Design = design;
        Evidence = evidence;
        Origin = origin;
        _regime = regime;
    }

    /// <summary>The matrix. <see cref="PoolingDesign.Write"/> saves it as a design file.</summary>
    public PoolingDesign Design { get; }

    /// <summary>The errors of the decoder that is held to the target, by proof or on trials that had no part in the choice.</summary>
    public Forecast Forecast => Evidence[0].Forecast;

    /// <summary>The plan without a search.</summary>
    public Plan Plan { get; }

    /// <summary>False where nothing beat the plan, so that <see cref="Design"/> is the plan's own matrix.</summary>
    public bool IsImproved => Design.Parameters is null;

    /// <summary>Where the matrix comes from, in a few words, such as "annealed from a random matrix".</summary>
    public string Origin { get; }

    /// <summary>Each target, with the forecast that was held to it.</summary>
    internal IReadOnlyList<(Target Target, Forecast Forecast)> Evidence { get; }

    /// <summary>The attributes to paste above a partial class, once the design is saved under this name.</summary>
    public string ToAttributes(string fileName)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(fileName);

        // A limit on the pools that does not bind is outside the size-constrained theorems, and would be warned of.
        Regime regime = _regime;
        if (
            regime is SizeConstrainedRegime limited
            && !Domain.Contains(new(Design.Items, Design.Tests, regime, Plan.Decoders))
        )
        {
            regime = new SublinearRegime(limited.Defectives, limited.MaxErrorProbability);
        }

        return $"[MatrixDesign(\"{string.Concat(fileName.Select(Escaped))}\")]\n{Plan.GoalAttributes(regime, Design.ByItem.ColumnWeights().Max())}";
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Design}: {Origin}";

    /// <summary>A character as it must stand in a C# string.</summary>
    private static string Escaped(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            _ when char.IsControl(character) || character is '\u2028' or '\u2029' => $"\\u{(int)character:x4}",
            _ => character.ToString(),
        };
}
