using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md, which its help link names.</summary>
internal static class Rules
{
    private const string Declarations = "GtDsl.Declaration";
    private const string Theory = "GtDsl.Theory";

    public static readonly DiagnosticDescriptor BadParameter = new(
        "GT0001",
        "A parameter is missing or out of range",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        description: "Every number of a design and its regime must be given and in range, and none may rest on "
            + "generated code. Until then, no decoder is generated.",
        helpLinkUri: HelpLinks.For("GT0001")
    );

    public static readonly DiagnosticDescriptor NotExtensible = new(
        "GT0002",
        "The type can't be extended",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        description: "The generator adds members to the type. So it and the types around it must be partial and not "
            + "file-local, and must leave those members' names free.",
        helpLinkUri: HelpLinks.For("GT0002")
    );

    public static readonly DiagnosticDescriptor Conflict = new(
        "GT0003",
        "Declarations conflict, or one needs another",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        description: "A type has one design and at most one regime. Every other attribute needs a design, an "
            + "experiment needs a regime and a decoder, and a sweep needs an experiment.",
        helpLinkUri: HelpLinks.For("GT0003")
    );

    public static readonly DiagnosticDescriptor UnequalPools = new(
        "GT0004",
        "The pools differ in size",
        "{0}",
        Declarations,
        DiagnosticSeverity.Info,
        true,
        description: "ItemsPerTest does not divide Items, so the pools of a round differ in size by one. The paper's"
            + " theorems assume equal pools.",
        helpLinkUri: HelpLinks.For("GT0004")
    );

    public static readonly DiagnosticDescriptor SizeLimit = new(
        "GT0005",
        "Past a size limit",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        description: "The design, its file or its experiment is larger than GtDsl can hold.",
        helpLinkUri: HelpLinks.For("GT0005")
    );

    public static readonly DiagnosticDescriptor MatrixFile = new(
        "GT0006",
        "The matrix file is missing, ambiguous or malformed",
        "{0}",
        Declarations,
        DiagnosticSeverity.Error,
        true,
        description: "The file must be exactly one of the project's AdditionalFiles, saved as UTF-8, in a layout "
            + "that can be read in only one way.",
        helpLinkUri: HelpLinks.For("GT0006")
    );

    public static readonly DiagnosticDescriptor Theorem1Rounds = new(
        "GT1001",
        "Theorem 1: too few tests per item",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Theorem 1 shows that DD finds k defectives among n items if each item is in more than log2 "
            + "max(k, n/k) tests. This design has too few.",
        helpLinkUri: HelpLinks.For("GT1001")
    );

    public static readonly DiagnosticDescriptor Theorem1PoolSize = new(
        "GT1002",
        "Theorem 1: the pools are not of size n ln 2 / k",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Theorem 1 takes pools of n ln 2 / k items, which makes half the tests positive. For smaller "
            + "pools on purpose, use SizeConstrainedRegime.",
        helpLinkUri: HelpLinks.For("GT1002")
    );

    public static readonly DiagnosticDescriptor Theorem2 = new(
        "GT1003",
        "Theorem 2: DD's false negatives exceed the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Theorem 2 bounds the share of defectives that DD misses. Here that bound is above "
            + "MaxFalseNegativeRate.",
        helpLinkUri: HelpLinks.For("GT1003")
    );

    public static readonly DiagnosticDescriptor Theorem5 = new(
        "GT1004",
        "Theorem 5: COMP's false positives exceed the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Theorem 5 gives the number of sound items that COMP names for each defective. Here it is above"
            + " MaxFalsePositivesPerDefective.",
        helpLinkUri: HelpLinks.For("GT1004")
    );

    public static readonly DiagnosticDescriptor PoolTooLarge = new(
        "GT1005",
        "A pool is larger than the limit",
        "{0}",
        Theory,
        DiagnosticSeverity.Error,
        true,
        description: "The regime's MaxItemsPerTest is the largest pool that a test can bear, and this design has a "
            + "larger one.",
        helpLinkUri: HelpLinks.For("GT1005")
    );

    public static readonly DiagnosticDescriptor Theorem3 = new(
        "GT1006",
        "Theorem 3: too few tests per item",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Theorem 3 says how many tests each item needs for DD to succeed when pools are limited in "
            + "size. This design has too few.",
        helpLinkUri: HelpLinks.For("GT1006")
    );

    public static readonly DiagnosticDescriptor Converse = new(
        "GT1007",
        "Below a converse",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "A converse is a number of tests below which every decoder fails as the number of items grows. "
            + "This design has fewer.",
        helpLinkUri: HelpLinks.For("GT1007")
    );

    public static readonly DiagnosticDescriptor CountingBound = new(
        "GT1008",
        "Below the counting bound",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "T tests have only 2^T readouts, which is fewer than the possible sets of defectives. No "
            + "decoder can tell them all apart.",
        helpLinkUri: HelpLinks.For("GT1008")
    );

    public static readonly DiagnosticDescriptor NoSaving = new(
        "GT1009",
        "No fewer tests than items",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "The design has at least as many tests as items, so testing each item alone is as cheap, and "
            + "meets the target too.",
        helpLinkUri: HelpLinks.For("GT1009")
    );

    public static readonly DiagnosticDescriptor PredictedError = new(
        "GT1010",
        "The predicted error exceeds the target",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "The theorems hold as the number of items grows. At this very size, the design is predicted to "
            + "err more than its regime allows.",
        helpLinkUri: HelpLinks.For("GT1010")
    );

    public static readonly DiagnosticDescriptor OutsideDomain = new(
        "GT1011",
        "Outside the theorem's domain",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "The theorems are about defectives that are few and pools that are neither tiny nor huge. This "
            + "regime is outside that range, so they are not applied.",
        helpLinkUri: HelpLinks.For("GT1011")
    );

    public static readonly DiagnosticDescriptor IdenticalItems = new(
        "GT1012",
        "Two items share all their pools",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Two items that are in exactly the same pools give the same readout, so no decoder can tell "
            + "which is defective.",
        helpLinkUri: HelpLinks.For("GT1012")
    );

    public static readonly DiagnosticDescriptor UntestedItem = new(
        "GT1013",
        "An item is in no pool",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "An item that is in no pool affects no test, so it can be neither cleared nor found.",
        helpLinkUri: HelpLinks.For("GT1013")
    );

    public static readonly DiagnosticDescriptor FamilyThreshold = new(
        "GT1014",
        "Below the design family's own threshold",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Earlier papers give the number of tests that this family of designs needs as the number of "
            + "items grows. This design has too few.",
        helpLinkUri: HelpLinks.For("GT1014")
    );

    public static readonly DiagnosticDescriptor DDAlone = new(
        "GT1015",
        "A near-regular design needs more than DD",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "In a near-regular design most items are in two pools, and DD can never find those. Declare a "
            + "decoder that goes further, such as SCOMP.",
        helpLinkUri: HelpLinks.For("GT1015")
    );

    public static readonly DiagnosticDescriptor NoiselessDecoder = new(
        "GT1016",
        "A decoder for error-free tests is declared under noise",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "COMP, DD, SCOMP and Smallest believe every test, so one false negative clears a defective. "
            + "Belief propagation weighs the tests against each other.",
        helpLinkUri: HelpLinks.For("GT1016")
    );

    public static readonly DiagnosticDescriptor CapacityBound = new(
        "GT1017",
        "Below the capacity bound",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "A test that can be wrong gives less than one bit. With so few tests, no decoder can tell the "
            + "sets of defectives apart as often as the target asks.",
        helpLinkUri: HelpLinks.For("GT1017")
    );

    public static readonly DiagnosticDescriptor NoPrior = new(
        "GT1018",
        "Belief propagation has no prior",
        "{0}",
        Theory,
        DiagnosticSeverity.Warning,
        true,
        description: "Belief propagation starts from each item's chance of being defective, which a regime gives. "
            + "Without one it has to guess.",
        helpLinkUri: HelpLinks.For("GT1018")
    );

    public static readonly DiagnosticDescriptor NoiseOutsideTheorems = new(
        "GT1019",
        "The paper's theorems don't cover noise",
        "{0}",
        Theory,
        DiagnosticSeverity.Info,
        true,
        description: "The theorems are about error-free tests, so a declaration with noise is held to bounds for "
            + "noisy tests and to its simulated errors instead.",
        helpLinkUri: HelpLinks.For("GT1019")
    );

    public static readonly DiagnosticDescriptor CompRate = new(
        "GT1020",
        "COMP's target needs a rate above ln 2",
        "{0}",
        Theory,
        DiagnosticSeverity.Info,
        true,
        description: "As the prevalence falls, no design lets COMP learn more than ln 2 bits a test. This design "
            + "misses its target, and has fewer tests than that limit needs.",
        helpLinkUri: HelpLinks.For("GT1020")
    );

    public static readonly DiagnosticDescriptor Unchecked = new(
        "GT1021",
        "A target was not checked",
        "{0}",
        Theory,
        DiagnosticSeverity.Info,
        true,
        description: "The target is neither seen to be met nor seen to be missed, or no declared decoder can make the "
            + "error that it limits. What was not checked has not passed.",
        helpLinkUri: HelpLinks.For("GT1021")
    );

    public static readonly DiagnosticDescriptor UnlimitedError = new(
        "GT1022",
        "A large error has no target",
        "{0}",
        Theory,
        DiagnosticSeverity.Info,
        true,
        description: "The decoder can both miss defectives and name sound items. The regime limits only one of those, "
            + "and the other is predicted to be above 0.05 for each defective.",
        helpLinkUri: HelpLinks.For("GT1022")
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
        DDAlone,
        NoiselessDecoder,
        CapacityBound,
        NoPrior,
        NoiseOutsideTheorems,
        CompRate,
        Unchecked,
        UnlimitedError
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
