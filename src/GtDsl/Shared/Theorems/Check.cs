namespace GtDsl;

/// <summary>The theory's argument checks. Each throws an exception that names the argument.</summary>
internal static class Check
{
    public static Problem? Population(long items, long defectives) =>
        Problem.Range("Items", items, 2, Limits.Items)
        ?? Problem.Range("Defectives", defectives, 1, items - 1, "Items − 1");

    public static void Counts(long items, long defectives) => Problem.ThrowIfAny(Population(items, defectives));

    public static void Design(DesignParameters parameters, long defectives) =>
        Counts((parameters ?? throw new ArgumentNullException(nameof(parameters))).Items, defectives);

    public static void Linear(double prevalence, int testsPerItem, long itemsPerTest) =>
        Problem.ThrowIfAny(
            Problem.Fraction("Prevalence", prevalence)
                ?? Problem.Positive("TestsPerItem", testsPerItem)
                ?? Problem.Positive("ItemsPerTest", itemsPerTest)
        );

    public static void Exponents(double theta, double beta) =>
        Problem.ThrowIfAny(Problem.Exponent("Theta", theta) ?? Problem.Exponent("Beta", beta));

    /// <summary>Whether the algorithm is held to DD's results, as SCOMP is.</summary>
    public static bool IsDD(Algorithm algorithm)
    {
        Problem.ThrowIfAny(Problem.Defined(nameof(Algorithm), algorithm));
        return algorithm != Algorithm.Comp;
    }
}
