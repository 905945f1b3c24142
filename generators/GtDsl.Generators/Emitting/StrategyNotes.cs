namespace GtDsl.Generators;

/// <summary>Tells the reader of a generated file which strategy it took, and why.</summary>
internal static class StrategyNotes
{
    public static IEnumerable<string> For(KernelShape shape)
    {
        string range =
            shape.PoolsPerRound > 0
                ? $"a round has {Format.Count(shape.PoolsPerRound, "pool")}"
                : $"the design has {Format.Count(shape.Tests, "test")} and no rounds";
        yield return $"Indices: {StageEmitter.IndexType(shape)}, the narrowest type that will do, since {range}.";
        yield return "One readout: "
            + (
                shape.ShuffledRounds == 0
                    ? $"pool walk, since {range}, too many for byte shuffles. Only the items whose first test is positive are visited."
                    : $"byte shuffles over each item's first {Format.Count(shape.ShuffledRounds, "test")}, since {range}, whose outcomes fit {Tables(shape)}. "
                        + "The pool walk takes over where few pools are positive, or the machine has no byte shuffle."
            );
        yield return "Batch: a bit for each of 256 readouts."
            + (
                shape.IsRagged ? ""
                : shape.GathersPools
                    ? $" DD gathers each pool's {Format.Count(shape.LargestPool, "item")}, since the pools are even and the items fit the cache."
                : $" DD scatters each possible defective to its pools, since {(shape.LargestPool == 0 ? "the pools are uneven" : "the items don't fit the cache")}."
            );
        if (shape.IsRagged)
            yield return $"Items differ in their number of tests, so this kernel sifts them by their first {Format.Count(shape.Width)}, and the library finishes on those that are left.";
    }

    private static string Tables(KernelShape shape) =>
        shape.ShufflesBytes ? "one register as bytes" : $"{Format.Count(shape.ShuffleTables, "register")} as bits";
}
