namespace GtDsl.Benchmarks;

/// <summary>A readout's other forms, made in the plainest way. The tests use them too.</summary>
internal static class ReadoutForms
{
    public static int[] Positives(bool[] readout) =>
        [.. Enumerable.Range(0, readout.Length).Where(test => readout[test])];

    public static ulong[] Bits(bool[] readout)
    {
        ulong[] words = new ulong[(readout.Length + 63) / 64];
        foreach (int test in Positives(readout))
            words[test / 64] |= 1UL << (test % 64);
        return words;
    }
}
