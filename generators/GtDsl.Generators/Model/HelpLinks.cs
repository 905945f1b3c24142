using System.Reflection;

namespace GtDsl.Generators;

/// <summary>
/// Links to the rules' sections of the manual. An editor drops a relative link, so there are links only where the build
/// was given the repository's web address, as <c>-p:RepositoryUrl</c>.
/// </summary>
internal static class HelpLinks
{
    private const string GitSuffix = ".git";

    private static readonly string? Repository = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")
        ?.Value;

    public static string? For(string rule) => Repository is null ? null : In(Repository, rule);

    private static string? In(string repository, string rule)
    {
        if (!Uri.TryCreate(repository, UriKind.Absolute, out Uri address) || address.Scheme is not ("https" or "http"))
            return null;

        // A clone's address may hold a user's name and password, which these parts leave out.
        string page = address
            .GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped)
            .TrimEnd('/');
        if (page.EndsWith(GitSuffix, StringComparison.Ordinal))
            page = page.Substring(0, page.Length - GitSuffix.Length);
        return $"{page}/blob/HEAD/docs/diagnostics.md#{rule.ToLowerInvariant()}";
    }
}
