using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators.Tests;

public partial class DocsTests
{
    private static readonly string Root = Path.Combine(AppContext.BaseDirectory, "manual");

    private static string[] Pages =>
        [
            .. Directory
                .GetFiles(Root, "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Root, path)),
        ];

    [Fact]
    public void EverySampleCompilesWithoutAWarning()
    {
        MetadataReference[] more =
        [
            MetadataReference.CreateFromFile(typeof(Plots.Chart).Assembly.Location),
            MetadataReference.CreateFromFile(typeof(Lab.LabFile).Assembly.Location),
            MetadataReference.CreateFromFile(typeof(Console).Assembly.Location),
        ];
        string[] samples =
        [
            .. Pages
                .Where(page => !page.EndsWith("diagnostics.md", StringComparison.Ordinal))
                .SelectMany(page => Samples(Read(page))),
        ];

        Assert.True(samples.Length >= 5);
        Assert.All(samples, sample =>
        {
            Build build = new([sample.Replace("using GtDsl;", "using System;")], configure: input =>
                input.AddReferences(more).WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication))
            );
            Assert.Empty(build.Ids);
            build.Emit();
        });
    }

    [Fact]
    public void EachRuleHasADescriptionAndAnExampleThatRaisesIt() =>
        Assert.All(Compiler.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics), rule =>
        {
            Assert.EndsWith(".", rule.Description.ToString(CultureInfo.InvariantCulture));
            Assert.True(rule.HelpLinkUri is "" || Uri.IsWellFormedUriString(rule.HelpLinkUri, UriKind.Absolute));
            string section = Read("docs/diagnostics.md")
                .Split("\n## ")
                .Single(part => part.StartsWith(rule.Id + "\n", StringComparison.Ordinal));
            Assert.Contains(
                rule.Id,
                Build.Of(Samples(section).Single()).Diagnostics.Select(diagnostic => diagnostic.Id)
            );
        });

    [Fact]
    public void TheReadmeQuotesARealMessage()
    {
        string readme = Read("README.md");
        Assert.Contains(
            "GT1010: "
                + Build.Of(Samples(readme).Single().Replace("TestsPerItem = 13", "TestsPerItem = 7")).Message("GT1010"),
            readme
        );
    }

    [Fact]
    public void EveryLinkLeadsSomewhere() => Assert.All(Pages, page => Assert.All(Link().Matches(Read(page)), link =>
            {
                string target =
                    link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
                IEnumerable<string> anchors = Read(target)
                    .Split('\n')
                    .Where(line => line.StartsWith('#'))
                    .Select(line =>
                        "#"
                        + string.Concat(
                            line.TrimStart('#', ' ')
                                .ToLowerInvariant()
                                .Replace(' ', '-')
                                .Where(c => char.IsLetterOrDigit(c) || c == '-')
                        )
                    );
                Assert.Contains(link.Groups[2].Value, anchors.Append(""));
            }));

    private static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    private static IEnumerable<string> Samples(string text) =>
        Sample().Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Sample();

    [GeneratedRegex(@"\]\(([\w./-]*)(#[\w-]+)?\)")]
    private static partial Regex Link();
}
