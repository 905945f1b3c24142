using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>One of the project's additional files.</summary>
/// <param name="Text">The file.</param>
/// <param name="ProjectDirectory">Where relative paths start.</param>
/// <param name="Link">The path under which the project shows a file that is kept elsewhere.</param>
internal sealed record ProjectFile(AdditionalText Text, string? ProjectDirectory, string? Link)
{
    /// <summary>The package's GtDsl.props asks the build to pass the link on.</summary>
    public static ProjectFile Of(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        options.GlobalOptions.TryGetValue("build_property.projectdir", out string? directory);
        options.GetOptions(text).TryGetValue("build_metadata.additionalfiles.link", out string? link);
        return new(text, directory, string.IsNullOrEmpty(link) ? null : link);
    }
}
