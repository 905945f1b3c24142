using static GtDsl.Numerics;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>Each item joins each test with probability <paramref name="testsPerItem"/> / <paramref name="tests"/>.</summary>
    public static DesignParameters Bernoulli(long items, int testsPerItem, long tests) =>
        new DesignParameters(new BernoulliBlueprint(items, testsPerItem, tests)).Checked();
}

/// <summary>Each item joins each test independently.</summary>
internal sealed record BernoulliBlueprint(long Items, int TestsPerItem, long Tests)
    : ColumnBlueprint(Items, TestsPerItem, Tests)
{
    public static Family Row { get; } =
        RowFor(DesignFamily.Bernoulli, (items, testsPerItem, tests) =>
            new BernoulliBlueprint(items, testsPerItem, tests)
        );

    public override Family Family => Row;

    public override bool HasFixedTestsPerItem => false;

    public override bool HasExactIntruders => true;

    public override double UntestedChance => None(JoinChance, Tests);

    private double JoinChance => (double)TestsPerItem / Tests;

    public override ColumnSampler CreateSampler() => new Sampler((int)Tests, TestsPerItem);

    /// <summary>Tests are independent, so the model needs no count of the positive ones to say who is missed.</summary>
    public override ErrorModel Errors(long defectives)
    {
        double joins = JoinChance;
        double clears = joins * None(joins, defectives);
        double logVariance = Tests * Log1P(clears * (joins - clears) / Math.Pow(1 - clears, 2));
        return new(
            defectives,
            Intruders: (Items - defectives) * None(clears, Tests),
            Masked: defectives * Any(joins, defectives - 1),
            IntruderSpread: Math.Min(ErrorModel.WidestSpread, Math.Sqrt(logVariance)),
            MissGiven: intruders => new(None(joins * None(joins, defectives - 1 + intruders), Tests), Shift: 0)
        );
    }

    /// <summary>Draws the gaps between an item's tests, in whole numbers so that every machine agrees.</summary>
    private sealed class Sampler : ColumnSampler
    {
        private readonly int _weight;

        /// <summary>Element g is 2^64 times the chance of skipping more than g tests.</summary>
        private readonly ulong[] _skipThresholds;

        public Sampler(int tests, int weight)
        {
            _weight = weight;
            _skipThresholds = new ulong[tests];
            ulong all = (ulong)tests;
            ulong missed = (ulong)(tests - weight);
            ulong threshold = ulong.MaxValue;
            for (int gap = 0; gap < tests; gap++)
            {
                threshold = (threshold / all * missed) + (threshold % all * missed / all);
                _skipThresholds[gap] = threshold;
            }
        }

        private int Tests => _skipThresholds.Length;

        public override void Draw(List<int> tests, int among, ref SeededRandom random)
        {
            tests.Clear();
            for (int test = Skip(random.Next()); test < among; test += 1 + Skip(random.Next()))
                tests.Add(test);
        }

        public override double ChanceWithin(int among) => None((double)_weight / Tests, Tests - among);

        /// <summary>The number of thresholds above the draw.</summary>
        private int Skip(ulong draw)
        {
            int low = 0;
            int high = Tests;
            while (low < high)
            {
                int middle = (low + high) / 2;
                if (draw < _skipThresholds[middle])
                    low = middle + 1;
                else
                    high = middle;
            }

            return low;
        }
    }
}
