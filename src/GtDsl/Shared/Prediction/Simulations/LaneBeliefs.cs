namespace GtDsl;

/// <summary>Belief propagation on each lane in turn.</summary>
internal sealed class LaneBeliefs(Incidence testsOf, Noise? noise, double prevalence) : ILaneDecoder
{
    private readonly BeliefLoops _loops = new(new BeliefModel(testsOf, testsOf.Transpose(), noise, prevalence));
    private readonly BeliefSolver _solver = new();
    private readonly bool[] _outcomes = new bool[testsOf.Columns];
    private readonly ulong[] _found = new ulong[testsOf.Rows];

    public long LaneWork { get; private set; }

    public ulong[] Decode(ulong[] positive, int lanes)
    {
        LaneWork = 0;
        Array.Clear(_found, 0, _found.Length);
        for (int lane = 0; lane < lanes; lane++)
        {
            for (int test = 0; test < positive.Length; test++)
                _outcomes[test] = ((positive[test] >> lane) & 1) != 0;

            _solver.Run(_loops, _outcomes);
            LaneWork += _solver.Work;
            foreach (int item in _solver.Likely())
                _found[item] |= 1UL << lane;
        }

        return _found;
    }
}
