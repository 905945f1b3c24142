using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// A lower bound on the candidates that a partial cover still needs, by Lagrangian relaxation. Give each uncovered test a price
/// of 0 or more, and call 1 less the prices of a candidate's tests its net cost. Then no cover is smaller than the sum of the
/// prices and of the negative net costs. Any prices give a true bound; subgradient steps look for the best.
/// </summary>
internal sealed class CoverBound(CoverProblem problem, PartialCover cover)
{
    /// <summary>Far more than the rounding error of a bound, so that rounding never cuts off a cover.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The share of the last step's direction that the next keeps, which stops the prices from zigzagging.</summary>
    private const double Momentum = 0.7;

    /// <summary>Steps are halved after this many that find no better bound.</summary>
    private const int Patience = 6;

    // By test.
    private double[] _prices = [];
    private double[] _bestPrices = [];
    private double[] _direction = [];

    // By candidate.
    private double[] _netCosts = [];

    private int[] _openTests = [];
    private int[] _openCandidates = [];
    private int _openTestCount;
    private int _openCandidateCount;

    // The uncovered tests of each open candidate in turn.
    private int[] _ends = [];
    private int[] _entries = [];
    private int _entryCount;

    /// <summary>The bound that <see cref="Raise"/> found.</summary>
    public double Value { get; private set; }

    /// <summary>The tests that are uncovered.</summary>
    public ReadOnlySpan<int> OpenTests => _openTests.AsSpan(0, _openTestCount);

    /// <summary>The free candidates that are in an uncovered test.</summary>
    public ReadOnlySpan<int> OpenCandidates => _openCandidates.AsSpan(0, _openCandidateCount);

    /// <summary>Whether a bound proves that more than so many candidates are needed.</summary>
    public static bool Exceeds(double bound, int room) => bound > room + Tolerance;

    /// <summary>An open candidate's net cost. Taking it adds a positive one to the bound, and excluding it removes a negative one.</summary>
    public double NetCost(int candidate) => _netCosts[candidate];

    /// <summary>Starts on the problem as it now is, with prices at which no net cost is negative.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Reset()
    {
        Buffers.Reserve(ref _prices, problem.Tests);
        Buffers.Reserve(ref _bestPrices, problem.Tests);
        Buffers.Reserve(ref _direction, problem.Tests);
        Buffers.Reserve(ref _openTests, problem.Tests);
        Buffers.Reserve(ref _netCosts, problem.Candidates);
        Buffers.Reserve(ref _openCandidates, problem.Candidates);
        Buffers.Reserve(ref _ends, problem.Candidates);
        Buffers.Reserve(ref _entries, problem.Entries);
        for (int test = 0; test < problem.Tests; test++)
        {
            int largestGain = 0;
            foreach (int candidate in problem.CandidatesIn(test))
                largestGain = Math.Max(largestGain, problem.TestsOf(candidate).Length);
            _prices[test] = 1.0 / largestGain;
        }
    }

    /// <summary>Lists what the partial cover leaves open, and returns the steps that this took.</summary>
    [MethodImpl(Jit.Optimize)]
    public long ListOpen()
    {
        _openTestCount = 0;
        for (int test = 0; test < problem.Tests; test++)
        {
            if (!cover.IsCovered(test))
                _openTests[_openTestCount++] = test;
        }

        long work = (long)problem.Tests + problem.Candidates;
        _openCandidateCount = 0;
        _entryCount = 0;
        for (int candidate = 0; candidate < problem.Candidates; candidate++)
        {
            if (!cover.IsFree(candidate))
                continue;
            int start = _entryCount;
            foreach (int test in problem.TestsOf(candidate))
            {
                _entries[_entryCount] = test;
                _entryCount += cover.IsCovered(test) ? 0 : 1;
            }

            work += problem.TestsOf(candidate).Length;
            if (_entryCount > start)
            {
                _ends[_openCandidateCount] = _entryCount;
                _openCandidates[_openCandidateCount++] = candidate;
            }
        }

        return work;
    }

    /// <summary>After <see cref="ListOpen"/>, improves the prices until the bound exceeds the room. Returns the steps that this took.</summary>
    /// <param name="room">The most candidates that may yet be taken.</param>
    /// <param name="mostPasses">The most times to change the prices.</param>
    /// <param name="mostWork">The steps after which to stop.</param>
    [MethodImpl(Jit.Optimize)]
    public long Raise(int room, int mostPasses, long mostWork)
    {
        long workPerPass = (long)_entryCount + _openCandidateCount + (2 * _openTestCount);
        long work = workPerPass;
        double stepFactor = 1;
        int sinceBetter = 0;
        Value = double.NegativeInfinity;
        foreach (int test in OpenTests)
            _direction[test] = 0;

        for (int pass = 0; pass < mostPasses; pass++)
        {
            double bound = Evaluate();
            work += workPerPass;
            if (bound > Value)
            {
                Value = bound;
                sinceBetter = 0;
                CopyOpen(_prices, _bestPrices);
            }
            else if (++sinceBetter == Patience)
            {
                stepFactor /= 2;
                sinceBetter = 0;
            }

            if (Exceeds(Value, room) || work >= mostWork)
                break;
            Step(stepFactor * (room + 1 - bound));
        }

        CopyOpen(_bestPrices, _prices);
        Evaluate();
        return work;
    }

    /// <summary>The bound at the present prices. It sets the net costs, and adds the subgradient to the direction.</summary>
    [MethodImpl(Jit.Optimize)]
    private double Evaluate()
    {
        double[] prices = _prices;
        double[] direction = _direction;
        double bound = 0;
        foreach (int test in OpenTests)
        {
            bound += prices[test];
            direction[test] = (Momentum * direction[test]) + 1;
        }

        int start = 0;
        for (int open = 0; open < _openCandidateCount; open++)
        {
            ReadOnlySpan<int> tests = _entries.AsSpan(start, _ends[open] - start);
            start = _ends[open];
            double netCost = 1;
            foreach (int test in tests)
                netCost -= prices[test];
            _netCosts[_openCandidates[open]] = netCost;
            if (netCost >= 0)
                continue;

            bound += netCost;
            foreach (int test in tests)
                direction[test]--;
        }

        return bound;
    }

    /// <summary>Moves the prices so far along the direction that the bound would rise by this much, if it were linear.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Step(double rise)
    {
        double squaredLength = 0;
        foreach (int test in OpenTests)
        {
            if (_prices[test] == 0 && _direction[test] < 0)
                _direction[test] = 0;
            squaredLength += _direction[test] * _direction[test];
        }

        // A price above 1 never helps. The caps keep the numbers small, and so their rounding.
        double size = rise / Math.Max(1, squaredLength);
        foreach (int test in OpenTests)
        {
            double price = _prices[test] + (size * _direction[test]);
            _prices[test] = price < 0 ? 0 : price;
            if (price > 1)
                _prices[test] = 1;
        }
    }

    private void CopyOpen(double[] from, double[] to)
    {
        foreach (int test in OpenTests)
            to[test] = from[test];
    }
}
