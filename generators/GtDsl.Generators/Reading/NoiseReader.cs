namespace GtDsl.Generators;

/// <summary>Reads the noise attribute.</summary>
internal static class NoiseReader
{
    /// <summary>Null where there is none; and null, with an error reported, where a value is out of range.</summary>
    public static Noise? Read(DeclarationReader reader)
    {
        if (reader.Named(AttributeNames.Noise).FirstOrDefault() is not { } site)
            return null;

        double? sensitivity = site.Get<double>(nameof(Noise.Sensitivity));
        double? specificity = site.Get<double>(nameof(Noise.Specificity));
        Problem? problem =
            sensitivity is null && specificity is null
                ? new(nameof(Noise.Sensitivity), "[Noise] needs Sensitivity, Specificity or both")
                : Noise.Check(sensitivity ?? 1, specificity ?? 1);
        reader.Report(site, problem);
        return problem is null ? new(sensitivity ?? 1, specificity ?? 1) : null;
    }
}
