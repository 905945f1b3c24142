using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GtDsl.Generators;

/// <summary>Every reason that a declaration gets no members. It gives the same before generation as after.</summary>
internal static class DeclarationErrors
{
    public static IEnumerable<Diagnostic> Of(
        DeclarationReader reader,
        MatrixFiles files,
        CancellationToken cancellationToken
    )
    {
        // The values of such arguments are not what the generator saw, so nothing else is said of them.
        Diagnostic[] circular = [.. new GeneratedConstants(reader, cancellationToken).Errors()];
        if (circular.Length > 0)
            return circular;
        if (reader.Declaration is not { } declaration)
            return reader.Errors.Select(error => WithRemedy(error, reader, cancellationToken));

        Diagnostic? fileError = declaration.File is { } file ? CheckFile(file, reader, files, cancellationToken) : null;
        return (fileError ?? CheckOrigin(reader)) is { } found ? [found] : [];
    }

    /// <summary>Adds the planner's r and s to an error about those. It is done here, so that generating never plans.</summary>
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
        PlanRequest goal = new(items, regime, reader.Goal.Decoders)
        {
            Seed = site.Get<long>(ParameterNames.Seed) ?? 0,
            Noise = reader.Noise is { IsPerfect: false } noise ? noise : null,
        };
        Remedy? remedy = Remedies.Planned(goal, new(rounds, size), cancellationToken);

        // A pool can't hold more items than the smallest point of a sweep has.
        double fewestItems = ExperimentReader
            .Swept(MemberNames.Items, reader)
            .Where(swept => swept >= 1)
            .Append(items)
            .Min();
        if (remedy?.ItemsPerTest > fewestItems && !ExperimentReader.Swept(MemberNames.ItemsPerTest, reader).Any())
            remedy = Remedies.Planned(goal, new(ItemsPerTest: (int)fewestItems), cancellationToken);
        if (remedy is null)
            return error;
        return Rules.BadParameter.At(error.Location, $"{message}; the planner gives {remedy}", remedy.Properties);
    }

    private static Diagnostic? CheckFile(
        MatrixReference reference,
        DeclarationReader reader,
        MatrixFiles files,
        CancellationToken cancellationToken
    )
    {
        Location argument = reader.DesignSite!.Locate(0);
        string name = Format.Quote(reference.Path);
        (AdditionalText? file, string? missing) = files.Find(reference);
        if (file?.GetText(cancellationToken) is not { } text)
        {
            return Rules.MatrixFile.At(
                argument,
                missing ?? $"{name} can't be read as text; check that it exists, and save it as CSV in UTF-8"
            );
        }

        (ResolvedDesign? design, FileContentException? error) = ResolvedDesign.Read(
            text,
            reference.Layout,
            cancellationToken
        );
        if (error is null)
        {
            Problem? problem = reader.Declaration!.Check(design!.Shape.Items);
            return problem is null ? null : Rules.BadParameter.At(reader.Locate(problem.Parameter), problem.Message);
        }

        // An editor marks only open files, and it is the C# file that is open.
        return Diagnostic.Create(
            ResolvedDesign.IsTooLong(text) ? Rules.SizeLimit : Rules.MatrixFile,
            argument,
            additionalLocations: LineOf(file.Path, text, error.Line),
            $"{name}: {error.Message.TrimEnd('.')}"
        );
    }

    private static Location[] LineOf(string path, SourceText text, int line)
    {
        if (line < 1 || line > text.Lines.Count)
            return [];
        TextSpan span = text.Lines[line - 1].Span;
        return [Location.Create(path, span, text.Lines.GetLinePositionSpan(span))];
    }

    /// <summary>No generator sees what another writes.</summary>
    private static Diagnostic? CheckOrigin(DeclarationReader reader) =>
        TypeReader.WasUnseen(reader.DesignSite!.Syntax.SyntaxTree, reader.Type)
            ? Rules.NotExtensible.At(
                reader.DesignSite.Locate(),
                $"'{reader.Type.Name}' can't be extended: another source generator wrote its design; declare it in a file of your own"
            )
            : null;
}
