using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Smallest's own step: the fewest candidates that explain the remainder.</summary>
/// <remarks>
/// Every explanation holds DD's items, so DD runs first, and usually leaves a few tests and candidates for <see cref="WordCover"/>.
/// A larger or harder remainder is split into parts that share no test, and a part that is still too much goes to <see cref="CoverSearch"/>.
/// </remarks>
internal sealed class SmallestCover : IRemainderSolver
{
    private readonly WordCover _word = new();
    private readonly RemainderParts _parts = new();
    private readonly CoverSearch _search = new();

    public long WorkLimit { get; set; } = Limits.SolverWork;

    public long Work { get; private set; }

    public bool WasStopped { get; private set; }

    public CancellationToken CancellationToken
    {
        get => _search.CancellationToken;
        set => _search.CancellationToken = value;
    }

    [MethodImpl(Jit.Optimize)]
    public int Choose(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen)
    {
        WasStopped = false;
        int? size = _word.TryChoose(testsOf, unexplained, candidates, chosen);
        Work = candidates.Length + _word.Work;
        return size ?? ChooseInParts(testsOf, unexplained, candidates, chosen);
    }

    private int ChooseInParts(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen)
    {
        _parts.Split(testsOf, unexplained, candidates);
        int count = 0;
        for (int part = 0; part < _parts.Count; part++)
        {
            Span<int> room = chosen.Slice(count);

            // A single part is the whole remainder, which was too much for one word.
            if (_parts.Count > 1)
            {
                int? size = _word.TryChoose(testsOf, unexplained, _parts[part], room);
                Work += _word.Work;
                if (size is not null)
                {
                    count += size.Value;
                    continue;
                }
            }

            count += _search.Choose(testsOf, unexplained, _parts[part], room, WorkLimit - Work);
            Work += _search.Work;
            WasStopped |= !_search.IsFinished;
        }

        return count;
    }
}
