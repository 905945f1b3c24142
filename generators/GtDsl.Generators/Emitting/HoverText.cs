namespace GtDsl.Generators;

/// <summary>What the editor shows for a declared type.</summary>
internal static class HoverText
{
    public static IEnumerable<string> For(Declaration declaration, ResolvedDesign design, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        string origin = declaration.File is { } file ? $", read from {Format.Quote(file.Path)}{(design.Reading?.Layout is { } layout ? $" as {layout}" : "")}" : "";
        yield return $"{Format.Count(design.Shape.Items, "item")} in T = {Format.Count(design.Shape.Tests, "test")}{origin}.";
    }
}
