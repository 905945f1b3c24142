namespace GtDsl;

/// <summary>How a <see cref="Forecast"/> is known.</summary>
public enum ForecastBasis
{
    /// <summary>A certificate proves that there is no error.</summary>
    Proof = 0,

    /// <summary>A formula for random designs of this size. It is an approximation.</summary>
    Formula = 1,

    /// <summary>Seeded trials.</summary>
    Simulation = 2,
}
