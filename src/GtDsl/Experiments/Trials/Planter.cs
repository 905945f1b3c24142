using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>Chooses a trial's defectives on a matrix. Stored results rest on its draws.</summary>
internal sealed class Planter(int items, int tests, Prior prior)
{
    private readonly List<int> _hits = [];
    private readonly bool[] _isChosen = new bool[items];
    private readonly byte[] _tallies = new byte[tests];

    /// <summary>The tests of each of the last trial's defectives in turn.</summary>
    public ReadOnlySpan<int> Hits => CollectionsMarshal.AsSpan(_hits);

    /// <summary>Replaces the defectives, by Floyd's algorithm, and returns <see cref="TrialCounts.Masked"/>.</summary>
    public int Plant(Incidence testsOf, List<int> defectives, ref TrialRandom random)
    {
        defectives.Clear();
        _hits.Clear();
        for (int last = items - prior.Draw(items, ref random); last < items; last++)
        {
            int item = (int)random.Below(last + 1);
            item = _isChosen[item] ? last : item;
            _isChosen[item] = true;
            defectives.Add(item);
            _hits.AddRange(testsOf[item]);
        }

        foreach (int item in defectives)
            _isChosen[item] = false;
        return TrialCounts.CountMasked(Hits, _tallies);
    }
}
