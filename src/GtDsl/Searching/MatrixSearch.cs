namespace GtDsl;

/// <summary>
/// Looks for the matrix with the fewest tests that trials show to meet the targets. It narrows the tests down roughly with
/// annealed matrices, lets the codes compete at that size, settles the last few tests carefully, and verifies the winner on
/// trials that had no part in the choice. Every loop has a fixed bound, and so has each candidate's work.
/// </summary>
internal sealed class MatrixSearch(CandidateMaker maker, int mostTests)
{
    /// <summary>Sizes closer than one part in this many are not told apart: the trials could not do it.</summary>
    private const int Resolution = 200;

    /// <summary>The best weight is usually near this multiple of T/k. As n grows it tends to ln 2.</summary>
    private const double UsualWeight = 0.6;

    /// <summary>The weights tried beyond the first three, at one size.</summary>
    private const int MostFurtherWeights = 3;

    /// <summary>A matrix that is this many times over its limit says little about the best weight.</summary>
    private const double HopelessScore = 10;

    private const int MostCodes = 12;
    private const int AnnealedCodes = 2;
    private const int AnnealedFinalists = 2;
    private const int MostCarefulSizes = 6;

    /// <summary>Each attempt is one more chance for a bad matrix to pass, so there are few.</summary>
    private const int MostVerifications = 3;

    // The share of a typical search that is done when each of its stages ends.
    private const double RoughShare = 0.25;
    private const double CodesShare = 0.3;
    private const double CarefulShare = 0.9;

    private double _weightPerTest = UsualWeight / maker.Request.Regime.Prior.Demanding(maker.Request.Items);

    /// <summary>Null where no matrix with at most the given tests was shown to meet the targets.</summary>
    public Candidate? Run()
    {
        (int tests, Candidate[] annealed) = NarrowRoughly();
        Recipe[] finalists = Finalists(tests, annealed);
        Report(CodesShare, tests);

        List<Candidate> chosen = Settle(finalists, tests);
        foreach (
            (Candidate candidate, int attempt) in chosen
                .OrderBy(good => good.Tests)
                .Zip(Enumerable.Range(0, MostVerifications))
        )
        {
            Report(CarefulShare, candidate.Tests);
            if (
                maker.Measure(candidate.Recipe, candidate.Matrix, CandidateEffort.Verification(attempt)) is
                { IsSurelyGood: true } verified
            )
            {
                return verified;
            }
        }

        return null;
    }

    private static int StepAt(int tests) => Math.Max(1, tests / Resolution);

    /// <summary>Bisects to the fewest tests that seem enough, or else the most allowed. Returns them, with the candidates of that size.</summary>
    private (int Tests, Candidate[] Candidates) NarrowRoughly()
    {
        int tooFew = mostTests / 4;
        int enough = mostTests;
        Candidate[] best = TryWeights(enough);
        if (best is not [{ IsLikelyGood: true }, ..])
            return (enough, best);

        double steps = Math.Log2(Math.Min(mostTests, Resolution)) + 1;
        for (int step = 1; enough - tooFew > StepAt(enough); step++)
        {
            Report(RoughShare * Math.Min(1, step / steps), enough);
            int middle = (tooFew + enough) / 2;
            Candidate[] candidates = TryWeights(middle);
            if (candidates is [{ IsLikelyGood: true }, ..])
            {
                enough = middle;
                best = candidates;
            }
            else
            {
                tooFew = middle;
            }
        }

        return (enough, best);
    }

    /// <summary>Tries three weights, and goes on past them while the best is the lightest or the heaviest so far.</summary>
    private Candidate[] TryWeights(int tests)
    {
        CodeBook book = maker.Book;
        int most = (int)Math.Min(Math.Min(book.MostWeight, tests - 1), (long)tests * book.LargestPool / book.Items);
        int heaviest = Math.Min(most, (int)Math.Round(_weightPerTest * tests) + 1);
        int lightest = Math.Max(1, heaviest - 2);
        List<Recipe> first =
        [
            .. Enumerable.Range(lightest, Math.Max(0, heaviest - lightest + 1)).Select(weight => new Recipe(weight)),
        ];
        bool hasRoomForSome = book.LeastTests(heaviest) < tests && book.LeastTests(heaviest + 1) > tests;
        if (hasRoomForSome && heaviest > 0 && heaviest < book.MostWeight)
            first.Add(new(heaviest) { FillsPools = true });

        Candidate[] tried = maker.Try(first, tests, CandidateEffort.Rough);
        for (
            int further = 0;
            further < MostFurtherWeights && tried is [{ Score: > 0 and < HopelessScore } best, ..];
            further++
        )
        {
            int next;
            if (best.Recipe.Weight == lightest && lightest > 1)
                next = --lightest;
            else if (best.Recipe.Weight == heaviest && heaviest < most)
                next = ++heaviest;
            else
                break;

            tried =
            [
                .. tried
                    .Concat(maker.Try([new(next)], tests, CandidateEffort.Rough))
                    .OrderBy(candidate => candidate.Score),
            ];
        }

        // A weight that the limits held down is no guide at another size.
        if (tried is [{ Score: > 0 and < HopelessScore } winner, ..] && winner.Recipe.Weight < most)
            _weightPerTest = (double)winner.Recipe.Weight / tests;
        return tried;
    }

    /// <summary>The best annealed recipes, from a random start or from a code, and the best code as it is, which costs little to keep.</summary>
    private Recipe[] Finalists(int tests, Candidate[] annealed)
    {
        int weight = annealed.FirstOrDefault()?.Recipe.Weight ?? 1;
        Recipe[] codes =
        [
            .. maker
                .Book.Near(tests, weight)
                .OrderBy(code => code.Overlap / (double)code.Weight)
                .Take(maker.Request.AllowsReedSolomon ? MostCodes : 0)
                .Select(code => new Recipe(code.Weight, code, IsAnnealed: false)),
        ];
        Candidate[] plain = maker.Try(codes, tests, CandidateEffort.Rough);
        Recipe[] starts = [.. plain.Take(AnnealedCodes).Select(code => code.Recipe with { IsAnnealed = true })];
        IEnumerable<Candidate> leaders = annealed
            .Concat(maker.Try(starts, tests, CandidateEffort.Rough))
            .OrderBy(candidate => candidate.Score)
            .Take(AnnealedFinalists);
        return [.. plain.Take(1).Concat(leaders).Select(candidate => candidate.Recipe)];
    }

    /// <summary>Strides away from the rough size until the answer changes, then bisects. Returns the best candidate of each size that passed.</summary>
    private List<Candidate> Settle(Recipe[] finalists, int tests)
    {
        List<Candidate> chosen = [];
        int? tooFew = null;
        int? enough = null;
        int stride = StepAt(tests);
        for (int size = 0; size < MostCarefulSizes; size++)
        {
            Report(CodesShare + ((CarefulShare - CodesShare) * size / MostCarefulSizes), enough ?? tests);
            if (
                maker
                    .Try(finalists, tests, CandidateEffort.Careful)
                    .FirstOrDefault(candidate => candidate.IsSurelyGood) is
                { } good
            )
            {
                chosen.Add(good);
                enough = good.Tests;
            }
            else
            {
                tooFew = tests;
            }

            if (tooFew == mostTests || enough - tooFew <= StepAt(tests))
                break;

            if (enough is null)
                tests = Math.Min(tests + stride, mostTests);
            else if (tooFew is null)
                tests = Math.Max(enough.Value - stride, 1);
            else
                tests = (enough.Value + tooFew.Value) / 2;
            stride *= 2;
        }

        return chosen;
    }

    private void Report(double fraction, int tests) => maker.Options.Progress?.Report(new(fraction, tests));
}
