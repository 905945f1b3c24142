using System.Collections.Concurrent;
using System.Xml.Linq;

namespace GtDsl.Repository.Tests;

/// <summary>Keeps folders and projects depending one way, as docs/architecture.md draws them.</summary>
[Trait("Suite", "Long")]
public class LayerTests
{
    // In each list, a layer may use only those on the lines above it.
    private static readonly string[][] SharedLayers =
    [
        ["Support"],
        ["Matrices"],
        ["Algorithms"],
        ["Goals"],
        ["Families"],
        ["Trials"],
        ["Shapes"],
        ["Theorems"],
        ["Prediction"],
        ["Planning"],
        ["Sweeps"],
    ];

    private static readonly string[][] LibraryLayers =
    [
        ["Shared"],
        ["Storage"],
        ["Decoding"],
        ["Experiments", "Adaptive", "Searching"],
        ["Attributes"],
    ];

    private static readonly string[][] GeneratorLayers =
    [
        ["Model"],
        ["Reading"],
        ["Analysis", "Emitting"],
    ];

    private static readonly string[][] ProjectLayers =
    [
        ["GtDsl.Generators"],
        ["GtDsl.CodeFixes"],
        ["GtDsl"],
        ["GtDsl.Plots", "GtDsl.Lab"],
        ["GtDsl.Cli", "GtDsl.Web"],
    ];

    /// <summary>Folders may share a name only if they are listed here, each with a job of its own.</summary>
    private static readonly Dictionary<string, string> JobsOfNamesakes = new()
    {
        ["src/GtDsl/Shared/Matrices/Files"] = "Turns text into a design",
        ["src/GtDsl.Lab/Files"] = "Turns a lab's bytes and workbooks into rows",
        ["src/GtDsl/Experiments/Output"] = "Writes an experiment's result",
        ["src/GtDsl.Cli/Output"] = "Prints to the terminal",
        ["src/GtDsl/Shared/Families/Parts"] = "What the families are built from",
        ["src/GtDsl/Shared/Theorems/Parts"] = "What the theorems are built from",
    };

    private static readonly string[] ProjectFiles =
    [
        .. Repository.Files("src", "*.csproj"),
        .. Repository.Files("generators", "*.csproj"),
    ];

    private static readonly ConcurrentDictionary<string, Use[]> UsesByProject = new();

    public static TheoryData<string> Projects => [.. ProjectFiles.Select(FolderOf)];

    [Fact]
    public void SharedCodeUsesOnlyEarlierLayers() =>
        None(Breaches(UsesIn("src/GtDsl"), "src/GtDsl/Shared", SharedLayers));

    [Fact]
    public void TheLibraryUsesOnlyEarlierLayers() => None(Breaches(UsesIn("src/GtDsl"), "src/GtDsl", LibraryLayers));

    [Fact]
    public void TheGeneratorUsesOnlyEarlierLayers() =>
        None(Breaches(UsesIn("generators/GtDsl.Generators"), "generators/GtDsl.Generators", GeneratorLayers));

    [Theory]
    [MemberData(nameof(Projects))]
    public void FoldersSideBySideFormNoCycle(string project) => None(Cycles(UsesIn(project)));

    [Fact]
    public void ProjectsReferenceOnlyEarlierOnes() =>
        None(
            from file in ProjectFiles
            let user = Path.GetFileNameWithoutExtension(file)
            from reference in XDocument.Load(Repository.PathOf(file)).Descendants("ProjectReference")
            let used = Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value)
            where Rank(used, ProjectLayers) >= Rank(user, ProjectLayers)
            select $"{user} references {used}"
        );

    [Fact]
    public void NoTwoFoldersShareANameAndAJob()
    {
        IEnumerable<string> folders = ProjectFiles
            .SelectMany(project => Repository.Files(FolderOf(project), "*.cs"))
            .Select(FolderOf)
            .Distinct();

        None(
            from namesakes in folders.GroupBy(Path.GetFileName)
            where namesakes.Count() > 1 && !namesakes.All(JobsOfNamesakes.ContainsKey)
            select $"{string.Join(" and ", namesakes)} share a name"
        );
        Assert.Distinct(JobsOfNamesakes.Values);
    }

    [Fact]
    public void AUseIsFoundEvenWhereItsTypeIsNotNamed()
    {
        Use[] uses = Use.Among(
            "Sample",
            [
                ("p/Low/A.cs", "static class A { public static int One() => 2.Half(); }"),
                ("p/High/B.cs", "static class B { public static int Half(this int x) => x / 2 * A.One(); }"),
            ]
        );

        Assert.Equal(
            "p/Low/A.cs",
            Assert
                .Single(
                    Breaches(
                        uses,
                        "p",
                        [
                            ["Low"],
                            ["High"],
                        ]
                    )
                )
                .User
        );
        Assert.Equal(
            2,
            Breaches(
                    uses,
                    "p",
                    [
                        ["Low", "High"],
                    ]
                )
                .Count()
        );
        Assert.Equal(2, Cycles(uses).Count());
        Assert.Empty(Cycles(uses[..1]));
    }

    private static Use[] UsesIn(string project) => UsesByProject.GetOrAdd(project, Use.InProject);

    private static IEnumerable<Use> Breaches(Use[] uses, string parent, string[][] layers) =>
        from use in uses
        let user = ChildOf(parent, use.User)
        let home = ChildOf(parent, use.Home)
        where user is not null && home is not null && user != home
        where Rank(home, layers) >= Rank(user, layers)
        select use;

    /// <summary>The uses that lie on a cycle. A folder and those inside it count as one, so they may use each other.</summary>
    private static IEnumerable<Use> Cycles(Use[] uses)
    {
        ILookup<(string User, string Home), Use> edges = uses.Where(use => Siblings(use) is not null)
            .ToLookup(use => Siblings(use).Value);

        bool Reaches(string start, string goal, HashSet<string> seen) =>
            start == goal
            || (seen.Add(start) && edges.Any(edge => edge.Key.User == start && Reaches(edge.Key.Home, goal, seen)));

        return edges.Where(edge => Reaches(edge.Key.Home, edge.Key.User, [])).SelectMany(edge => edge);
    }

    /// <summary>The two folders at which the paths of a use part, unless one file's folder holds the other's.</summary>
    private static (string User, string Home)? Siblings(Use use)
    {
        string[] user = FolderOf(use.User).Split('/');
        string[] home = FolderOf(use.Home).Split('/');
        int shared = user.AsSpan().CommonPrefixLength(home);
        if (shared == user.Length || shared == home.Length)
            return null;
        return (string.Join('/', user[..(shared + 1)]), string.Join('/', home[..(shared + 1)]));
    }

    /// <summary>The folder directly under the parent that holds this file, if there is one.</summary>
    private static string ChildOf(string parent, string file) =>
        file.StartsWith(parent + "/", StringComparison.Ordinal)
        && file[(parent.Length + 1)..].Split('/') is [var child, _, ..]
            ? child
            : null;

    private static int Rank(string name, string[][] layers)
    {
        int rank = Array.FindIndex(layers, layer => layer.Contains(name));
        Assert.True(rank >= 0, $"{name} has no place in the layers of {nameof(LayerTests)}.");
        return rank;
    }

    private static string FolderOf(string file) => file[..file.LastIndexOf('/')];

    private static void None<T>(IEnumerable<T> faults)
    {
        string report = string.Join('\n', faults);
        Assert.True(report.Length == 0, report);
    }
}
