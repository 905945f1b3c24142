using System.Globalization;

namespace GtDsl;

/// <summary>
/// How often an assay is wrong: the run-time form of the noise attribute. Tests err independently of each other, unless it has
/// a Ct model.
/// </summary>
public sealed record Noise
{
    /// <summary>Ascending by pool size. Empty where the sensitivity is the same for every pool.</summary>
    private readonly (long PoolSize, double Sensitivity)[] _measurements = [];

    /// <summary>An assay that is as sensitive in a pool of any size.</summary>
    /// <param name="sensitivity">The chance that a pool with a defective reads positive.</param>
    /// <param name="specificity">The chance that a pool without one reads negative.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range, or the assay is no better than chance.</exception>
    public Noise(double sensitivity, double specificity)
    {
        Problem.ThrowIfAny(Check(sensitivity, specificity));
        Sensitivity = sensitivity;
        Specificity = specificity;
    }

    private Noise((long PoolSize, double Sensitivity)[] measurements, double specificity)
        : this(measurements[0].Sensitivity, specificity) => _measurements = measurements;

    /// <summary>The chance that a pool with a defective reads positive. If that depends on the pool, it is the smallest pool's.</summary>
    public double Sensitivity { get; }

    /// <summary>The chance that a pool without a defective reads negative.</summary>
    public double Specificity { get; }

    /// <summary>
    /// The Ct model; null for none. With one, 1 − <see cref="Specificity"/> is the share of wells that read a stray Ct, and
    /// 1 − <see cref="Sensitivity"/> the share of the others that fail whatever they hold.
    /// </summary>
    public CtAssay? Cts { get; private init; }

    /// <summary>The largest pool whose sensitivity is known; null if it is the same for every pool.</summary>
    public long? LargestMeasuredPool =>
        _measurements.Length == 0 ? null : _measurements[_measurements.Length - 1].PoolSize;

    /// <summary>Whether no test is ever wrong.</summary>
    internal bool IsPerfect =>
        Cts is null && Sensitivity == 1 && Specificity == 1 && _measurements.All(point => point.Sensitivity == 1);

    /// <summary>The highest sensitivity of any pool.</summary>
    internal double BestSensitivity =>
        ChanceOfReading(_measurements.Select(point => point.Sensitivity).Append(Sensitivity).Max());

    /// <summary>Whether a pool with a defective can read negative.</summary>
    internal bool CanMiss => Cts is not null || Sensitivity < 1 || _measurements.Any(point => point.Sensitivity < 1);

    /// <summary>The sensitivity as <see cref="Parse"/> reads it.</summary>
    internal string SensitivityText =>
        _measurements.Length == 0
            ? Format.Exact(Sensitivity)
            : string.Join(
                ",",
                _measurements.Select(point => $"{Format.Plain(point.PoolSize)}:{Format.Exact(point.Sensitivity)}")
            );

    /// <summary>Its attributes, each on a line.</summary>
    internal string Attributes =>
        (WithCts(null) is { IsPerfect: false } wells ? $"[{wells}]\n" : "")
        + (Cts is null ? "" : $"[{Cts.Attribute}]\n");

    /// <summary>An assay whose sensitivity was measured in pools of several sizes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range, or a size is given twice.</exception>
    public static Noise ByPoolSize(IEnumerable<(long PoolSize, double Sensitivity)> measurements, double specificity)
    {
        (long PoolSize, double Sensitivity)[] sorted =
        [
            .. Guard.NotNull(measurements, nameof(measurements)).OrderBy(point => point.PoolSize),
        ];
        if (sorted.Length == 0 || sorted[0].PoolSize < 1)
            throw Refuse("Sensitivity needs at least one pool size, and each must be at least 1");
        if (sorted.GroupBy(point => point.PoolSize).FirstOrDefault(size => size.Count() > 1) is { } repeated)
            throw Refuse($"Sensitivity is given twice for pools of {Format.Count(repeated.Key)}");

        Problem.ThrowIfAny(Problem.First(sorted.Select(point => Check(point.Sensitivity, specificity))));
        return new(sorted, specificity);
    }

    /// <summary>Reads a sensitivity that is one number, or pool sizes with theirs, as in <c>1:0.99,10:0.95,32:0.88</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The text has neither form, or a value is out of range.</exception>
    public static Noise Parse(string sensitivity, double specificity)
    {
        string text = Guard.NotNull(sensitivity, nameof(sensitivity));
        Exception Malformed() =>
            Refuse(
                $"Sensitivity must be a number such as 0.95, or pool sizes with theirs, such as 1:0.99,10:0.95, but is {Format.Quote(text)}"
            );

        (long, double) Measurement(string pair) =>
            pair.Split(':') is [string size, string value]
            && long.TryParse(size, NumberStyles.Integer, CultureInfo.InvariantCulture, out long poolSize)
                ? (poolSize, Cell.Number(value) ?? throw Malformed())
                : throw Malformed();

        if (text.IndexOf(':') < 0)
            return new(Cell.Number(text) ?? throw Malformed(), specificity);
        return ByPoolSize(text.Split(',').Select(Measurement), specificity);
    }

    /// <summary>A copy with a Ct model, or with none. Its sensitivity and specificity are then those of a well.</summary>
    public Noise WithCts(CtAssay? cts) => this with { Cts = cts };

    /// <summary>
    /// The sensitivity in a pool of this size. Between two measured sizes it is linear in the size's logarithm, as dilution
    /// adds to a Ct. Outside them it is that of the nearest. With a Ct model it is the mean over samples, each alone in its pool.
    /// </summary>
    public double SensitivityAt(long poolSize) =>
        Cts is null ? WellSensitivityAt(poolSize) : ChanceOfCt(poolSize, Cts.LostShare(Math.Max(1, poolSize)));

    /// <summary>Under the Ct model: the chance that a pool's well has a Ct, given the chance that it gets no copy.</summary>
    internal double ChanceOfCt(long poolSize, double chanceOfNoCopy) =>
        ChanceOfReading(WellSensitivityAt(poolSize) * (1 - chanceOfNoCopy));

    /// <summary>The chance that a pool reads positive if its defectives are not too weak.</summary>
    internal double SensitivityWithCopies(long poolSize) => ChanceOfCt(poolSize, chanceOfNoCopy: 0);

    /// <summary>The sensitivity that was given, before any weak sample is lost.</summary>
    internal double WellSensitivityAt(long poolSize)
    {
        int above = Array.FindIndex(_measurements, point => point.PoolSize >= poolSize);
        if (_measurements.Length == 0 || above == 0)
            return Sensitivity;
        if (above < 0)
            return _measurements[_measurements.Length - 1].Sensitivity;

        (long smaller, double from) = _measurements[above - 1];
        (long larger, double to) = _measurements[above];
        double remaining = Math.Log((double)larger / poolSize) / Math.Log((double)larger / smaller);
        return to + (remaining * (from - to));
    }

    /// <inheritdoc/>
    public bool Equals(Noise? other) => other is not null && ToString() == other.ToString();

    /// <inheritdoc/>
    public override int GetHashCode() => (Sensitivity, Specificity, _measurements.Length).GetHashCode();

    /// <summary>The noise as its attributes would give it.</summary>
    public override string ToString() =>
        $"Noise(Sensitivity = {SensitivityText}, Specificity = {Format.Exact(Specificity)})"
        + (Cts is null ? "" : $", {Cts}");

    /// <summary>Why these numbers describe no useful assay, if they don't.</summary>
    internal static Problem? Check(double sensitivity, double specificity)
    {
        Problem? outOfRange = CheckChance(nameof(Sensitivity), sensitivity)
            ?? CheckChance(nameof(Specificity), specificity);
        if (outOfRange is not null || Ties.Below(1, sensitivity + specificity))
            return outOfRange;
        return new(
            nameof(Sensitivity),
            $"Sensitivity ({Format.Exact(sensitivity)}) and Specificity ({Format.Exact(specificity)}) must add up to more than 1, "
                + "or the assay is no better than chance"
        );
    }

    /// <summary>Why a number is no sensitivity or specificity, if it isn't.</summary>
    internal static Problem? CheckChance(string name, double value) =>
        value is > 0 and <= 1
            ? null
            : new(name, $"{name} must be above 0 and at most 1, such as 0.95 for 95%, but is {Format.Exact(value)}");

    /// <summary>The one sensitivity that an attribute can hold for pools up to this size: that of the largest, to four places.</summary>
    internal Noise ForPoolsOf(long poolSize) =>
        _measurements.Length == 0
            ? this
            : new(Math.Ceiling(Ties.Snap(1e4 * WellSensitivityAt(poolSize))) / 1e4, Specificity) { Cts = Cts };

    /// <summary>Why a pool of this size can't be judged, if it can't: beyond the measurements its sensitivity is a guess.</summary>
    internal Problem? CheckPool(long poolSize) =>
        poolSize > LargestMeasuredPool
            ? new(
                nameof(Sensitivity),
                $"Sensitivity is given for pools of up to {Format.Count(LargestMeasuredPool.Value)}, but a pool holds "
                    + $"{Format.Count(poolSize)}; add the sensitivity at that size"
            )
            : null;

    /// <summary>Under the Ct model a stray well reads positive whatever it holds.</summary>
    private double ChanceOfReading(double amplifies) => Cts is null ? amplifies : 1 - (Specificity * (1 - amplifies));

    private static ArgumentOutOfRangeException Refuse(string message) =>
        new Problem(nameof(Sensitivity), message).ToException();
}
