namespace GtDsl;

/// <summary>One decoder's errors over many trials.</summary>
internal sealed class ErrorTally : ITally
{
    private Sums _defectives;
    private Sums _missed;
    private Sums _named;
    private long _wrongRuns;

    public long Trials { get; private set; }

    public Figure WrongRuns => Figure.Measured(_wrongRuns, Trials, clump: 1);

    public Figure Missed => PerDefective(_missed);

    public Figure Named => PerDefective(_named);

    public void Add(int defectives, long masked, ReadOnlySpan<DecodingErrors> errors)
    {
        Trials++;
        _defectives.Add(defectives, defectives);
        if (errors[0].Total == 0)
            return;

        _wrongRuns++;
        _missed.Add(errors[0].FalseNegatives, defectives);
        _named.Add(errors[0].FalsePositives, defectives);
    }

    /// <summary>Errors come in clumps, so the trial is the independent unit. One more trial as bad as any seen is allowed for.</summary>
    private Figure PerDefective(Sums errors)
    {
        double rate = _defectives.Total == 0 ? 0 : errors.Total / _defectives.Total;
        double residuals = errors.Squares - (2 * rate * errors.TimesDefectives) + (rate * rate * _defectives.Squares);
        double worst = Math.Max(errors.Most, 2);
        double clump = (residuals + (worst * worst)) / (errors.Total + worst);
        return Figure.Measured(errors.Total, _defectives.Total, Math.Max(1, clump));
    }

    private struct Sums
    {
        public double Total;
        public double Squares;
        public double TimesDefectives;
        public double Most;

        public void Add(double count, double defectives)
        {
            Total += count;
            Squares += count * count;
            TimesDefectives += count * defectives;
            Most = count > Most ? count : Most;
        }
    }
}
