namespace GtDsl.Lab;

/// <summary>The microlitres of one transfer, the most drawn from a tube and the most put in a well.</summary>
internal sealed class Volumes(BenchLayout bench, Worklist worklist)
{
    /// <summary>Allows for the rounding of decimal fractions, such as 3 × 0.1 against 0.3.</summary>
    private const double Rounding = 1e-9;

    private readonly double _each = bench.Options.Volume;
    private readonly int _mostPools = bench.Design.ByItem.RowWeights().Most;
    private readonly int _mostSamples = bench.Design.ByItem.ColumnWeights().Max();

    public static bool IsMultiple(double volume, double step) =>
        Math.Abs((Math.Round(volume / step) * step) - volume) <= Rounding * volume;

    public void Check(Findings findings)
    {
        CheckTransfer();

        BenchOptions options = bench.Options;
        Total drawn = new("A sample gives", _mostPools, BenchOption.SampleVolume, bench.Source.Size);
        Total held = new("A pool holds", _mostSamples, BenchOption.PoolCapacity, bench.Destination.Size);
        Check(drawn, options.SampleVolume, worklist.SourceCapacity, findings);
        Check(held, options.PoolCapacity, worklist.DestinationCapacity, findings);
    }

    public override string ToString() =>
        $"At {Text(_each)} µL a transfer, a sample gives up to {Text(_each * _mostPools)} µL "
        + $"and a pool holds up to {Text(_each * _mostSamples)} µL.";

    private static string Text(double volume) => Worklist.Number(volume);

    /// <summary>About what the deepest plates of a size hold.</summary>
    private static double DeepestWell(PlateSize size) =>
        size.Wells switch
        {
            24 => 10_000,
            48 => 5_000,
            96 => 2_200,
            384 => 240,
            _ => throw new ArgumentOutOfRangeException(nameof(size)),
        };

    private static OptionException Refuse(Sentence cause, params IEnumerable<double> volumes) =>
        new(cause, new Question(BenchOption.Volume, volumes.Select(Text)));

    private void CheckTransfer()
    {
        (double least, double most, double? step) = worklist.Range;
        if (_each is not > 0)
            throw Refuse($"{BenchOption.Volume} must be above 0");
        if (_each < least || _each > most)
        {
            throw Refuse(
                $"{BenchOption.Volume} must be from {Text(least)} to {Text(most)} µL for {worklist.Robot}, but is {Format.Exact(_each)}"
            );
        }

        if (step is double size && !IsMultiple(_each, size))
        {
            double below = Math.Floor(_each / size) * size;
            double above = below + size;
            throw Refuse(
                $"{BenchOption.Volume} must be a multiple of {Text(size)} µL for {worklist.Robot}, such as {Text(below)} or {Text(above)}, but is {Format.Exact(_each)}",
                below,
                above
            );
        }
    }

    /// <summary>A total past a known limit is refused. Past a usual one, it is only doubted.</summary>
    private void Check(Total total, double? stated, double? labware, Findings findings)
    {
        if (stated is not (null or > 0))
            throw new OptionException($"{total.Option} must be above 0", new(total.Option));

        double needed = _each * total.Transfers;
        double limit = stated ?? labware ?? DeepestWell(total.Size);
        if (needed <= limit * (1 + Rounding))
            return;

        string need = $"{total.Subject} up to {Text(needed)} µL ({total.Transfers} × {Text(_each)})";
        if (stated is null && labware is null)
        {
            findings.Warn(
                $"{need}, but even a deep plate of {total.Size.Wells} wells holds only about {Text(limit)} µL in each. Lower {BenchOption.Volume}, or state your limit with {total.Option}."
            );
            return;
        }

        double step = worklist.Range.Step ?? worklist.Range.Least;
        double fitting = Math.Floor((limit / total.Transfers / step) + Rounding) * step;
        Sentence past = $"{need}, past the {Text(limit)} µL of its labware";
        if (stated is not null)
            past = $"{need}, past the {Text(limit)} µL of {total.Option}";
        if (fitting < worklist.Range.Least)
            throw new OptionException($"{past}, and {worklist.Robot} has no volume small enough");
        throw new OptionException(
            past,
            new(BenchOption.Volume, Text(fitting)),
            $"; {BenchOption.Volume.SetTo(Text(fitting))} fits"
        );
    }

    private sealed record Total(string Subject, int Transfers, LabOption Option, PlateSize Size);
}
