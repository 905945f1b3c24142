namespace GtDsl.Generators;

/// <summary>What a declaration's belief propagation is told.</summary>
/// <param name="Noise">Null for error-free tests.</param>
/// <param name="Prevalence">The prior; null where there is no regime, and the library takes one from the matrix.</param>
/// <param name="Kernel">Null where no kernel is generated, and the library's loops serve.</param>
internal sealed record BeliefSettings(Noise? Noise, double? Prevalence, BeliefShape? Kernel)
{
    /// <summary>Null where no such decoder is declared.</summary>
    public static BeliefSettings? Of(Declaration declaration, KernelShape shape)
    {
        if (!declaration.Decoders.Any(decoder => AlgorithmTraits.Of(decoder).AllowsForNoise))
            return null;

        double? prevalence = declaration.Regime switch
        {
            null => null,
            LinearRegime linear => linear.Prevalence,
            { } exact => (double)exact.DefectivesAmong(shape.Items) / shape.Items,
        };
        double prior = prevalence ?? BeliefMath.SuitedPrevalence((double)shape.Items * shape.Width, shape.Tests);
        return new(declaration.Noise, prevalence, BeliefShape.Of(shape, declaration.Noise, prior));
    }
}
