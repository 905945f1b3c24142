namespace GtDsl;

/// <summary>
/// The errors that belief propagation makes with error-free tests even where it finds nearly every defective.
/// A defective is lost if no test holds it without another defective, or if only one does and an intruder would explain that as well.
/// If a test of a defective holds another with chance m, and none but an intruder with chance x, that has chance m^r + r x m^(r−1).
/// </summary>
internal static class AmbiguityFloor
{
    /// <summary>About the least error of a kind, for a scenario that has a random design.</summary>
    public static double Of(Scenario scenario, Measure measure)
    {
        Blueprint design = scenario.Design!.Blueprint;
        long defectives = Math.Min(scenario.Prior.Typical(design.Items), design.Items - 1);
        double lost = ChanceOfLoss(design.Errors(defectives), design.TestsPerItem);
        return measure switch
        {
            Measure.WrongRuns => Numerics.Any(lost, defectives),
            Measure.Missed => lost,
            Measure.Named => 0,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };
    }

    private static double ChanceOfLoss(ErrorModel model, int rounds)
    {
        // For one test of a defective: the chance that it holds another, and that it holds none but does hold an intruder.
        double masked = Math.Pow(model.HiddenChance, 1.0 / rounds);
        double intruded = Math.Pow(model.MissGiven(model.Intruders).Chance, 1.0 / rounds) - masked;
        return Math.Min(1, model.HiddenChance + (rounds * Math.Max(0, intruded) * Math.Pow(masked, rounds - 1)));
    }
}
