using System.CommandLine;

namespace GtDsl.Cli;

/// <summary>A design's family, and an option for each parameter that some family has, apart from the items.</summary>
/// <typeparam name="T">A number, or the text of a range.</typeparam>
internal sealed class FamilyOptions<T>(Func<string, string, string, bool, Option<T>> create)
{
    private readonly Option<DesignFamily?> _family = Flags.Choice<DesignFamily>(
        "--family",
        "The kind of design. doubly-regular unless set."
    );

    private readonly Option<T>[] _parameters =
    [
        create("--tests-per-item", "R", "The pools that each sample goes into.", false),
        create(
            "--items-per-test",
            "S",
            $"The most samples in a pool, for {Having(ParameterNames.ItemsPerTest)}.",
            false
        ),
        create("--tests", "T", $"The number of pools, for {Having(ParameterNames.Tests)}.", false),
        create("--field-size", "Q", "The pools in a round of reed-solomon: a prime or a power of one.", false),
        create("--rows", "N", "The rows of a plate, for array.", false),
        create("--columns", "N", "The columns of a plate, for array.", false),
    ];

    public Option[] All => [.. _parameters, _family];

    /// <summary>The family, and the value of each of its parameters but the items, in their order.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="unlessGiven">Gives a value, or none, for a parameter that is missing.</param>
    public (Family Family, (string Name, T Value)[] Arguments) Read(
        ParseResult parsed,
        Func<DesignFamily, string, T>? unlessGiven = null
    )
    {
        Family family = Family.Of(parsed.GetValue(_family) ?? DesignFamily.DoublyRegular);
        string familyName = Flags.Name(family.Id);
        string[] names = [.. family.Parameters.Where(name => name != ParameterNames.Items)];
        parsed.Forbid($"to --family {familyName}", [.. _parameters.Except(names.Select(OptionFor))]);

        T ValueOf(string name) =>
            parsed.GetValue(OptionFor(name))
            ?? (unlessGiven is null ? default : unlessGiven(family.Id, name))
            ?? throw new UsageException(
                $"A {familyName} design needs {Flags.For(name)}; 'gtdsl plan' finds good values."
            );
        return (family, [.. names.Select(name => (name, ValueOf(name)))]);
    }

    private static string Having(string parameter) =>
        string.Join(
            ", ",
            FamilyTable
                .All.Where(family => family.Parameters.Contains(parameter))
                .Select(family => Flags.Name(family.Id))
        );

    private Option<T> OptionFor(string parameter) => _parameters.Single(option => option.Name == Flags.For(parameter));
}
