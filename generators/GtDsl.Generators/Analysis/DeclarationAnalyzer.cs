using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>Reports why a declaration generates nothing, and pools of unequal size.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.BadParameter, Rules.NotExtensible, Rules.Conflict, Rules.UnequalPools, Rules.SizeLimit, Rules.MatrixFile);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A declaration in another tool's output fails to generate just the same, so it is told why.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (DeclarationReader.Read((INamedTypeSymbol)context.Symbol, context.CancellationToken) is not { } reader)
            return;
        reader.Errors.ForEach(context.ReportDiagnostic);
        if (reader is not { Declaration: { } declaration, DesignSite: { } site })
            return;

        if (declaration.File is { } file && CheckFile(file, site, context) is { } error)
            context.ReportDiagnostic(error);
        if (declaration.Parameters is { Family: DesignFamily.DoublyRegular } design && design.Items % design.Size != 0)
            context.ReportDiagnostic(Rules.UnequalPools.At(site.Locate(MemberNames.ItemsPerTest), DescribePools(design)));
    }

    private static string DescribePools(DesignParameters design)
    {
        RoundShape round = design.Round;
        string larger = round.Larger == 0 ? "" : $"{Format.Count(round.Larger, "pool")} of {Format.Count(round.Largest)} and ";
        return $"ItemsPerTest = {Format.Count(design.Size)} does not divide {Format.Count(design.Items)} items: "
            + $"each round has {larger}{Format.Count(round.Pools - round.Larger, "pool")} of {Format.Count(round.Smallest)}";
    }

    private static Diagnostic? CheckFile(MatrixReference reference, AttributeSite site, SymbolAnalysisContext context)
    {
        (AdditionalText? file, string? missing) = MatrixFiles.Of(context.Options).Find(reference);
        if (file?.GetText(context.CancellationToken) is not { } text)
            return Rules.MatrixFile.At(site.Locate(0), missing ?? $"{Format.Quote(reference.Path)} can't be read as text; check that it exists, and save it as CSV");
        if (ResolvedDesign.Read(text, reference.Layout, context.CancellationToken).Error is not { } error)
            return null;

        Location location = site.Locate(0);
        if (error.Line > 0 && error.Line <= text.Lines.Count)
        {
            TextSpan line = text.Lines[error.Line - 1].Span;
            location = Location.Create(file.Path, line, text.Lines.GetLinePositionSpan(line));
        }

        return (ResolvedDesign.IsTooLong(text) ? Rules.SizeLimit : Rules.MatrixFile).At(location, $"{Format.Quote(reference.Path)}: {error.Message.TrimEnd('.')}");
    }
}
