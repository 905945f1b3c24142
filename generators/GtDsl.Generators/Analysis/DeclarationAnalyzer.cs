using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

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
        if (DeclarationReader.Read((INamedTypeSymbol)context.Symbol, context.CancellationToken) is not { } reader)
            return;
        foreach (Diagnostic found in reader.Errors)
            context.ReportDiagnostic(WithRemedy(found, reader, context.CancellationToken));
        if (reader is not { Declaration: { } declaration, DesignSite: { } site })
            return;

        if (declaration.File is { } file && CheckFile(file, reader, context) is { } error)
            context.ReportDiagnostic(error);
        if (
            declaration.Parameters?.Blueprint is DoublyRegularBlueprint design
            && design.Items % design.ItemsPerTest != 0
        )
        {
            context.ReportDiagnostic(
                Rules.UnequalPools.At(site.Locate(MemberNames.ItemsPerTest), DescribePools(design))
            );
        }
    }

    /// <summary>Adds the planner's r and s to an error about those. It is done here, so that the generator never plans.</summary>
    private static Diagnostic WithRemedy(
        Diagnostic error,
        DeclarationReader reader,
        CancellationToken cancellationToken
    )
    {
        if (
            error.Id != Rules.BadParameter.Id
            || reader.DesignSite is not { } site
            || site.Name != $"{DesignFamily.DoublyRegular}Design"
            || error.Location.SourceTree != site.Syntax.SyntaxTree
            || !site.Syntax.Span.Contains(error.Location.SourceSpan)
            || site.Get<int>(MemberNames.Items) is not (int items and > 0 and <= Limits.MatrixSide)
        )
        {
            return error;
        }

        string message = error.GetMessage(CultureInfo.InvariantCulture);
        if (reader.Goal.Regime is not { } regime)
        {
            return reader.Named(AttributeNames.Regimes).Any()
                ? error
                : Rules.BadParameter.At(
                    error.Location,
                    $"{message}; with a regime, such as [SublinearRegime], a code fix writes the best values"
                );
        }

        int? rounds = site.Get<int>(MemberNames.TestsPerItem) is int r and > 0 and <= Limits.TestsPerItem ? r : null;
        int? size = site.Get<int>(MemberNames.ItemsPerTest) is int s and > 0 && s <= items ? s : null;
        Remedy remedy = Remedies.Planned(items, rounds, size, regime, reader.Goal.Decoders, cancellationToken);
        return Rules.BadParameter.At(error.Location, $"{message}; the planner gives {remedy}", remedy.Properties);
    }

    private static string DescribePools(DoublyRegularBlueprint design)
    {
        RoundShape round = design.Round;
        string larger =
            round.Larger == 0 ? "" : $"{Format.Count(round.Larger, "pool")} of {Format.Count(round.Largest)} and ";
        return $"ItemsPerTest = {Format.Count(design.ItemsPerTest)} does not divide {Format.Count(design.Items)} items: "
            + $"each round has {larger}{Format.Count(round.Pools - round.Larger, "pool")} of {Format.Count(round.Smallest)}";
    }

    private static Diagnostic? CheckFile(
        MatrixReference reference,
        DeclarationReader reader,
        SymbolAnalysisContext context
    )
    {
        AttributeSite site = reader.DesignSite!;
        (AdditionalText? file, string? missing) = MatrixFiles.Of(context.Options).Find(reference);
        if (file?.GetText(context.CancellationToken) is not { } text)
        {
            return Rules.MatrixFile.At(
                site.Locate(0),
                missing
                    ?? $"{Format.Quote(reference.Path)} can't be read as text; check that it exists, and save it as CSV"
            );
        }

        (ResolvedDesign? design, FileContentException? error) = ResolvedDesign.Read(
            text,
            reference.Layout,
            context.CancellationToken
        );
        if (error is null)
        {
            return reader.Declaration!.Check(design!.Shape.Items) is { } problem
                ? Rules.BadParameter.At(reader.Locate(problem.Parameter), problem.Message)
                : null;
        }

        Location location = site.Locate(0);
        if (error.Line > 0 && error.Line <= text.Lines.Count)
        {
            TextSpan line = text.Lines[error.Line - 1].Span;
            location = Location.Create(file.Path, line, text.Lines.GetLinePositionSpan(line));
        }

        return (ResolvedDesign.IsTooLong(text) ? Rules.SizeLimit : Rules.MatrixFile).At(
            location,
            $"{Format.Quote(reference.Path)}: {error.Message.TrimEnd('.')}"
        );
    }
}
