namespace GtDsl;

/// <summary>Different sets of one size. None holds another, which is all that one defective needs.</summary>
internal sealed record SubsetCode(int Words, int Tests, int Weight) : Code(Words, Tests, Weight, Weight - 1)
{
    public override string Name => $"a code of different sets of {Weight} tests";

    /// <summary>The shortest with this weight that has so many words, and no fewer than so many tests.</summary>
    public static SubsetCode Shortest(int words, int weight, int leastTests)
    {
        int tests = Math.Max(weight, leastTests);
        while (Choose(tests, weight) < words)
            tests++;
        return new(words, tests, weight);
    }

    /// <summary>The binomial coefficient, which is exact while it is small.</summary>
    public static double Choose(int from, int chosen) => Math.Round(Math.Exp(Numerics.LogChoose(from, chosen)));

    /// <summary>Takes each set with all its rotations, so that the pools fill evenly. The last set's rotations may be more than are needed.</summary>
    public override Incidence Build()
    {
        WordSet words = new();
        int[] word = [.. Enumerable.Range(0, Weight)];
        while (true)
        {
            for (int shift = 0; shift < Tests; shift++)
                words.Add(word.Select(test => (test + shift) % Tests));
            if (words.Count >= Words)
                return words.ToMatrix(Tests);
            Advance(word);
        }
    }

    /// <summary>Makes it the next set in dictionary order.</summary>
    private void Advance(int[] word)
    {
        int at = Weight - 1;
        while (word[at] == Tests - Weight + at)
            at--;

        word[at]++;
        for (at++; at < Weight; at++)
            word[at] = word[at - 1] + 1;
    }
}
