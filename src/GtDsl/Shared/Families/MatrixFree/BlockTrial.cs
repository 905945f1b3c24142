namespace GtDsl;

/// <summary>The block design's trial, which builds no matrix.</summary>
internal sealed class BlockTrial(DoublyRegularBlueprint design) : IFreshTrial
{
    private readonly BlockPlacement _placement = new(design);
    private readonly int _rounds = design.TestsPerItem;

    /// <summary>The cells of each survivor in turn.</summary>
    private int[] _cells = [];

    private int _cellCount;

    public TrialCounts Run(int defectives, bool keepsSurvivors, ref TrialRandom random)
    {
        _placement.Start(defectives, ref random);
        Span<int> intruderCells = keepsSurvivors ? ListDefectives(defectives) : default;
        int missed = _placement.Finish(ref random, intruderCells);
        return new(defectives, _placement.Intruders, _placement.Masked, missed);
    }

    public Incidence Survivors() =>
        Incidence.WithEqualRows(_placement.Cells, _rounds, _cells.AsSpan(0, _cellCount).ToArray());

    /// <summary>Lists the defectives' cells, and returns the room after them for the intruders'.</summary>
    private Span<int> ListDefectives(int defectives)
    {
        SurvivorLimit.Require(design, _placement.Intruders);
        _cellCount = (int)(defectives + _placement.Intruders) * _rounds;
        if (_cells.Length < _cellCount)
            _cells = new int[_cellCount + (_cellCount / 4)];
        _placement.ListDefectiveCells(_cells);
        return _cells.AsSpan(0, _cellCount).Slice(defectives * _rounds);
    }
}
