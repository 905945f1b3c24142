using Names = GtDsl.ParameterNames;

namespace GtDsl;

/// <summary>A family that is given its number of tests, and in which each item draws its own independently.</summary>
internal abstract record ColumnBlueprint(long Items, int TestsPerItem, long Tests) : Blueprint(Items, TestsPerItem)
{
    public sealed override long Tests { get; } = Tests;

    public sealed override long[] Values => [Items, TestsPerItem, Tests];

    public sealed override (string Parameter, long Step, long Most) Growth => (Names.Tests, 1, Limits.MatrixSide);

    public sealed override bool HasMatrixFreeTrials => true;

    public sealed override double BuildWork => TrialSetupWork + TrialWork(Items);

    public sealed override double TrialSetupWork => 10.0 * Tests;

    public abstract ColumnSampler CreateSampler();

    /// <summary>Each draw is checked against the item's earlier ones.</summary>
    public sealed override double TrialWork(double possible) =>
        150 + (possible * TestsPerItem * (25 + (TestsPerItem / 4.0)));

    public sealed override Incidence Build(long seed)
    {
        SeededRandom random = Stream(seed);
        ColumnSampler sampler = CreateSampler();
        IncidenceBuilder builder = new();
        List<int> tests = [];
        for (int item = 0; item < Items; item++)
        {
            sampler.Draw(tests, (int)Tests, ref random);
            foreach (int test in tests)
                builder.Add(test);
            builder.EndRow();
        }

        return builder.Build((int)Tests);
    }

    public sealed override Func<IFreshTrial> PrepareTrials()
    {
        ColumnSampler sampler = CreateSampler();
        return () => new ColumnTrial(this, sampler);
    }

    protected static Family RowFor(DesignFamily id, Func<long, int, long, Blueprint> create) =>
        new(id, [Names.Items, Names.TestsPerItem, Names.Tests], values => create(values[0], (int)values[1], values[2]));

    protected sealed override Problem? CheckFamily() =>
        Problem.Range(Names.TestsPerItem, TestsPerItem, 1, Tests, Names.Tests)
        ?? Problem.Range(Names.Tests, Tests, 1, Limits.Items);

    protected sealed override Problem? CheckTrialSize() =>
        Problem.Limit(Names.Tests, Names.Tests, Tests, Limits.MatrixSide);
}
