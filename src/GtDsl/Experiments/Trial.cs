namespace GtDsl;

/// <summary>One trial of an experiment: the truth, and what the decoders were given.</summary>
public sealed class Trial
{
    internal Trial(int[] defectives, Observation observation)
    {
        Defectives = defectives;
        Observation = observation;
    }

    /// <summary>The defectives, ascending.</summary>
    public IReadOnlyList<int> Defectives { get; }

    /// <summary>The design and the readout.</summary>
    public Observation Observation { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"Defectives {Format.FirstFew([.. Defectives.Select(item => Format.Plain(item))], most: 10)}; {Observation}";
}
