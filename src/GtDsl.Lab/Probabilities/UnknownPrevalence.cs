namespace GtDsl.Lab;

/// <summary>
/// Probabilities when nobody knows the prevalence: the mean of those at several prevalences, each weighed by how likely it is. In the
/// logarithm of the odds, the log-likelihood's slope is the positives that the results suggest, less those that the prevalence expects.
/// </summary>
/// <param name="free">The samples that have no prior of their own.</param>
/// <param name="answerAt">The answer if the prevalence were known.</param>
/// <param name="progress">Is told the share of the work that is done.</param>
internal sealed class UnknownPrevalence(int[] free, Func<double, Marginals> answerAt, IProgress<double>? progress)
{
    /// <summary>Each prevalence gets this part of the steps of a whole readout.</summary>
    public const int BudgetParts = 4;

    /// <summary>Before any result the prevalence has the law Beta(½, 10). Its mean is 5%, and half of it lies below 2.3%.</summary>
    private const double PriorPositives = 0.5;

    private const double PriorNegatives = 10;

    private const int MostStepsEachWay = 12;

    /// <summary>A walk ends at a prevalence with less than this share of the greatest weight.</summary>
    private const double Negligible = 0.01;

    /// <summary>Where to begin, given an estimate that may be 0, 1 or missing.</summary>
    public static double Start(Estimate? estimate, int samples) =>
        estimate is { } known
            ? ((samples * (known.High < 1 ? known.Value : known.Low)) + PriorPositives)
                / (samples + PriorPositives + PriorNegatives)
            : PriorPositives / (PriorPositives + PriorNegatives);

    public Marginals Mean(double start)
    {
        Point first = At(Math.Log(BeliefMath.OddsOf(start)));

        // With k positives the log odds are known to 1/√k at best, and a sum needs about one point to each such width.
        double step = Math.Min(1, 1.3 / Math.Sqrt(first.Positives + PriorPositives));
        List<Point> points = [first];
        Walk(points, step);
        Walk(points, -step);
        progress?.Report(1);

        double greatest = points.Max(point => point.LogWeight);
        return Marginals.Mix([.. points.Select(point => (point.Answer, Math.Exp(point.LogWeight - greatest)))]);
    }

    private void Walk(List<Point> points, double step)
    {
        Point last = points[0];
        for (int taken = 0; taken < MostStepsEachWay; taken++)
        {
            Point next = At(last.LogOdds + step);
            last = next with { LogWeight = last.LogWeight + Rise(last, next) };
            points.Add(last);
            progress?.Report(points.Count / (1 + (2.0 * MostStepsEachWay)));
            if (last.LogWeight < points.Max(point => point.LogWeight) + Math.Log(Negligible))
                return;
        }
    }

    /// <summary>How much the log weight rises between two points, if the positives grow geometrically between them.</summary>
    private double Rise(Point from, Point to)
    {
        double growth = Math.Log(to.Positives / from.Positives);
        double meanPositives = from.Positives * (growth == 0 ? 1 : Numerics.ExpM1(growth) / growth);
        double normaliserRise = Numerics.Log1P(Math.Exp(to.LogOdds)) - Numerics.Log1P(Math.Exp(from.LogOdds));
        return ((meanPositives + PriorPositives) * (to.LogOdds - from.LogOdds))
            - ((free.Length + PriorPositives + PriorNegatives) * normaliserRise);
    }

    private Point At(double logOdds)
    {
        const double FewestPositives = 1e-12;
        Marginals answer = answerAt(BeliefMath.ProbabilityOf(Math.Exp(logOdds)));
        return new(
            logOdds,
            answer,
            Math.Max(FewestPositives, free.Sum(sample => answer.Samples[sample])),
            LogWeight: 0
        );
    }

    /// <summary>One prevalence, with the mean number of free samples that are positive at it.</summary>
    private sealed record Point(double LogOdds, Marginals Answer, double Positives, double LogWeight);
}
