using System.Runtime.CompilerServices;
using static GtDsl.BeliefMath;

namespace GtDsl;

/// <summary>
/// Sum-product with error-free tests, on what DD leaves. A negative test clears its items and DD's items explain their tests,
/// so neither bears on the rest. Every candidate passes messages, since near the threshold their many small chances decide.
/// </summary>
/// <param name="prevalence">Every item's prior, below one half. It may be as small as 1e-15.</param>
internal sealed class SurvivorBeliefs(double prevalence) : IRemainderSolver
{
    /// <summary>With a prior this high an item would be likely with no test to explain.</summary>
    public const double PrevalenceLimit = 0.5;

    /// <summary>The steps for each entry of the survivors. Measured: a readout that can be decoded settles in about ten sweeps.</summary>
    public const int UsualWorkOfAnEntry = 10 * StepsPerEntry;

    // Stored results rest on these six.
    private const int MostSweeps = 300;
    private const double Tolerance = 0.001;

    /// <summary>A probability that grows by this factor in a sweep is on its way up from the prior, however small it is still.</summary>
    private const double Rise = 1.5;

    /// <summary>The weight that an old message keeps. Measured: this settles sooner than none, or than a half.</summary>
    private const double Damping = 0.25;

    /// <summary>An item with these odds explains its test as well as a certain one, and can still be divided out of it.</summary>
    private const double LargestMessage = 1e6;

    /// <summary>A smaller chance that another item explains a test would be lost in rounding.</summary>
    private const double LeastChance = 1e-13;

    /// <summary>Measured: updating one entry costs about this many nanoseconds.</summary>
    private const int StepsPerEntry = 3;

    private readonly double _priorOdds = OddsOf(prevalence);

    // The candidates that are in an unexplained test, and those tests, as in an Incidence.
    private int[] _items = [];
    private int[] _starts = [];
    private int[] _tests = [];
    private int _count;

    /// <summary>By entry: 1 + the item's odds, by its other tests. That is the inverse of its chance of being sound.</summary>
    private double[] _messages = [];

    /// <summary>By test: the chance that all its items are sound, by their messages.</summary>
    private double[] _allSound = [];

    /// <summary>By candidate.</summary>
    private double[] _probabilities = [];

    /// <summary>For each test of the item that is being updated: the chance that all its other items are sound.</summary>
    private double[] _othersSound = [];

    public long WorkLimit { get; set; } = long.MaxValue;

    public long Work { get; private set; }

    /// <summary>Whether the last call ended before the probabilities had settled.</summary>
    public bool WasStopped { get; private set; }

    /// <summary>Chooses the candidates whose probability is above one half. They need not explain every test.</summary>
    public int Choose(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen)
    {
        Load(testsOf, unexplained, candidates);
        StartEvenly(testsOf);

        Work = 0;
        WasStopped = true;
        for (int sweep = 0; sweep < MostSweeps && WasStopped && Work < WorkLimit; sweep++)
        {
            WasStopped = Sweep();
            Work += (long)StepsPerEntry * (_starts[_count] + _count);
        }

        int likely = 0;
        for (int at = 0; at < _count; at++)
        {
            if (_probabilities[at] > 0.5)
                chosen[likely++] = _items[at];
        }

        return likely;
    }

    [MethodImpl(Jit.Optimize)]
    private void Load(Incidence testsOf, ReadOnlySpan<byte> unexplained, ReadOnlySpan<int> candidates)
    {
        int[] items = Buffers.Reserve(ref _items, candidates.Length);
        int[] starts = Buffers.Reserve(ref _starts, candidates.Length + 1);
        int[] tests = Buffers.Reserve(ref _tests, testsOf.Entries.Length);
        int count = 0;
        int entries = 0;
        foreach (int item in candidates)
        {
            foreach (int test in testsOf[item])
            {
                tests[entries] = test;
                entries += unexplained[test] & 1;
            }

            if (entries == starts[count])
                continue;
            items[count++] = item;
            starts[count] = entries;
        }

        _count = count;
    }

    /// <summary>
    /// Starts with about as many defectives as the tests need, shared evenly. From the prior, the first items to be updated would
    /// each seem to be the only explanation of their tests.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    private void StartEvenly(Incidence testsOf)
    {
        ReadOnlySpan<int> tests = _tests.AsSpan(0, _starts[_count]);
        double[] allSound = Buffers.Reserve(ref _allSound, testsOf.Columns);
        foreach (int test in tests)
            allSound[test] = 0;

        int unexplained = 0;
        foreach (int test in tests)
        {
            unexplained += 1 - (int)allSound[test];
            allSound[test] = 1;
        }

        double message = 1 + ((double)unexplained / Math.Max(1, tests.Length));
        double sound = 1 / message;
        foreach (int test in tests)
            allSound[test] *= sound;
        Buffers.Reserve(ref _messages, tests.Length).AsSpan(0, tests.Length).Fill(message);
        Buffers.Reserve(ref _probabilities, _count).AsSpan(0, _count).Clear();
        Buffers.Reserve(ref _othersSound, testsOf.RowWeights().Most);
    }

    /// <summary>Updates each candidate in turn, and returns whether any probability moved.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    private bool Sweep()
    {
        double[] allSound = _allSound;
        double priorOdds = _priorOdds;
        bool hasMoved = false;
        for (int item = 0; item < _count; item++)
        {
            ReadOnlySpan<int> tests = _tests.AsSpan(_starts[item], _starts[item + 1] - _starts[item]);
            Span<double> messages = _messages.AsSpan(_starts[item], tests.Length);
            Span<double> othersSound = _othersSound.AsSpan(0, tests.Length);

            double allExplained = 1;
            for (int at = 0; at < tests.Length; at++)
            {
                double others = allSound[tests[at]] * messages[at];
                othersSound[at] = others;
                allExplained *= Explained(others);
            }

            // The odds may be infinite, which gives the largest messages and a probability of 1.
            double odds = priorOdds / allExplained;
            for (int at = 0; at < tests.Length; at++)
            {
                double others = othersSound[at];
                double before = messages[at];
                double after = 1 + Lesser(odds * Explained(others), LargestMessage);

                // Damping averages the chances of being sound, which are the inverses. One division gives that and its inverse.
                double product = before * after;
                double mean = (Damping * after) + ((1 - Damping) * before);
                double inverse = 1 / (product * mean);
                messages[at] = product * product * inverse;
                allSound[tests[at]] = others * mean * mean * inverse;
            }

            double probability = priorOdds / (priorOdds + allExplained);
            hasMoved |= Math.Abs(probability - _probabilities[item]) > Tolerance;
            hasMoved |= probability > Rise * _probabilities[item];
            _probabilities[item] = probability;
        }

        return hasMoved;
    }

    /// <summary>The chance that another item makes a test positive. Rounding may take a chance a little past 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Explained(double othersSound) => Math.Abs(1 - othersSound) + LeastChance;
}
