namespace GtDsl;

/// <summary>Looks for the lowest rung of one ladder that makes a plan, a step at a time, so that many ladders can take turns.</summary>
internal sealed class Climb(Ladder ladder, Brief brief, Judge judge)
{
    /// <summary>So many rungs are verified one by one. On a very fine ladder the strides then grow.</summary>
    private const int PatientTries = 8;

    private Phase _phase = Phase.Starting;
    private Bracket _bracket = new(ladder.First, ladder.Last);
    private long _rung = ladder.First;
    private long _lowestAllowed = ladder.First;
    private long _last = ladder.Last;
    private int _tries;

    private enum Phase
    {
        Starting,
        Formula,
        Screening,
        Verifying,
    }

    public Plan? Plan { get; private set; }

    public bool IsOver => Rung > _last;

    /// <summary>No plan from this ladder has fewer tests.</summary>
    public long LeastTests => ladder.Rung(Rung).Tests;

    /// <summary>The tests of the lowest rung that has passed the screening, if one has.</summary>
    public long? PromisingTests => Promising is long rung ? ladder.Rung(Math.Max(rung, _lowestAllowed)).Tests : null;

    public bool IsRandom => ladder.Rung(ladder.First).Blueprint.IsRandom;

    private long Rung => Math.Max(_rung, _lowestAllowed);

    private long? Promising =>
        _phase switch
        {
            Phase.Starting or Phase.Formula => null,
            Phase.Screening => _bracket.Passed,
            Phase.Verifying => _rung,
            _ => throw new NotSupportedException(),
        };

    public void Step()
    {
        switch (_phase)
        {
            case Phase.Starting:
                _last = ladder.Lowest(design => design.Tests >= design.Items) - 1;
                _lowestAllowed = ladder.Lowest(IsWithinLimit);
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

    /// <summary>Gives up on the rungs below the promising one.</summary>
    public void Settle()
    {
        _rung = Promising ?? _rung;
        _phase = Promising is null ? _phase : Phase.Verifying;
    }

    private bool IsWithinLimit(DesignParameters design) => Brief.PoolSizeOf(design) <= brief.LargestPool;

    private void Begin(Phase phase)
    {
        _phase = phase;
        _bracket = new(_rung, _last);
    }

    private void Narrow(Func<DesignParameters, bool> passes, Phase then)
    {
        _bracket.Probe(rung => passes(ladder.Rung(rung)));
        if (_phase == Phase.Screening && _bracket.Passed is long passed && passed - _bracket.Low < GrainAt(passed))
            _bracket.Close();
        _rung = _bracket.Low;

        // Below the lowest allowed rung, the screening's exact answer makes no difference.
        if (_bracket.IsClosed || (_phase == Phase.Screening && _bracket.Passed <= _lowestAllowed))
            Begin(then);
    }

    private void Verify()
    {
        DesignParameters design = ladder.Rung(Rung);
        Plan = IsWithinLimit(design) ? judge.Verify(design) : null;
        if (Plan is not null)
            return;

        _tries++;
        long stride = _tries <= PatientTries ? 1 : 1L << Math.Min(_tries - PatientTries, 40);
        _rung = Rung + (stride * GrainAt(Rung));
    }

    /// <summary>The fewest rungs that trials can tell apart.</summary>
    private long GrainAt(long rung)
    {
        DesignParameters design = ladder.Rung(rung);
        if (!judge.IsWorthTrials(design))
            return 1;
        return Math.Max(1, ladder.Lowest(higher => higher.Tests > (1 + CostlyTrials.Grain) * design.Tests) - rung);
    }
}
