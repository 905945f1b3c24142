namespace GtDsl.Generators;

/// <summary>
/// The members that a declared type gets. A new one would break a program that has a member of that name,
/// so it must come with a new attribute or be left out where the name is taken.
/// </summary>
internal static class MemberNames
{
    public const string Items = "Items";
    public const string Tests = "Tests";
    public const string TestsPerItem = "TestsPerItem";
    public const string ItemsPerTest = "ItemsPerTest";
    public const string Design = "Design";
    public const string CertifiedDefectives = "CertifiedDefectives";

    public static readonly string[] Constants = [Items, Tests, TestsPerItem, ItemsPerTest, CertifiedDefectives];

    private static readonly string[] ExperimentMembers = ["Experiment", "Run"];

    /// <summary>The names that don't depend on the decoders.</summary>
    public static IEnumerable<string> Fixed => [.. Constants, Design, .. ExperimentMembers];

    public static IEnumerable<string> Of(Declaration declaration) =>
        [
            .. Constants,
            Design,
            .. declaration.Decoders.Select(algorithm => algorithm.ToString()),
            .. declaration.CustomDecoders.Select(decoder => decoder.Name),
            .. declaration.Experiment is null ? [] : ExperimentMembers,
        ];
}
