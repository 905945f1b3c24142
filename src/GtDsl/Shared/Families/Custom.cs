using Names = GtDsl.ParameterNames;

namespace GtDsl;

/// <summary>A user's random family. Only its three numbers are known, so no formula describes it, and every trial builds its matrix.</summary>
internal sealed record CustomBlueprint(long Items, int TestsPerItem, long Tests, string Name)
    : Blueprint(Items, TestsPerItem)
{
    /// <summary>Runs the user's code. Null in the compiler, and for a family that only a stored result names.</summary>
    public Func<CustomBlueprint, long, Incidence>? Builder { get; init; }

    public override Family Family => RowFor(Name, Builder);

    public override long Tests { get; } = Tests;

    public override long[] Values => [Items, TestsPerItem, Tests];

    public override bool HasFixedTestsPerItem => false;

    public override bool IsCustom => true;

    public override (string Parameter, long Step, long Most) Growth => (Names.Tests, 1, Limits.MatrixSide);

    public static Family RowFor(string name, Func<CustomBlueprint, long, Incidence>? builder = null) =>
        new(DesignFamily.Custom, [Names.Items, Names.TestsPerItem, Names.Tests], values => new CustomBlueprint(
            values[0],
            (int)values[1],
            values[2],
            name
        )
        {
            Builder = builder,
        });

    public override Incidence Build(long seed) =>
        Builder?.Invoke(this, seed)
        ?? throw new InvalidOperationException($"This program lacks the design {Format.Quote(Name)}.");

    public override ErrorModel Errors(long defectives) => throw NoFormula();

    public ArgumentException NoFormula() =>
        new Problem(
            "Parameters",
            $"No formula describes the custom design {Format.Quote(Name)}; measure it with an Experiment"
        ).ToException();

    /// <summary>A family is known by its name, so one that is loaded equals the one that was saved.</summary>
    public bool Equals(CustomBlueprint? other) =>
        other is not null && Name == other.Name && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => (Name, Items, TestsPerItem, Tests).GetHashCode();

    protected override Problem? CheckFamily() =>
        Problem.Name(nameof(Name), Name)
        ?? Problem.Range(Names.TestsPerItem, TestsPerItem, 1, Tests, Names.Tests)
        ?? CheckMatrixSize();
}
