namespace GtDsl;

/// <summary>A way of putting items into tests.</summary>
public enum DesignFamily
{
    // The numbers name random streams, so they are part of every seed's matrix.

    /// <summary>The paper's block design: each round is a random partition of the items into pools.</summary>
    DoublyRegular = 0,

    /// <summary>Each item joins each test independently.</summary>
    Bernoulli = 1,

    /// <summary>Each item draws its tests with replacement.</summary>
    NearConstant = 2,

    /// <summary>Each item draws its tests without replacement.</summary>
    ConstantColumn = 3,

    /// <summary>Exact tests per item and items per test, without rounds.</summary>
    UniformRegular = 4,

    /// <summary>Kautz and Singleton's design from a Reed–Solomon code. It has no randomness.</summary>
    ReedSolomon = 5,

    /// <summary>For small pools: each pool holds one item that is in no other, and the other items are in two pools each.</summary>
    NearRegular = 6,

    /// <summary>A family of your own: an <c>ICustomDesign</c>.</summary>
    Custom = 7,

    /// <summary>The rows and the columns of each plate. It has no randomness.</summary>
    Array = 8,
}

/// <summary>A row for each of our own families.</summary>
internal static class FamilyTable
{
    public static IReadOnlyList<Family> All { get; } =
    [
        DoublyRegularBlueprint.Row,
        BernoulliBlueprint.Row,
        NearConstantBlueprint.Row,
        ConstantColumnBlueprint.Row,
        UniformRegularBlueprint.Row,
        ReedSolomonBlueprint.Row,
        NearRegularBlueprint.Row,
        ArrayBlueprint.Row,
    ];
}
