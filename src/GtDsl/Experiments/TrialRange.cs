namespace GtDsl;

/// <summary>Consecutive trials.</summary>
/// <param name="First">The first one's number, counted from 0.</param>
/// <param name="Count">How many there are.</param>
public readonly record struct TrialRange(long First, long Count)
{
    internal long End => First + Count;

    /// <summary>One of nearly equal parts that together cover the trials.</summary>
    /// <param name="index">Which part, counted from 0.</param>
    /// <param name="parts">How many parts.</param>
    /// <param name="trials">The experiment's trials.</param>
    public static TrialRange Part(int index, int parts, long trials)
    {
        Problem.ThrowIfAny(
            Problem.Positive("Parts", parts)
                ?? Problem.Range("Index", index, 0, parts - 1)
                ?? Problem.Positive("Trials", trials)
        );
        long first = (long)((Int128)trials * index / parts);
        return new(first, (long)((Int128)trials * (index + 1) / parts) - first);
    }
}
