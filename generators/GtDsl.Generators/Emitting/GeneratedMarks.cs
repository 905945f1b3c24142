namespace GtDsl.Generators;

/// <summary>The attributes by which coverage tools and linters leave our code out. The user's own type never gets them.</summary>
internal static class GeneratedMarks
{
    private static readonly string Version = typeof(GeneratedMarks).Assembly.GetName().Version.ToString(3);

    public static void Write(CodeWriter code)
    {
        code.Text($"[global::System.CodeDom.Compiler.GeneratedCode(\"GtDsl\", \"{Version}\")]");
        code.Text("[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]");
    }
}
