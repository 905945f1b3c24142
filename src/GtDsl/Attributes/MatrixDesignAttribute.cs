namespace GtDsl;

/// <summary>Declares a design from a file, which is read at compile time and built into the program.</summary>
/// <param name="path">One of the project's <c>AdditionalFiles</c>: its name, or its path from the source file or the project.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class MatrixDesignAttribute(string path) : Attribute
{
    /// <summary>The file.</summary>
    public string Path { get; } = path;

    /// <summary>How the file lists the design, where that can't be told from the file.</summary>
    public DesignLayout Layout { get; set; }
}
