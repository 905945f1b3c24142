namespace GtDsl;

/// <summary>Looks for the first design of one series that makes a plan, a step at a time, so that many series can take turns.</summary>
internal sealed class SeriesSearch(DesignSeries series, PlanRequest request, Judge judge)
{
    /// <summary>So many designs are verified one by one. On a very fine series the strides then grow.</summary>
    private const int PatientTries = 8;

    private Phase _phase = Phase.Starting;
    private Bracket _bracket = new(series.First, series.Last);
    private long _index = series.First;
    private long _lowestAllowed = series.First;
    private long _last = series.Last;
    private int _tries;

    private enum Phase
    {
        Starting,
        Formula,
        Screening,
        Verifying,
    }

    public Plan? Plan { get; private set; }

    public bool IsOver => Index > _last;

    /// <summary>No plan from this series has fewer tests.</summary>
    public long LeastTests => series.At(Index).Tests;

    /// <summary>The tests of the first design that has passed the screening, if one has.</summary>
    public long? PromisingTests => Promising is long index ? series.At(Math.Max(index, _lowestAllowed)).Tests : null;

    public bool IsRandom => series.At(series.First).Blueprint.IsRandom;

    private long Index => Math.Max(_index, _lowestAllowed);

    private long? Promising =>
        _phase switch
        {
            Phase.Starting or Phase.Formula => null,
            Phase.Screening => _bracket.Passed,
            Phase.Verifying => _index,
            _ => throw new NotSupportedException(),
        };

    public void Step()
    {
        switch (_phase)
        {
            case Phase.Starting:
                _last = series.Lowest(design => design.Tests >= design.Items) - 1;
                _lowestAllowed = series.Lowest(IsWithinLimit);
                Begin(Phase.Formula);
                break;
            case Phase.Formula:
                Narrow(judge.IsPlausible, then: Phase.Screening);
                break;
            case Phase.Screening:
                Narrow(judge.Screens, then: Phase.Verifying);
                break;
            case Phase.Verifying:
                Verify();
                break;
        }
    }

    /// <summary>Gives up on the designs before the promising one.</summary>
    public void Settle()
    {
        _index = Promising ?? _index;
        _phase = Promising is null ? _phase : Phase.Verifying;
    }

    private bool IsWithinLimit(DesignParameters design) => PlanRequest.PoolSizeOf(design) <= request.LargestPool;

    private void Begin(Phase phase)
    {
        _phase = phase;
        _bracket = new(_index, _last);
    }

    private void Narrow(Func<DesignParameters, bool> passes, Phase then)
    {
        _bracket.Probe(index => passes(series.At(index)));
        if (_phase == Phase.Screening && _bracket.Passed is long passed && passed - _bracket.Low < GrainAt(passed))
            _bracket.Close();
        _index = _bracket.Low;

        // Below the lowest allowed index, the screening's exact answer makes no difference.
        if (_bracket.IsClosed || (_phase == Phase.Screening && _bracket.Passed <= _lowestAllowed))
            Begin(then);
    }

    private void Verify()
    {
        DesignParameters design = series.At(Index);
        Plan = IsWithinLimit(design) ? judge.Verify(design) : null;
        if (Plan is not null)
            return;

        _tries++;
        long stride = _tries <= PatientTries ? 1 : 1L << Math.Min(_tries - PatientTries, 40);
        _index = Index + (stride * GrainAt(Index));
    }

    /// <summary>The fewest designs that trials can tell apart.</summary>
    private long GrainAt(long index)
    {
        DesignParameters design = series.At(index);
        if (!judge.IsWorthTrials(design))
            return 1;
        return Math.Max(1, series.Lowest(higher => higher.Tests > (1 + CostlyTrials.Grain) * design.Tests) - index);
    }
}
