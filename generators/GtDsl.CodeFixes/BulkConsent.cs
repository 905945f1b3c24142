using Microsoft.CodeAnalysis;

namespace GtDsl.CodeFixes;

/// <summary>
/// Whether the user has asked for matrices to be changed in bulk. Formatters and clean-up on save run every Fix All
/// that they find, and a changed matrix no longer fits the plates that were pooled by it.
/// </summary>
internal static class BulkConsent
{
    public const string Setting = "gtdsl_fix_all_changes_matrices";

    public static bool IsGiven(Project project, Diagnostic diagnostic) =>
        IsSet(project, diagnostic.Location.SourceTree) || IsNamedOnTheCommandLine(diagnostic.Id);

    private static bool IsSet(Project project, SyntaxTree? tree) =>
        tree is not null
        && project
            .AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(tree)
            .TryGetValue(Setting, out string? value)
        && bool.TryParse(value, out bool isSet)
        && isSet;

    /// <summary>As in <c>dotnet format analyzers --diagnostics GT1010</c>. A fix has no other way to learn of that option.</summary>
    private static bool IsNamedOnTheCommandLine(string rule)
    {
#pragma warning disable RS1035 // The ban keeps an analyzer's findings the same in every host, and this decides no finding.
        string[] arguments = Environment.GetCommandLineArgs();
#pragma warning restore RS1035
        bool isInList = false;
        foreach (string word in arguments.SelectMany(argument => argument.Split('=', ':')))
        {
            if (word.StartsWith("-", StringComparison.Ordinal))
                isInList = word == "--diagnostics";
            else if (isInList && word == rule)
                return true;
        }

        return false;
    }
}
