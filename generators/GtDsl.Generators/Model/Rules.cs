using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md, which its help link names.</summary>
internal static class Rules
{
    private const string Declarations = "GtDsl.Declaration";
    private const string Theory = "GtDsl.Theory";
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor BadParameter = new(
        "GT0001",
        "A parameter is missing or out of range",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt0001"
    );

    public static readonly DiagnosticDescriptor NotExtensible = new(
        "GT0002",
        "The type can't be extended",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt0002"
    );

    public static readonly DiagnosticDescriptor Conflict = new(
        "GT0003",
        "Declarations conflict, or one needs another",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt0003"
    );

    public static readonly DiagnosticDescriptor UnequalPools = new(
        "GT0004",
        "The pools differ in size",
        "{0}",
        Declarations,
        DiagnosticSeverity.Info,
        true,
        helpLinkUri: Help + "gt0004"
    );

    public static readonly DiagnosticDescriptor SizeLimit = new(
        "GT0005",
        "Past a size limit",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt0005"
    );

    public static readonly DiagnosticDescriptor MatrixFile = new(
        "GT0006",
        "The matrix file is missing, ambiguous or malformed",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt0006"
    );

    public static readonly DiagnosticDescriptor Theorem1Rounds = new(
        "GT1001",
        "Theorem 1: too few tests per item",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1001"
    );

    public static readonly DiagnosticDescriptor Theorem1PoolSize = new(
        "GT1002",
        "Theorem 1: the pools are not of size n ln 2 / k",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1002"
    );

    public static readonly DiagnosticDescriptor Theorem2 = new(
        "GT1003",
        "Theorem 2: DD's false negatives exceed the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1003"
    );

    public static readonly DiagnosticDescriptor Theorem5 = new(
        "GT1004",
        "Theorem 5: COMP's false positives exceed the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1004"
    );

    public static readonly DiagnosticDescriptor PoolTooLarge = new(
        "GT1005",
        "A pool is larger than the limit",
        "{0}",
        Theory,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "gt1005"
    );

    public static readonly DiagnosticDescriptor Theorem3 = new(
        "GT1006",
        "Theorem 3: too few tests per item",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1006"
    );

    public static readonly DiagnosticDescriptor Converse = new(
        "GT1007",
        "Below a converse",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1007"
    );

    public static readonly DiagnosticDescriptor CountingBound = new(
        "GT1008",
        "Below the counting bound",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1008"
    );

    public static readonly DiagnosticDescriptor NoSaving = new(
        "GT1009",
        "No fewer tests than items",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1009"
    );

    public static readonly DiagnosticDescriptor PredictedError = new(
        "GT1010",
        "The predicted error exceeds the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1010"
    );

    public static readonly DiagnosticDescriptor OutsideDomain = new(
        "GT1011",
        "Outside the theorem's domain",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1011"
    );

    public static readonly DiagnosticDescriptor IdenticalItems = new(
        "GT1012",
        "Two items share all their pools",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1012"
    );

    public static readonly DiagnosticDescriptor UntestedItem = new(
        "GT1013",
        "An item is in no pool",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1013"
    );

    public static readonly DiagnosticDescriptor FamilyThreshold = new(
        "GT1014",
        "Below the design family's own threshold",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1014"
    );

    public static readonly DiagnosticDescriptor DDAlone = new(
        "GT1015",
        "A near-regular design needs more than DD",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "gt1015"
    );

    public static readonly ImmutableArray<DiagnosticDescriptor> Theorems = ImmutableArray.Create(
        Theorem1Rounds,
        Theorem1PoolSize,
        Theorem2,
        Theorem5,
        PoolTooLarge,
        Theorem3,
        Converse,
        CountingBound,
        NoSaving,
        PredictedError,
        OutsideDomain,
        IdenticalItems,
        UntestedItem,
        FamilyThreshold,
        DDAlone
    );

    public static DiagnosticDescriptor For(Fault fault) =>
        Theorems.First(rule => rule.Id == "GT" + Format.Plain((int)fault));

    /// <summary>A diagnostic. Its properties tell the code fix what to write.</summary>
    public static Diagnostic At(
        this DiagnosticDescriptor rule,
        Location location,
        string message,
        params IEnumerable<(string Key, string Value)> properties
    ) =>
        Diagnostic.Create(
            rule,
            location,
            properties.ToImmutableDictionary(property => property.Key, property => (string?)property.Value),
            message
        );
}
