using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>Finds the additional file that an attribute names.</summary>
internal sealed class MatrixFiles(IEnumerable<ProjectFile> files)
{
    private const int MostListed = 3;

    public static MatrixFiles Of(AnalyzerOptions options) =>
        new(options.AdditionalFiles.Select(file => ProjectFile.Of(file, options.AnalyzerConfigOptionsProvider)));

    public AdditionalText? For(Declaration declaration) => declaration.File is { } file ? Find(file).Match : null;

    public (AdditionalText? Match, string? Error) Find(MatrixReference reference)
    {
        // Case counts only where ignoring it finds nothing better, so a project reads the same on every file system.
        // A link comes after every real path, so that adding one never changes which file a declaration reads.
        AdditionalText[] matches = Matches(reference, RealPath, StringComparison.Ordinal)
            ?? Matches(reference, RealPath, StringComparison.OrdinalIgnoreCase)
            ?? Matches(reference, LinkedPath, StringComparison.Ordinal)
            ?? Matches(reference, LinkedPath, StringComparison.OrdinalIgnoreCase)
            ?? [];
        return matches switch
        {
            [] => (null, Missing(reference)),
            [var only] => (only, null),
            _ => (null, Ambiguous(reference, matches)),
        };
    }

    /// <summary>Tries the path from the source file and from the project, and failing those as the end of a path.</summary>
    private AdditionalText[]? Matches(
        MatrixReference reference,
        Func<ProjectFile, string> pathOf,
        StringComparison comparison
    )
    {
        string path = Normalise(reference.Path);
        string fromSource = Normalise($"{reference.SourcePath}/../{path}");
        string ending = "/" + string.Join("/", path.Split('/').SkipWhile(part => part == ".."));
        bool IsExact(ProjectFile file)
        {
            string own = pathOf(file);
            string[] candidates = [path, fromSource, Normalise($"{file.ProjectDirectory}/{path}")];
            return candidates.Any(candidate => candidate.Equals(own, comparison));
        }

        return Distinct(files.Where(IsExact))
            ?? Distinct(files.Where(file => ("/" + pathOf(file)).EndsWith(ending, comparison)));
    }

    /// <summary>A file may be listed twice. Null where there is none.</summary>
    private static AdditionalText[]? Distinct(IEnumerable<ProjectFile> found)
    {
        AdditionalText[] texts = [.. found.GroupBy(RealPath).Select(same => same.First().Text)];
        return texts.Length > 0 ? texts : null;
    }

    private static string RealPath(ProjectFile file) => Normalise(file.Text.Path);

    private static string LinkedPath(ProjectFile file) =>
        file.Link is null ? RealPath(file) : Normalise($"{file.ProjectDirectory}/{file.Link}");

    private static string Ambiguous(MatrixReference reference, AdditionalText[] matches)
    {
        string paths = string.Join(" or ", matches.Take(MostListed).Select(file => file.Path));
        return $"{Format.Quote(reference.Path)} is ambiguous: it could be {Format.Printable(paths)}; give more of its path";
    }

    private static string Missing(MatrixReference reference)
    {
        string name = Format.Quote(reference.Path);
        string item = $"<AdditionalFiles Include=\"{Format.Printable(reference.Path)}\" />";
        return reference.IsFileBasedApp
            ? $"{name} can't be listed for the compiler in an app that has no project; read it with PoolingDesign.Load, "
                + $"or run 'dotnet project convert' and add {item} to the project's ItemGroup"
            : $"{name} is not among the project's additional files; add {item} to the project";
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
