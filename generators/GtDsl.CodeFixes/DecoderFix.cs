using System.Collections.Immutable;
using System.Composition;
using GtDsl.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.CodeFixes;

/// <summary>Declares belief propagation for a decoder that believes every test. It removes none that code or an experiment uses.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DecoderFix : CodeFixProvider
{
    private const string Better = nameof(Algorithm.BeliefPropagation);

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("GT1016");

    /// <summary>None: it changes what a decoder answers, so a person must choose it.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (
                await FindEditAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false) is
                { } edit
            )
            {
                SourceEditFix.Offer(context, diagnostic, edit);
            }
        }
    }

    private static async Task<SourceEdit?> FindEditAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        SyntaxNode? root = await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
        SemanticModel? model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        if (
            root?.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<AttributeSyntax>()
                is not { ArgumentList: { } arguments } attribute
            || attribute.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } part
            || model?.GetDeclaredSymbol(part, cancellationToken) is not INamedTypeSymbol type
            || DeclarationReader.Read(type, model.Compilation, cancellationToken)
                is not { Declaration: { } declaration } reader
        )
        {
            return null;
        }

        string member = diagnostic.Properties[nameof(Algorithm)]!;
        bool isNeeded =
            declaration.Experiment is not null
            || await MemberUses.AnyAsync(document.Project, type, member, cancellationToken).ConfigureAwait(false);
        if (declaration.Decoders.Contains(Algorithm.BeliefPropagation))
            return isNeeded ? null : new($"Remove {member}", SpanToRemove(attribute), "");

        // The new member's name may be taken.
        if (type.Name == Better || !type.GetMembers(Better).IsEmpty)
            return null;

        AttributeSite site = reader.Sites.First(site => site.Syntax == attribute);
        string better = $"({reader.QualifierOf(nameof(Algorithm), site)}{nameof(Algorithm)}.{Better})";
        return isNeeded
            ? new(
                $"Add {Better} beside {member}, which is in use",
                new(attribute.Span.End, 0),
                $", {attribute.Name}{better}"
            )
            : new($"Use {Better}", arguments.Span, better);
    }

    /// <summary>The attribute with one of its commas, or with its brackets if it stands alone.</summary>
    private static TextSpan SpanToRemove(AttributeSyntax attribute)
    {
        AttributeListSyntax list = (AttributeListSyntax)attribute.Parent!;
        int place = list.Attributes.IndexOf(attribute);
        if (list.Attributes.Count == 1)
            return TextSpan.FromBounds(list.SpanStart, list.GetLastToken().GetNextToken().SpanStart);
        return place == 0
            ? TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart)
            : TextSpan.FromBounds(list.Attributes[place - 1].Span.End, attribute.Span.End);
    }
}
