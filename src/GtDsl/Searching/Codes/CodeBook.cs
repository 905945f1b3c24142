namespace GtDsl;

/// <summary>The codes that can hold so many items within a plan's limits.</summary>
/// <param name="Items">n.</param>
/// <param name="MostWeight">The most tests that an item may be in.</param>
/// <param name="LargestPool">The most items that a test may hold.</param>
internal sealed record CodeBook(int Items, int MostWeight, int LargestPool)
{
    /// <summary>A Reed–Solomon code with more words than this for each item is cut off. Shortening it further gains little.</summary>
    private const int MostWordsPerItem = 8;

    /// <summary>With more digits, two items share so many tests that other codes are better.</summary>
    private const int MostDigits = 5;

    /// <summary>The smallest fields that hold the items are tried. A larger one has more to shorten, but more to start with.</summary>
    private const int FieldsTried = 2;

    /// <summary>The estimate of a code's shortened length is close, so only the most promising are built.</summary>
    private const int CodesBuilt = 6;

    /// <summary>Sets of this many tests already number over a hundred thousand.</summary>
    private const int MostSubsetWeight = 10;

    /// <summary>The matrix with the fewest tests whose certificate covers so many defectives, and the code that it is from.</summary>
    public (Code Code, Incidence Matrix)? Certain(int defectives, CancellationToken cancellationToken)
    {
        IEnumerable<Code> codes = defectives == 1 ? Subsets() : OrbitCodes.All;
        IEnumerable<Code> reedSolomon = Enumerable
            .Range(2, MostDigits - 1)
            .SelectMany(digits => ReedSolomon(digits, rounds: (defectives * (digits - 1)) + 1));
        IEnumerable<Code> promising = codes
            .Concat(reedSolomon)
            .Where(code => Suits(code) && code.CertifiedDefectives >= defectives)
            .OrderBy(code => Math.Max(code.ShortenedTests(Items), LeastTests(code.Weight)))
            .ThenBy(code => code.Weight)
            .Take(CodesBuilt);

        (Code Code, Incidence Matrix)? best = null;
        foreach (Code code in promising)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Fit(code, tests: 0) is { } matrix && matrix.Columns < (best?.Matrix.Columns ?? Items))
                best = (code, matrix);
        }

        return best;
    }

    /// <summary>Codes of about this weight that can be shortened to so many tests, and that are not much shorter already.</summary>
    public IEnumerable<Code> Near(int tests, int weight)
    {
        const int WeightReach = 2;
        const double LeastShare = 0.75;

        IEnumerable<Code> reedSolomon =
            from digits in Enumerable.Range(2, MostDigits - 1)
            from rounds in Enumerable.Range(weight - WeightReach, (2 * WeightReach) + 1)
            where rounds >= digits
            from code in ReedSolomon(digits, rounds, leastField: tests / rounds)
            select code;
        return OrbitCodes
            .All.Concat(reedSolomon)
            .Distinct()
            .Where(code => Suits(code) && code.Tests >= LeastShare * tests)
            .Where(code => code.ShortenedTests(Items) <= tests && LeastTests(code.Weight) <= tests);
    }

    /// <summary>The code's words for the items, in this many tests or as near to it as they can be. Null if a pool is too large.</summary>
    public Incidence? Fit(Code code, int tests)
    {
        Incidence words = code.Build();
        int length = Math.Max(tests, LeastTests(code.Weight));
        for (int step = 1; ; step *= 2)
        {
            Incidence matrix = Shortening.Apply(words, Items, length);
            if (matrix.ColumnWeights().Max() <= LargestPool)
                return matrix;
            if (length >= code.Tests)
                return null;

            // The pools came out uneven, so the limit takes more of them.
            length = Math.Max(length, matrix.Columns) + step;
        }
    }

    /// <summary>The tests that the limit on a pool takes, when each item is in so many.</summary>
    public int LeastTests(int weight) => Divide.Up(Items * weight, LargestPool);

    private bool Suits(Code code) =>
        code.Words >= Items && code.Weight <= MostWeight && LeastTests(code.Weight) <= code.Tests;

    /// <summary>The last rotations can leave a pool too large, so each weight comes with one spare test too.</summary>
    private IEnumerable<Code> Subsets() =>
        from weight in Enumerable.Range(2, MostSubsetWeight - 1)
        from spare in Enumerable.Range(0, 2)
        select SubsetCode.Shortest(Items, weight, LeastTests(weight) + spare);

    private IEnumerable<Code> ReedSolomon(int digits, int rounds, int leastField = 2)
    {
        if (rounds > MostWeight || rounds >= Items)
            return [];

        int least = Math.Max(Math.Max(2, leastField), Math.Max(rounds - 1, Divide.Up(Items, LargestPool)));
        return Enumerable
            .Range(least, Math.Max(0, Limits.FieldSize - least + 1))
            .Where(size => Math.Pow(size, digits) >= Items && FiniteField.Exists(size))
            .Take(FieldsTried)
            .Select(size => new ReedSolomonBlueprint(
                (long)Math.Min(Math.Pow(size, digits), MostWordsPerItem * Items),
                rounds,
                size
            ))
            .Where(design => design.Tests < 2 * Items)
            .Select(design => new ReedSolomonCode(design));
    }
}
