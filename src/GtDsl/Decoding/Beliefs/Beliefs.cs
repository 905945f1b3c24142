namespace GtDsl;

/// <summary>What belief propagation makes of one readout.</summary>
public sealed class Beliefs
{
    internal Beliefs(double[] probabilities, bool converged)
    {
        Probabilities = probabilities;
        Likely = [.. Enumerable.Range(0, probabilities.Length).Where(item => probabilities[item] > 0.5)];
        Converged = converged;
    }

    /// <summary>Each item's probability of being defective. It is approximate, and on a small design it is too near 0 or 1.</summary>
    public IReadOnlyList<double> Probabilities { get; }

    /// <summary>The items whose probability is above one half, ascending: the decoder's answer.</summary>
    public IReadOnlyList<int> Likely { get; }

    /// <summary>False if the probabilities were still moving at the limit. They are then those of the last sweep.</summary>
    public bool Converged { get; }

    /// <summary>The likely items with their probabilities, and whether those converged. A long list is cut short.</summary>
    public override string ToString()
    {
        string likely = IndexText.Of(Likely, item => $"{Format.Plain(item)} ({Format.Chance(Probabilities[item])})");
        return $"Likely: {likely} of {Format.Count(Probabilities.Count, "item")}. {(Converged ? "Converged" : "Not converged")}.";
    }
}
