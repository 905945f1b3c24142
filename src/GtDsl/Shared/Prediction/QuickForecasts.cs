using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Forecasts with an editor's effort, remembered. The generator and the analyzer ask the same questions at every edit.</summary>
internal static class QuickForecasts
{
    private const int MostKept = 512;

    private static readonly Memory OfDesigns = new();

    /// <summary>What is known of a matrix goes when the matrix does.</summary>
    private static readonly ConditionalWeakTable<Incidence, Memory> OfMatrices = new();

    /// <summary>Null where there is no formula, and no time for trials.</summary>
    public static Forecast? Of(Scenario scenario, IReadOnlyList<Target> targets, CancellationToken cancellationToken)
    {
        Memory known = scenario.Matrix is null ? OfDesigns : OfMatrices.GetValue(scenario.Matrix, _ => new());
        if (known.Count > MostKept)
            known.Clear();
        return known.GetOrAdd((scenario, new(targets)), _ =>
            Predictor.Predict(scenario, Effort.Editor, targets, cancellationToken)
        );
    }

    private sealed class Memory : ConcurrentDictionary<(Scenario, EquatableArray<Target>), Forecast?>;
}
