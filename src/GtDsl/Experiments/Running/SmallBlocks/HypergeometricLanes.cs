using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// <see cref="DiscreteSampler.Hypergeometric"/> on many streams, one in each lane. A lane gets the very value that its stream
/// would give there, or is marked as in doubt.
/// </summary>
/// <param name="population">At most 65,536.</param>
/// <param name="vectors">The most vectors of streams.</param>
internal sealed class HypergeometricLanes(long population, int vectors)
{
    private readonly HatLanes[] _hats = new HatLanes[vectors];

    // A draw is its offset, plus its overlap with the sign that the mask gives.
    private readonly Vector512<long>[] _offsets = new Vector512<long>[vectors];
    private readonly Vector512<long>[] _isNegated = new Vector512<long>[vectors];
    private readonly Vector512<long>[] _overlaps = new Vector512<long>[vectors];

    /// <summary>The lanes that draw from a hat, and have no value yet.</summary>
    private readonly Vector512<long>[] _waiting = new Vector512<long>[vectors];

    /// <summary>Replaces each number drawn by how many of them are marked.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Draw(
        ReadOnlySpan<Vector512<long>> marked,
        Span<Vector512<long>> drawn,
        Span<TrialRandom.Lanes> streams,
        Span<Vector512<long>> inDoubt
    )
    {
        for (int at = 0; at < streams.Length; at++)
            Start(at, marked[at], drawn[at], ref streams[at]);

        // Each pass makes one proposal for every vector, so that no proposal waits for the one before it.
        for (bool isWaiting = true; isWaiting; )
        {
            isWaiting = false;
            for (int at = 0; at < streams.Length; at++)
            {
                if (_waiting[at] == default)
                    continue;
                _hats[at].Propose(ref streams[at], ref _waiting[at], ref _overlaps[at], ref inDoubt[at]);
                isWaiting = true;
            }
        }

        for (int at = 0; at < streams.Length; at++)
            drawn[at] = _offsets[at] + Vector512.ConditionalSelect(_isNegated[at], -_overlaps[at], _overlaps[at]);
    }

    /// <summary>Finishes the lanes that make few draws, and sets up the others' hats.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private void Start(int at, Vector512<long> marked, Vector512<long> drawn, ref TrialRandom.Lanes streams)
    {
        // By symmetry, count within the smaller side of each split.
        Vector512<long> all = Vector512.Create(population);
        Vector512<long> flipsMarked = Vector512.GreaterThan(marked, all - marked);
        Vector512<long> flipsDrawn = Vector512.GreaterThan(drawn, all - drawn);
        marked = Vector512.Min(marked, all - marked);
        _offsets[at] = (drawn & flipsMarked) + (Vector512.ConditionalSelect(flipsMarked, -marked, marked) & flipsDrawn);
        _isNegated[at] = flipsMarked ^ flipsDrawn;
        drawn = Vector512.Min(drawn, all - drawn);

        Vector512<long> larger = Vector512.Max(marked, drawn);
        Vector512<long> smaller = Vector512.Min(marked, drawn);
        Vector512<long> usesHat = Vector512.GreaterThan(smaller, Vector512.Create<long>(DiscreteSampler.Few));
        _waiting[at] = usesHat;
        _overlaps[at] = DrawInTurn(larger, Vector512.AndNot(smaller, usesHat), ref streams);
        if (usesHat != default)
            _hats[at] = new(population, larger, smaller);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<long> DrawInTurn(Vector512<long> marked, Vector512<long> drawn, ref TrialRandom.Lanes streams)
    {
        TrialRandom.Lanes random = streams;
        Vector512<long> left = marked;
        Vector512<long> last = Vector512.Create(population) - drawn;

        // The count is kept outside a vector: the JIT makes a vector of −1 in a way that waits for the last draw.
        for (long remaining = population; Vector512.GreaterThanAny(Vector512.Create(remaining), last); remaining--)
        {
            Vector512<long> bounds = Vector512.Create(remaining);
            Vector512<long> drawing = (last - bounds) >> 63;
            left += ((random.Below(bounds, drawing) - left) >> 63) & drawing;
        }

        streams = random;
        return marked - left;
    }
}
