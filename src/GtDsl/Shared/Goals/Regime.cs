namespace GtDsl;

/// <summary>How many items are defective, and how much error is allowed: the run-time form of a regime attribute.</summary>
public abstract record Regime
{
    internal const double DefaultTarget = 0.05;

    private protected Regime() { }

    /// <summary>The regime as an attribute would give it.</summary>
    public sealed override string ToString() =>
        $"{GetType().Name}({string.Join(", ", Arguments().Where(argument => argument.Value is not null).Select(argument => $"{argument.Name} = {argument.Value}"))})";

    /// <summary>How its defectives arise.</summary>
    internal abstract Prior Prior { get; }

    /// <summary>The share of runs that may be wrong; null where the regime does not ask for exact recovery.</summary>
    internal abstract double? MaxWrongRuns { get; }

    /// <summary>k, for so many items.</summary>
    internal abstract long DefectivesAmong(long items);

    internal abstract Problem? Check(long items);

    private protected static string? Text(double? value) => value is double number ? Format.Exact(number) : null;

    private protected abstract (string Name, string? Value)[] Arguments();
}
