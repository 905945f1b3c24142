using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>Finds the additional file that an attribute names.</summary>
internal sealed class MatrixFiles(ImmutableArray<AdditionalText> files, string? projectDirectory)
{
    public static MatrixFiles Of(AnalyzerOptions options) =>
        new(options.AdditionalFiles, ProjectDirectory(options.AnalyzerConfigOptionsProvider));

    public static string? ProjectDirectory(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue("build_property.projectdir", out string? directory) ? directory : null;

    /// <summary>Tries the path from the source file and from the project, and failing those as the end of a path.</summary>
    public (AdditionalText? Match, string? Error) Find(MatrixReference reference)
    {
        string path = Normalise(reference.Path);
        string[] exact =
        [
            path,
            Normalise($"{reference.SourcePath}/../{path}"),
            Normalise($"{projectDirectory}/{path}"),
        ];
        string ending = "/" + string.Join("/", path.Split('/').SkipWhile(part => part == ".."));
        (AdditionalText File, string Path)[] all =
        [
            .. files.GroupBy(file => Normalise(file.Path)).Select(group => (group.First(), group.Key)),
        ];

        // Case counts only where ignoring it finds nothing better, so a project reads the same on every file system.
        foreach (StringComparison comparison in new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
        {
            (AdditionalText File, string Path)[] matches =
            [
                .. all.Where(file => exact.Any(candidate => file.Path.Equals(candidate, comparison))),
            ];
            if (matches.Length == 0)
                matches = [.. all.Where(file => ("/" + file.Path).EndsWith(ending, comparison))];
            if (matches.Length == 1)
                return (matches[0].File, null);
            if (matches.Length > 1)
            {
                return (
                    null,
                    $"{Format.Quote(reference.Path)} is ambiguous: it could be {Format.Printable(string.Join(" or ", matches.Take(3).Select(file => file.Path)))}; give more of its path"
                );
            }
        }

        return (
            null,
            $"{Format.Quote(reference.Path)} is not among the project's additional files; add <AdditionalFiles Include=\"{Format.Printable(reference.Path)}\" /> to the project"
        );
    }

    private static string Normalise(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\'))
        {
            if (part == ".." && parts.Count > 0 && parts[parts.Count - 1] is not (".." or ""))
                parts.RemoveAt(parts.Count - 1);
            else if (part != "." && (part.Length > 0 || parts.Count == 0))
                parts.Add(part);
        }

        return string.Join("/", parts);
    }
}
