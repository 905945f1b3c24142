namespace GtDsl.Testing;

/// <summary>Other people's real files, which are read in place from the folder that GTDSL_LAB_DATA names.</summary>
internal static class LabData
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("GTDSL_LAB_DATA");

    public static string SkipReason => string.IsNullOrEmpty(Folder) ? "GTDSL_LAB_DATA is not set" : null;

    public static string PathOf(string file) => Path.Combine(Folder, file);
}

internal sealed class LabFactAttribute : FactAttribute
{
    public LabFactAttribute() => Skip = LabData.SkipReason;
}

internal sealed class LabTheoryAttribute : TheoryAttribute
{
    public LabTheoryAttribute() => Skip = LabData.SkipReason;
}
