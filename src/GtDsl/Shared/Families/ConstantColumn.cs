using static GtDsl.Numerics;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>Each item draws <paramref name="testsPerItem"/> different tests.</summary>
    public static DesignParameters ConstantColumn(long items, int testsPerItem, long tests) =>
        new DesignParameters(new ConstantColumnBlueprint(items, testsPerItem, tests)).Checked();
}

/// <summary>Each item draws its tests without replacement.</summary>
internal sealed record ConstantColumnBlueprint(long Items, int TestsPerItem, long Tests)
    : ColumnBlueprint(Items, TestsPerItem, Tests)
{
    public static Family Row { get; } =
        RowFor(DesignFamily.ConstantColumn, (items, testsPerItem, tests) =>
            new ConstantColumnBlueprint(items, testsPerItem, tests)
        );

    public override Family Family => Row;

    public override bool HasFixedTestsPerItem => true;

    public override ColumnSampler CreateSampler() => new Sampler((int)Tests, TestsPerItem);

    public override ErrorModel Errors(long defectives) =>
        new ColumnErrors(this)
        {
            JoinChance = tests => Math.Min(1, TestsPerItem / tests),
            LogAvoidsTwo = LogDisjoint(Tests, TestsPerItem, 2),
            DrawIsAmong = (positives, drawn) => Math.Max(0, positives - drawn) / (Tests - drawn),
        }.Model(defectives);

    private sealed class Sampler(int allTests, int weight) : ColumnSampler
    {
        /// <summary>Floyd's algorithm, which never draws again.</summary>
        public override void Draw(List<int> tests, int among, ref SeededRandom random)
        {
            tests.Clear();
            for (int last = among - weight; last < among; last++)
            {
                int test = random.Below(last + 1);
                tests.Add(tests.Contains(test) ? last : test);
            }
        }

        public override double ChanceWithin(int among) => Math.Exp(LogDisjoint(allTests, weight, allTests - among));
    }
}
