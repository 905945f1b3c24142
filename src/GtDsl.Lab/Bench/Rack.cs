namespace GtDsl.Lab;

/// <summary>Where each sample, or each pool, stands.</summary>
/// <param name="Plate">The kind of plate.</param>
/// <param name="Prefix">Plates without names are this and a number.</param>
/// <param name="Count">The samples or pools.</param>
/// <param name="Places">Each one's well, counted across plates; null where they fill the plates in order.</param>
/// <param name="PlateNames">The lab's own, if it gave any.</param>
internal sealed record Rack(
    Plate Plate,
    string Prefix,
    int Count,
    int[]? Places = null,
    IReadOnlyList<string>? PlateNames = null
)
{
    public int Plates { get; } = Plate.Number(Places?.Max() ?? Count - 1);

    public int Place(int index) => Places?[index] ?? index;

    public int Number(int index) => Plate.Number(Place(index));

    public string Well(int index) => Plate.Well(Place(index));

    public string Name(int number) =>
        PlateNames is { Count: > 0 } ? PlateNames[number - 1] : Prefix + Format.Plain(number);

    public override string ToString() =>
        $"{Format.Count(Plates, "plate")} of {Plate.Wells} wells, {(Places is null ? $"filled {Plate.Well(0)}, {Plate.Well(1)} and so on" : "in the wells that the list gives")}";
}
