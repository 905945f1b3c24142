using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>A design's family, and the one option that sets its size.</summary>
/// <typeparam name="T">A number, or the text of a range.</typeparam>
internal sealed class FamilyOptions<T>(Func<string, string, string, bool, Option<T>> create)
{
    private readonly Option<DesignFamily?> _family = Flags.Choice<DesignFamily>(
        "--family",
        "The kind of design. doubly-regular unless set."
    );

    private readonly Option<T>[] _sizes =
    [
        create("--items-per-test", "S", "The most samples in a pool, for the two regular families.", false),
        create("--tests", "T", "The number of pools, for bernoulli, near-constant and constant-column.", false),
        create("--field-size", "Q", "The pools in a round of reed-solomon: a prime or a power of one.", false),
    ];

    public Option[] All => [.. _sizes, _family];

    public (DesignFamily Family, T Size) Read(ParseResult parsed)
    {
        DesignFamily family = parsed.GetValue(_family) ?? DesignFamily.DoublyRegular;
        Option<T> size = _sizes.Single(option => option.Name == Flags.For(DesignParameters.SizeName(family)));
        parsed.Forbid($"to --family {Flags.Name(family)}", [.. _sizes.Where(option => option != size)]);
        return (
            family,
            parsed.GetValue(size) ?? throw new UsageException($"A {Flags.Name(family)} design needs {size.Name}.")
        );
    }
}
