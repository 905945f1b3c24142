namespace GtDsl;

/// <summary>Runs the type's experiment at each of these values. Several sweeps give every combination.</summary>
/// <param name="parameter">A property of the design other than its seed, or <c>Defectives</c>, <c>Prevalence</c>, <c>Sensitivity</c> or <c>Specificity</c>. With <c>Assumed</c> before one of the last three, it is what belief propagation is told.</param>
/// <param name="values">Its values. <c>Items</c> may be far more than a matrix could hold.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class SweepAttribute(string parameter, params double[] values) : Attribute
{
    /// <summary>The parameter that varies.</summary>
    public string Parameter { get; } = parameter;

    /// <summary>Its values.</summary>
    public IReadOnlyList<double> Values { get; } = values;
}
