namespace GtDsl;

/// <summary>A predicted value, and the least and the most that it could well be.</summary>
internal readonly record struct Figure(double Value, double Low, double High)
{
    /// <summary>
    /// The bounds of a measurement are this many standard errors out, so each is wrong about once in 700. A plan tries a few
    /// designs in turn, and can still claim <see cref="Confidence"/>.
    /// </summary>
    public const double StandardErrors = 3;

    public const double Confidence = 0.99;

    /// <summary>
    /// A count of errors over a count of chances, with the score bounds of a Poisson count whose events come in clumps.
    /// </summary>
    /// <param name="errors">The errors seen.</param>
    /// <param name="chances">The trials, or the defectives, that they are a share of.</param>
    /// <param name="clump">The count's variance over its mean.</param>
    public static Figure Measured(double errors, double chances, double clump)
    {
        if (chances == 0)
            return new(0, 0, double.PositiveInfinity);

        double offset = StandardErrors * StandardErrors * clump / 2;
        double reach = Math.Sqrt(offset * ((2 * errors) + offset));
        return new(
            errors / chances,
            Math.Max(0, errors + offset - reach) / chances,
            (errors + offset + reach) / chances
        );
    }

    public static Figure Exactly(double value) => new(value, value, value);
}
