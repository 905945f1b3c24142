using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>SCOMP's own step: takes the candidate in the most unexplained tests, again and again. A tie goes to the lowest.</summary>
internal sealed class GreedyCover : IRemainderSolver
{
    public long WorkLimit { get; set; }

    public long Work { get; private set; }

    public bool WasStopped => false;

    [MethodImpl(Jit.Optimize)]
    public int Choose(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen)
    {
        // Gains only fall. So one ascending pass, which takes each item that still has the best gain, is the greedy order
        // for that gain; and the next pass has a lower one. The first pass only finds the best gain.
        int count = 0;
        Work = 0;
        int bestGain = int.MaxValue;
        while (!candidates.IsEmpty)
        {
            int kept = 0;
            Work += (long)candidates.Length * testsOf[candidates[0]].Length;
            int nextBestGain = 0;
            foreach (int item in candidates)
            {
                int gain = 0;
                foreach (int test in testsOf[item])
                    gain += unexplained[test] & 1;

                if (gain == bestGain)
                {
                    chosen[count++] = item;
                    Remainder.Explain(testsOf[item], unexplained);
                }
                else if (gain > 0)
                {
                    candidates[kept++] = item;
                    nextBestGain = Math.Max(nextBestGain, gain);
                }
            }

            candidates = candidates.Slice(0, kept);
            bestGain = nextBestGain;
        }

        return count;
    }
}
