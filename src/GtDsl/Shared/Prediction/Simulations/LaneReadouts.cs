namespace GtDsl;

/// <summary>Draws 64 trials on one matrix at once. Each trial is one bit, its lane, of every word.</summary>
internal sealed class LaneReadouts
{
    public const int Lanes = 64;

    private readonly Incidence _testsOf;
    private readonly Prior _prior;
    private readonly Noise? _noise;

    /// <summary>By test: the chance that it reads negative though it holds a defective.</summary>
    private readonly double[] _falseNegativeChance = [];

    public LaneReadouts(Incidence testsOf, Prior prior, Noise? noise)
    {
        _testsOf = testsOf;
        _prior = prior;
        _noise = noise;
        Defective = new ulong[testsOf.Rows];
        Positive = new ulong[testsOf.Columns];
        if (noise is not null)
            _falseNegativeChance = [.. testsOf.ColumnWeights().Select(size => 1 - noise.SensitivityAt(size))];
    }

    /// <summary>By item: the lanes in which it is defective.</summary>
    public ulong[] Defective { get; }

    /// <summary>By test: the lanes in which it reads positive.</summary>
    public ulong[] Positive { get; }

    /// <summary>By lane: k.</summary>
    public int[] Defectives { get; } = new int[Lanes];

    /// <summary>Draws so many lanes, from the lowest. The others have no defective and no positive test.</summary>
    public void Draw(int lanes, ref TrialRandom random)
    {
        Array.Clear(Defective, 0, Defective.Length);
        for (int lane = 0; lane < lanes; lane++)
            Plant(lane, ref random);

        LaneDecoding.Spread(_testsOf, Defective, Positive);
        if (_noise is null)
            return;

        for (int test = 0; test < Positive.Length; test++)
        {
            ulong lost = SomeLanes(_falseNegativeChance[test], lanes, ref random);
            ulong spurious = SomeLanes(1 - _noise.Specificity, lanes, ref random);
            Positive[test] = (Positive[test] & ~lost) | (~Positive[test] & spurious);
        }
    }

    /// <summary>Takes each lane with this chance, by drawing the gaps between those taken.</summary>
    private static ulong SomeLanes(double chance, int among, ref TrialRandom random)
    {
        ulong lanes = 0;
        if (chance <= 0)
            return lanes;

        double logSkipped = Numerics.Log1P(-chance);
        for (double lane = -1; ; )
        {
            lane += 1 + Math.Floor(Math.Log(random.NextDouble()) / logSkipped);
            if (lane >= among)
                return lanes;
            lanes |= 1UL << (int)lane;
        }
    }

    /// <summary>Floyd's algorithm.</summary>
    private void Plant(int lane, ref TrialRandom random)
    {
        ulong[] defective = Defective;
        ulong bit = 1UL << lane;
        Defectives[lane] = _prior.Draw(defective.Length, ref random);
        for (int last = defective.Length - Defectives[lane]; last < defective.Length; last++)
        {
            long item = random.Below(last + 1);
            defective[(defective[item] & bit) == 0 ? item : last] |= bit;
        }
    }
}
