namespace GtDsl.Generators;

/// <summary>Tells the reader of a generated file which strategy it took, and why.</summary>
internal static class StrategyNotes
{
    public static IEnumerable<string> For(KernelShape shape)
    {
        yield return $"Indices: {StageEmitter.IndexType(shape)}, the narrowest type that will do, since {Range(shape)}.";
        yield return $"One readout: {(shape.HasFewTests ? FewTests(shape) : FirstStage(shape) + EarlyExit(shape))}";
        yield return $"Batch: a bit for each of 256 readouts.{BatchDD(shape)}";
        if (shape.IsRagged)
            yield return $"Items differ in their number of tests, so this kernel sifts {(shape.HasFewTests ? "a batch's" : "them")} by their first {Format.Count(shape.Width)}, and the library finishes on those that are left.";
        yield return "A build without optimisation, such as Debug, uses the library's loops instead, which are then the faster.";
    }

    private static string Range(KernelShape shape) =>
        shape.PoolsPerRound > 0
            ? $"a round has {Format.Count(shape.PoolsPerRound, "pool")}"
            : $"the design has {Format.Count(shape.Tests, "test")} and no rounds";

    private static string FewTests(KernelShape shape) =>
        $"tables of cleared items, since the {Format.Count(shape.Tests, "test")} fit {(shape.TestWords == 1 ? "one word" : "two words")}. "
        + $"COMP reads {Format.Count(shape.TestGroups, "row")} for each 512 items, and DD counts in registers.";

    private static string FirstStage(KernelShape shape)
    {
        const string Walk = "Only the items whose first test is positive are visited.";
        if (shape.PermutedRounds == 0)
            return $"pool walk, since {Range(shape)}, too many for a register. {Walk}";

        string permutes =
            $"byte permutes over each item's first {Format.Count(shape.PermutedRounds, "test")}, since {Range(shape)}, "
            + $"whose outcomes fit {Registers(shape.PermuteTables, 512, shape.PermutesBytes)}.";
        return shape.ShuffledRounds == 0
            ? $"{permutes} The pool walk takes over where few pools are positive, or the processor has no AVX-512 VBMI. {Walk}"
            : $"{permutes} Without AVX-512 VBMI, byte shuffles on {Registers(shape.ShuffleTables, 128, shape.ShufflesBytes)}. "
                + "The pool walk takes over where few pools are positive, or the processor has neither.";
    }

    private static string Registers(int count, int bits, bool asBytes) =>
        $"{Format.Count(count, "register")} of {Format.Plain(bits)} bits, with {(asBytes ? "a byte" : "a bit")} for each pool";

    private static string EarlyExit(KernelShape shape) =>
        shape.IsRagged || shape.RoundsBeforeKeeping == shape.Width
            ? ""
            : $" DD leaves an item after {Format.Count(shape.RoundsBeforeKeeping)} of its {Format.Count(shape.Width, "test")} if it is alone in one, since nearly every defective is by then.";

    private static string BatchDD(KernelShape shape)
    {
        if (shape.IsRagged)
            return "";
        if (shape.GathersPools)
            return $" DD gathers each pool's {Format.Count(shape.LargestPool, "item")}, since the pools are even and the items fit the cache.";

        string reason = shape.LargestPool == 0 ? "the pools are uneven" : "the items don't fit the cache";
        string scatter = $" DD scatters each possible defective to its pools, since {reason}.";
        return shape.HasSparseBatches
            ? $"{scatter} Where few items are possible, the library lists them instead, and takes each readout's list through DD alone."
            : scatter;
    }
}
