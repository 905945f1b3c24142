using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// A byte for each test, which takes a new readout at a cost in proportion to its positives. Decoding writes only to the
/// bytes of positive tests, so clearing the last readout's positives clears it all.
/// </summary>
internal sealed class SparseOutcomes(int tests)
{
    /// <summary>Every test whose byte may not be zero, once each.</summary>
    private readonly int[] _positives = GC.AllocateUninitializedArray<int>(tests + 2);

    private int _count;

    public byte[] Outcomes { get; } = new byte[tests + Scratch.Overrun];

    /// <summary>Replaces the readout. Returns its positive tests, once each, and last the extra test that items in no test are given.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public ReadOnlySpan<int> Load(ReadOnlySpan<int> positiveTests, int designTests)
    {
        byte[] outcomes = Outcomes;
        int[] positives = _positives;
        foreach (int test in positives.AsSpan(0, _count))
            outcomes[test] = 0;

        int count = 0;
        foreach (int test in positiveTests)
        {
            if ((uint)test >= (uint)designTests)
            {
                _count = count;
                Require.Index(test, designTests, nameof(positiveTests));
            }

            positives[count] = test;
            count += 1 - outcomes[test];
            outcomes[test] = 1;
        }

        outcomes[designTests] = 1;
        positives[count] = designTests;
        _count = count + 1;
        return positives.AsSpan(0, _count);
    }
}
