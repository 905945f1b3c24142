namespace GtDsl;

/// <summary>Chooses one trial's defectives at a time, and holds them until the next. Stored results rest on its draws.</summary>
internal sealed class Planter(int items, Prior prior)
{
    private readonly bool[] _isDefective = new bool[items];
    private int[] _defectives = [];
    private byte[] _tallies = [];
    private int _count;

    /// <summary>In the order in which they were drawn.</summary>
    public ReadOnlySpan<int> Defectives => _defectives.AsSpan(0, _count);

    /// <summary>Replaces the defectives, by Floyd's algorithm.</summary>
    public void Plant(ref TrialRandom random)
    {
        foreach (int item in Defectives)
            _isDefective[item] = false;

        _count = prior.Draw(items, ref random);
        int[] defectives = Buffers.Reserve(ref _defectives, _count);
        for (int at = 0; at < _count; at++)
        {
            int last = items - _count + at;
            int item = (int)random.Below(last + 1);
            item = _isDefective[item] ? last : item;
            _isDefective[item] = true;
            defectives[at] = item;
        }
    }

    /// <summary>See <see cref="TrialCounts.Masked"/>.</summary>
    public int CountMasked(Incidence testsOf) =>
        TrialCounts.CountMasked(testsOf, Defectives, Buffers.Reserve(ref _tallies, testsOf.Columns));

    /// <summary>Compares an answer, which has no item twice, with the defectives.</summary>
    public DecodingErrors ErrorsOf(ReadOnlySpan<int> answer)
    {
        int rightlyNamed = 0;
        foreach (int item in answer)
            rightlyNamed += _isDefective[item] ? 1 : 0;
        return DecodingErrors.Of(answer.Length, rightlyNamed, _count);
    }
}
