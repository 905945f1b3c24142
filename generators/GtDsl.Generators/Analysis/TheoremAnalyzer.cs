using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>Reports where a valid declaration falls short of the theorems, of its target, or of telling its items apart.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TheoremAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.Theorems;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        CancellationToken cancellationToken = context.CancellationToken;
        if (
            DeclarationReader.Read((INamedTypeSymbol)context.Symbol, context.Compilation, cancellationToken)
            is not { } reader
        )
        {
            return;
        }

        foreach (Diagnostic finding in Findings(reader, MatrixFiles.Of(context.Options), cancellationToken))
            context.ReportDiagnostic(finding);
    }

    internal static IEnumerable<Diagnostic> Findings(
        DeclarationReader reader,
        MatrixFiles files,
        CancellationToken cancellationToken
    )
    {
        if (
            reader is not { Declaration: { } declaration, DesignSite: { } site }
            || reader.Resolve(files, cancellationToken) is not { } design
        )
        {
            yield break;
        }

        Assessment assessment = design.Assess(declaration, cancellationToken);
        foreach (Finding finding in FaultReporter.For(declaration, design, cancellationToken))
        {
            Location location = reader.Locate(finding.Argument);
            yield return Rules.For(finding.Fault).At(location, finding.Message, finding.Remedy?.Properties ?? []);
        }

        foreach (Diagnostic finding in NoiseFindings.Of(reader, assessment.Setting))
            yield return finding;

        // A random design is expected to have a few such items, and a target on its errors allows for them already.
        if (
            design is not { Certificate: { } certificate, Matrix: { } matrix }
            || (declaration.Parameters is not null && assessment.Setting.HasTarget)
        )
        {
            yield break;
        }

        string Name(int item) => declaration.File is null ? Format.Plain(item) : Format.Quote(matrix.ItemName(item));
        if (certificate.IdenticalItems is var (first, second))
        {
            yield return Rules.IdenticalItems.At(
                site.Locate(),
                $"Items {Name(first)} and {Name(second)} share all their pools, so no readout can tell them apart; move one to another pool, or add a round"
            );
        }

        if (certificate.UntestedItem is int untested)
        {
            yield return Rules.UntestedItem.At(
                site.Locate(),
                $"Item {Name(untested)} is in no pool, so no readout can clear it or find it; put it in a pool"
            );
        }
    }
}
