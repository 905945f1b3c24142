namespace GtDsl.Lab;

/// <summary>The options of <see cref="PosteriorOptions"/> that messages name. The tool takes them as fractions, and the page in percent.</summary>
internal static class PosteriorOption
{
    public static readonly LabOption Sensitivity = new(nameof(Sensitivity), "Sensitivity");
    public static readonly LabOption Specificity = new(nameof(Specificity), "Specificity");
    public static readonly LabOption DetectionLimit = new(nameof(DetectionLimit), "Detection limit");
    public static readonly LabOption CtNoise = new(nameof(CtNoise), "Scatter between wells");
    public static readonly LabOption Prevalence = new(nameof(Prevalence), "Prevalence");
    public static readonly LabOption MaxCallError = new(nameof(MaxCallError), "Doubt allowed in a call");
}
