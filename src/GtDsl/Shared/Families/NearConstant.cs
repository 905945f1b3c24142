using static GtDsl.Numerics;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>Each item draws <paramref name="testsPerItem"/> tests with replacement.</summary>
    public static DesignParameters NearConstant(long items, int testsPerItem, long tests) =>
        new DesignParameters(new NearConstantBlueprint(items, testsPerItem, tests)).Checked();
}

/// <summary>Each item draws its tests with replacement.</summary>
internal sealed record NearConstantBlueprint(long Items, int TestsPerItem, long Tests)
    : ColumnBlueprint(Items, TestsPerItem, Tests)
{
    public static Family Row { get; } =
        RowFor(DesignFamily.NearConstant, (items, testsPerItem, tests) =>
            new NearConstantBlueprint(items, testsPerItem, tests)
        );

    public override Family Family => Row;

    public override bool HasFixedTestsPerItem => false;

    public override ColumnSampler CreateSampler() => new Sampler((int)Tests, TestsPerItem);

    public override ErrorModel Errors(long defectives) =>
        new ColumnErrors(this)
        {
            JoinChance = tests => Any(Math.Min(1, 1 / tests), TestsPerItem),
            LogAvoidsTwo = TestsPerItem * Log1P(-Math.Min(1, 2.0 / Tests)),
            DrawIsAmong = (positives, _) => positives / Tests,
        }.Model(defectives);

    private sealed class Sampler(int allTests, int weight) : ColumnSampler
    {
        public override void Draw(List<int> tests, int among, ref SeededRandom random)
        {
            tests.Clear();
            for (int drawn = 0; drawn < weight; drawn++)
            {
                int test = random.Below(among);
                if (!tests.Contains(test))
                    tests.Add(test);
            }
        }

        public override double ChanceWithin(int among) => Math.Pow((double)among / allTests, weight);
    }
}
