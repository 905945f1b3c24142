using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md, which its help link names.</summary>
internal static class Rules
{
    private const string Declarations = "GtDsl.Declaration";
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor BadParameter = new(
        "GT0001", "A parameter is missing or out of range", "{0}", Declarations, DiagnosticSeverity.Error, true, helpLinkUri: Help + "gt0001");

    public static readonly DiagnosticDescriptor NotExtensible = new(
        "GT0002", "The type can't be extended", "{0}", Declarations, DiagnosticSeverity.Error, true, helpLinkUri: Help + "gt0002");

    public static readonly DiagnosticDescriptor Conflict = new(
        "GT0003", "Declarations conflict, or one needs another", "{0}", Declarations, DiagnosticSeverity.Error, true, helpLinkUri: Help + "gt0003");

    public static readonly DiagnosticDescriptor UnequalPools = new(
        "GT0004", "The pools differ in size", "{0}", Declarations, DiagnosticSeverity.Info, true, helpLinkUri: Help + "gt0004");

    public static readonly DiagnosticDescriptor SizeLimit = new(
        "GT0005", "Past a size limit", "{0}", Declarations, DiagnosticSeverity.Error, true, helpLinkUri: Help + "gt0005");

    public static readonly DiagnosticDescriptor MatrixFile = new(
        "GT0006", "The matrix file is missing, ambiguous or malformed", "{0}", Declarations, DiagnosticSeverity.Error, true, helpLinkUri: Help + "gt0006");

    /// <summary>A diagnostic. Its properties tell the code fix what to write.</summary>
    public static Diagnostic At(this DiagnosticDescriptor rule, Location location, string message, params IEnumerable<(string Key, string Value)> properties) =>
        Diagnostic.Create(rule, location, properties.ToImmutableDictionary(property => property.Key, property => (string?)property.Value), message);
}
