namespace GtDsl;

/// <summary>The block design's matrix-free trial, with SCOMP on its survivors.</summary>
internal sealed class BlockTrials(DesignParameters design, Prior prior, bool needsScomp) : FreshTrials(design, prior)
{
    private readonly BlockTrial _trial = new((DoublyRegularBlueprint)design.Blueprint);
    private int[] _cells = [];

    protected override TrialOutcome RunOne(int defectives, ref TrialRandom random)
    {
        _trial.Start(defectives, ref random);
        if (!needsScomp)
            return new(defectives, _trial.Intruders, _trial.Masked, _trial.Finish(ref random), default);

        CheckListable(_trial.Intruders);
        int rounds = Design.TestsPerItem,
            length = (int)(defectives + _trial.Intruders) * rounds;
        if (_cells.Length < length)
            _cells = new int[length + (length / 4)];
        _trial.DefectiveCells.CopyTo(_cells);
        int missed = _trial.Finish(ref random, _cells.AsSpan((defectives * rounds)..length));
        (int, int) scomp =
            missed == 0
                ? default
                : Survivors.Scomp(
                    Incidence.WithEqualRows(_trial.Cells, rounds, _cells[..length]),
                    defectives,
                    ref random
                );
        return new(defectives, _trial.Intruders, _trial.Masked, missed, scomp);
    }
}
