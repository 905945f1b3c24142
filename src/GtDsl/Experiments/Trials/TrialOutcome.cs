namespace GtDsl;

/// <summary>What one trial counts.</summary>
/// <param name="Defectives">k.</param>
/// <param name="Intruders">COMP's false positives.</param>
/// <param name="Masked">The defectives' tests that hold another defective, counted once for each.</param>
/// <param name="Missed">DD's false negatives.</param>
/// <param name="Scomp">SCOMP's errors; zero where it is not measured.</param>
internal readonly record struct TrialOutcome(
    int Defectives,
    long Intruders,
    long Masked,
    int Missed,
    (int FalsePositives, int FalseNegatives) Scomp
);
