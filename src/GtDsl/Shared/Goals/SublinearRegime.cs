namespace GtDsl;

/// <summary>Exact recovery of a few defectives.</summary>
/// <param name="Defectives">The number of defectives, k.</param>
/// <param name="MaxErrorProbability">The share of runs that may be wrong in any way. Only a design with a certificate meets 0.</param>
public sealed record SublinearRegime(long Defectives, double MaxErrorProbability = Regime.DefaultTarget) : Regime
{
    internal override Prior Prior => Prior.Exactly(Defectives);

    internal override double? MaxWrongRuns => MaxErrorProbability;

    internal override long DefectivesAmong(long items) => Defectives;

    internal override Problem? Check(long items) =>
        Guard.Population(items, Defectives) ?? Problem.Exponent(nameof(MaxErrorProbability), MaxErrorProbability);

    private protected override (string Name, string? Value)[] Arguments() =>
        [(nameof(Defectives), Format.Plain(Defectives)), (nameof(MaxErrorProbability), Text(MaxErrorProbability))];
}
