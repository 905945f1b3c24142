namespace GtDsl.Lab;

/// <summary>A file's measurements, sorted into those of the design's pools, those of controls, and the rest.</summary>
internal sealed class SortedWells
{
    /// <summary>Each with its pool, or in a file of retests its sample.</summary>
    public List<(int Index, Measurement Well)> Matched { get; } = [];

    public List<(ControlKind Kind, Measurement Well)> Controls { get; } = [];

    public List<Measurement> Others { get; } = [];

    /// <summary>How the pools were found, to go in a sentence of the report.</summary>
    public required string Method { get; init; }

    public List<Sentence> Warnings { get; } = [];

    /// <summary>For a well that is neither a pool nor a control.</summary>
    public static QuestionException AskToSkip(FileContentException fault) =>
        fault.Suggesting(
            ". If the file has wells that are no part of this design, set",
            ResultsOption.OtherWells.SetTo(OtherWells.Ignore)
        );
}
