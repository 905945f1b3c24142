namespace GtDsl.Lab;

/// <summary>What was found while reading or laying out, for the user to check.</summary>
internal sealed class Findings
{
    /// <summary>Gathers the findings of some steps, in their order.</summary>
    public Findings(params IEnumerable<Findings?> steps)
    {
        foreach (Findings step in steps.OfType<Findings>())
        {
            Notes.AddRange(step.Notes);
            Warnings.AddRange(step.Warnings);
        }
    }

    /// <summary>What was understood or assumed.</summary>
    public List<Sentence> Notes { get; } = [];

    /// <summary>What may have been misunderstood, or was not checked.</summary>
    public List<Sentence> Warnings { get; } = [];

    public void Note(Sentence note) => Notes.Add(note);

    public void Warn(Sentence warning) => Warnings.Add(warning);
}
