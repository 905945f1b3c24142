namespace GtDsl;

/// <summary>The theory's argument checks. Those that return nothing throw an exception that names the argument.</summary>
internal static class Guard
{
    public static Problem? Population(long items, long defectives) =>
        Problem.Range("Items", items, 2, Limits.Items)
        ?? Problem.Range("Defectives", defectives, 1, items - 1, "Items − 1");

    public static void Counts(long items, long defectives) => Problem.ThrowIfAny(Population(items, defectives));

    public static void Linear(double prevalence, int testsPerItem, long itemsPerTest) =>
        Problem.ThrowIfAny(
            Problem.Fraction("Prevalence", prevalence)
                ?? Problem.Positive("TestsPerItem", testsPerItem)
                ?? Problem.Positive("ItemsPerTest", itemsPerTest)
        );

    public static void Exponents(double theta, double beta) =>
        Problem.ThrowIfAny(Problem.Exponent("Theta", theta) ?? Problem.Exponent("Beta", beta));

    public static T NotNull<T>(T? value, string name)
        where T : class => value ?? throw new ArgumentNullException(name);
}
