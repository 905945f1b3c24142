namespace GtDsl;

/// <summary>
/// A family's parameters, by name. Attributes, the tool's options, sweeps and stored results are all read through this.
/// </summary>
/// <param name="Id">The family.</param>
/// <param name="Parameters">Its attribute's properties, without the seed. Stored results rest on their order.</param>
/// <param name="FromValues">Makes an unchecked design from a value for each parameter.</param>
internal sealed record Family(DesignFamily Id, IReadOnlyList<string> Parameters, Func<long[], Blueprint> FromValues)
{
    /// <summary>A row for each member of <see cref="DesignFamily"/>. A value that has none throws.</summary>
    public static Family Of(DesignFamily id) =>
        FamilyTable.All.FirstOrDefault(family => family.Id == id)
        ?? throw new Problem(nameof(Family), "Family is not a member of DesignFamily").ToException();

    /// <summary>An unchecked design: see <see cref="Blueprint.Check"/>.</summary>
    public DesignParameters Create(Func<string, long> valueOf)
    {
        const string Rounds = ParameterNames.TestsPerItem;
        if (Parameters.Contains(Rounds) && valueOf(Rounds) is < int.MinValue or > int.MaxValue)
            throw new Problem(Rounds, $"{Rounds} is out of range").ToException();
        return new(FromValues([.. Parameters.Select(valueOf)]));
    }
}
