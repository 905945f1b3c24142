namespace GtDsl.Tests;

/// <summary>Designs of a family that a test takes as data.</summary>
internal static class AnyFamily
{
    /// <summary>The size goes to whichever parameter the family has besides its items and its tests per item.</summary>
    public static DesignParameters Unchecked(DesignFamily family, long items, int testsPerItem, long size) =>
        Family
            .Of(family)
            .Create(name =>
                name switch
                {
                    ParameterNames.Items => items,
                    ParameterNames.TestsPerItem => testsPerItem,
                    _ => size,
                }
            );

    public static DesignParameters Checked(DesignFamily family, long items, int testsPerItem, long size) =>
        Unchecked(family, items, testsPerItem, size).Checked();
}
