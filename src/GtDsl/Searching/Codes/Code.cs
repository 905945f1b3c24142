namespace GtDsl;

/// <summary>
/// A constant-weight code. Each word is the set of tests that one item is in. All have the same size, and two share few tests,
/// so the code comes with a certificate.
/// </summary>
/// <param name="Words">The items that it can hold.</param>
/// <param name="Tests">Its length.</param>
/// <param name="Weight">The tests in each word.</param>
/// <param name="Overlap">The most tests that two words share.</param>
internal abstract record Code(int Words, int Tests, int Weight, int Overlap)
{
    /// <summary>What it is, with its article.</summary>
    public abstract string Name { get; }

    public int CertifiedDefectives => Certificate.OfWeights(Words, Weight, Overlap).Defectives;

    /// <summary>A row for each word.</summary>
    public abstract Incidence Build();

    /// <summary>A length that <see cref="Shortening"/> reaches or beats: the emptiest test holds at most the mean.</summary>
    public int ShortenedTests(int items)
    {
        int tests = Tests;
        for (long words = Words; tests > Weight; tests--)
        {
            words -= words * Weight / tests;
            if (words < items)
                break;
        }

        return tests;
    }
}
