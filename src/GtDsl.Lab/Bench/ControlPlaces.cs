namespace GtDsl.Lab;

/// <summary>The wells that a plate of pools keeps for controls.</summary>
internal static class ControlPlaces
{
    /// <summary>The wells that the options name, or else those that the design has.</summary>
    public static IReadOnlyList<(string Well, bool IsPositive)> Of(
        BenchOptions options,
        PoolingDesign design,
        PlateSize size
    )
    {
        IEnumerable<(string, bool)> Wells(LabOption option, string? list, bool isPositive)
        {
            IEnumerable<string> names = list?.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
                ?? design
                    .Matrix.Batch.Controls.Where(control => control.IsPositive == isPositive)
                    .Select(control => control.Well);
            foreach (string name in names)
            {
                if (PlateSize.ParseWell(name) is not (int row, int column) || !size.Has(row, column))
                {
                    throw new OptionException(
                        $"{option} has {Format.Quote(name)}, which is no well of a plate with {size.Wells}",
                        new(option)
                    );
                }

                yield return (new Place("", row, column, size).Well, isPositive);
            }
        }

        (string Well, bool IsPositive)[] wells =
        [
            .. Wells(BenchOption.NegativeControlWells, options.NegativeControlWells, isPositive: false),
            .. Wells(BenchOption.PositiveControlWells, options.PositiveControlWells, isPositive: true),
        ];
        if (wells.GroupBy(control => control.Well).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            throw new OptionException($"The well {repeated.Key} is kept for two controls");
        return wells.Length < size.Wells ? wells : throw new OptionException($"The controls leave no well for a pool");
    }

    public static string Name(bool isPositive) => isPositive ? "Positive control" : "Negative control";
}
