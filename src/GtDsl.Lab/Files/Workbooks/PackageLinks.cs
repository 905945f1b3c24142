using System.Xml;

namespace GtDsl.Lab;

/// <summary>A link from one part of a package to another.</summary>
/// <param name="Id">What the linking part calls it.</param>
/// <param name="Type">An address whose last word says what the part is.</param>
/// <param name="Part">The part's name in the archive.</param>
internal sealed record PackageLink(string Id, string Type, string Part);

/// <summary>Finds a workbook's parts by their links, as the Open Packaging Conventions (ECMA-376, part 2) say. No part has a fixed name.</summary>
internal static class PackageLinks
{
    /// <summary>The links of a part, or with a blank name those of the package.</summary>
    public static List<PackageLink> Of(Archive archive, string part)
    {
        string folder = FolderOf(part);
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        List<PackageLink> links = [];
        foreach (XmlReader link in archive.Has(list) ? archive.Elements(list) : [])
        {
            if (link["Target"] is not { } target || link["TargetMode"] == "External")
                continue;

            string found = Resolve(folder, target);
            links.Add(
                new(link["Id"] ?? "", link["Type"] ?? "", archive.Has(found) ? found : Uri.UnescapeDataString(found))
            );
        }

        return links;
    }

    public static string? PartOfType(this List<PackageLink> links, string type) =>
        links.Find(link => link.Type.EndsWith(type, StringComparison.Ordinal))?.Part;

    /// <summary>With its closing slash; blank at the top.</summary>
    public static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    private static string Resolve(string folder, string target)
    {
        target = target.Replace('\\', '/');
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }
}
