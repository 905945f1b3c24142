namespace GtDsl.Generators;

/// <summary>Reads the noise attribute, and the Ct attribute that may stand beside it.</summary>
internal static class NoiseReader
{
    /// <summary>Null where there is none; and null, with an error reported, where a value is out of range.</summary>
    public static Noise? Read(DeclarationReader reader)
    {
        Noise? wells = ReadWells(reader);
        return ReadCts(reader) is { } cts ? (wells ?? new(1, 1)).WithCts(cts) : wells;
    }

    private static CtAssay? ReadCts(DeclarationReader reader)
    {
        if (reader.Named(AttributeNames.CtAssay).FirstOrDefault() is not { } site)
            return null;

        Problem? problem = new(nameof(CtAssay.DetectionLimit), "[CtAssay] needs DetectionLimit, MeanCt and CtSpread");
        if (
            site.Get<double>(nameof(CtAssay.DetectionLimit)) is double limit
            && site.Get<double>(nameof(CtAssay.MeanCt)) is double mean
            && site.Get<double>(nameof(CtAssay.CtSpread)) is double spread
        )
        {
            double noise = site.Get<double>(nameof(CtAssay.CtNoise)) ?? CtAssay.UsualCtNoise;
            problem = CtAssay.Check(limit, mean, spread, noise);
            if (problem is null)
                return new(limit, mean, spread, noise);
        }

        reader.Errors.Add(Rules.BadParameter.At(site.Locate(problem.Parameter), problem.Message));
        return null;
    }

    private static Noise? ReadWells(DeclarationReader reader)
    {
        if (reader.Named(AttributeNames.Noise).FirstOrDefault() is not { } site)
            return null;

        double? sensitivity = site.Get<double>(nameof(Noise.Sensitivity));
        double? specificity = site.Get<double>(nameof(Noise.Specificity));
        Problem? problem =
            sensitivity is null && specificity is null
                ? new(nameof(Noise.Sensitivity), "[Noise] needs Sensitivity, Specificity or both")
                : Noise.Check(sensitivity ?? 1, specificity ?? 1);
        if (problem is not null)
        {
            SourceEdit? edit = Mend(site, sensitivity ?? 1, specificity ?? 1);
            reader.Errors.Add(
                Rules.BadParameter.At(site.Locate(problem.Parameter), problem.Message, edit?.Properties ?? [])
            );
        }

        return problem is null ? new(sensitivity ?? 1, specificity ?? 1) : null;
    }

    /// <summary>The two usual slips: percentages, and error rates in place of the chances of being right.</summary>
    private static SourceEdit? Mend(AttributeSite site, double sensitivity, double specificity)
    {
        // Enough to keep what the user typed, and to drop the dust of the arithmetic.
        const int Digits = 12;

        double[] values = [.. new[] { sensitivity, specificity }.Select(value => value > 1 ? value / 100 : value)];
        bool areErrorRates = values.Sum() < 1;
        values = [.. values.Select(value => Math.Round(areErrorRates ? 1 - value : value, Digits))];

        // A test that is wrong more often than right is not what was meant, so then the slip was another.
        bool isPlausible = values.All(value => value is > 0.5 and <= 1);
        if (!isPlausible || site.Syntax.ArgumentList is not { Arguments.Count: > 0 } arguments)
            return null;

        string text = $"Sensitivity = {Format.Exact(values[0])}, Specificity = {Format.Exact(values[1])}";
        return new($"Use {text}", arguments.Span, $"({text})");
    }
}
