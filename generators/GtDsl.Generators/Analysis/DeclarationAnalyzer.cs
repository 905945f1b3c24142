using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GtDsl.Generators;

/// <summary>Reports why a declaration generates nothing, and pools of unequal size.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Rules.BadParameter,
            Rules.NotExtensible,
            Rules.Conflict,
            Rules.UnequalPools,
            Rules.SizeLimit,
            Rules.MatrixFile
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A declaration in another tool's output fails to generate just the same, so it is told why.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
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

        foreach (Diagnostic error in DeclarationErrors.Of(reader, MatrixFiles.Of(context.Options), cancellationToken))
            context.ReportDiagnostic(error);
        if (
            reader.Declaration?.Parameters?.Blueprint is DoublyRegularBlueprint design
            && design.Items % design.ItemsPerTest != 0
        )
        {
            context.ReportDiagnostic(
                Rules.UnequalPools.At(reader.Locate(MemberNames.ItemsPerTest), DescribePools(design))
            );
        }
    }

    private static string DescribePools(DoublyRegularBlueprint design)
    {
        RoundShape round = design.Round;
        string larger =
            round.Larger == 0 ? "" : $"{Format.Count(round.Larger, "pool")} of {Format.Count(round.Largest)} and ";
        return $"ItemsPerTest = {Format.Count(design.ItemsPerTest)} does not divide {Format.Count(design.Items)} items: "
            + $"each round has {larger}{Format.Count(round.Pools - round.Larger, "pool")} of {Format.Count(round.Smallest)}";
    }
}
