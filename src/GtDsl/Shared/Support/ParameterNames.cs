namespace GtDsl;

/// <summary>The designs' parameters, as their attributes name them.</summary>
internal static class ParameterNames
{
    public const string Items = "Items";
    public const string Tests = "Tests";
    public const string TestsPerItem = "TestsPerItem";
    public const string ItemsPerTest = "ItemsPerTest";
    public const string FieldSize = "FieldSize";
    public const string Rows = "Rows";
    public const string Columns = "Columns";
    public const string Seed = "Seed";
}
