namespace GtDsl;

/// <summary>The parameters of a family of your own: the run-time form of its attribute. They serve wherever a family's do, apart from formulas.</summary>
public static class CustomDesign
{
    /// <summary>A family that is named after its type.</summary>
    public static DesignParameters Of<T>(int items, int tests, int testsPerItem)
        where T : ICustomDesign, new() =>
        Named(typeof(T).Name.Split('`')[0], () => new T(), items, tests, testsPerItem);

    /// <summary>A family with a name of your choice, as for several settings of one type. Results tell families apart by their names alone.</summary>
    public static DesignParameters Named(
        string name,
        Func<ICustomDesign> create,
        int items,
        int tests,
        int testsPerItem
    )
    {
        ArgumentNullException.ThrowIfNull(create);
        Incidence Build(CustomBlueprint size, long seed)
        {
            PoolingDesign? design = create().Create((int)size.Items, (int)size.Tests, size.TestsPerItem, seed);
            if (design?.Items == size.Items && design.Tests == size.Tests)
                return design.ByItem;
            throw new InvalidOperationException(
                $"The design {Format.Quote(name)} was asked for {Format.Count(size.Items, "item")} in {Format.Count(size.Tests, "test")}, "
                    + $"but with seed {Format.Plain(seed)} it gave {design?.ToString() ?? "null"}."
            );
        }

        return new DesignParameters(
            new CustomBlueprint(items, testsPerItem, tests, name) { Builder = Build }
        ).Checked();
    }
}
