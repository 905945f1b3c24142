using Google.OrTools.Sat;

namespace GtDsl.Benchmarks;

/// <summary>A smallest explanation as a problem for OR-Tools' CP-SAT, on one thread. It is a rival in benchmarks and an oracle in tests.</summary>
public sealed class CpSat
{
    /// <summary>One worker has no linear relaxation of the tests unless it is asked for, and then takes minutes on some readouts.</summary>
    private const string Settings = "num_workers:1 linearization_level:2 max_time_in_seconds:20";

    private readonly CpModel _model = new();
    private readonly Dictionary<int, BoolVar> _isDefective;
    private readonly int _known;

    private CpSat(IEnumerable<int> items, int known)
    {
        _isDefective = items.ToDictionary(item => item, item => _model.NewBoolVar($"x{item}"));
        _known = known;
        _model.Minimize(LinearExpr.Sum(_isDefective.Values));
    }

    /// <summary>A variable for every item, and a constraint for every test.</summary>
    public static CpSat Whole(PoolingDesign design, bool[] outcomes)
    {
        CpSat problem = new(Enumerable.Range(0, design.Items), known: 0);
        for (int test = 0; test < design.Tests; test++)
        {
            problem._model.Add(
                outcomes[test] ? problem.Defectives(design, test) >= 1 : problem.Defectives(design, test) == 0
            );
        }

        return problem;
    }

    /// <summary>Only the items and tests that DD leaves.</summary>
    public static CpSat Remainder(PoolingDesign design, bool[] outcomes)
    {
        Classification calls = design.Classify(outcomes);
        bool[] explained = design.Encode([.. calls.Positive]);
        CpSat problem = new(calls.Unresolved, calls.Positive.Count);
        foreach (int test in Enumerable.Range(0, design.Tests).Where(test => outcomes[test] && !explained[test]))
            problem._model.Add(problem.Defectives(design, test) >= 1);
        return problem;
    }

    /// <summary>False where DD has explained every test.</summary>
    private bool HasConstraints => _model.Model.Constraints.Count > 0;

    /// <summary>The size of a smallest explanation.</summary>
    public int Solve()
    {
        if (!HasConstraints)
            return _known;
        using CpSolver solver = new() { StringParameters = Settings };
        return solver.Solve(_model) == CpSolverStatus.Optimal
            ? _known + (int)Math.Round(solver.ObjectiveValue)
            : throw new InvalidOperationException("CP-SAT proved no optimum.");
    }

    private LinearExpr Defectives(PoolingDesign design, int test) =>
        LinearExpr.Sum(
            design.ItemsIn(test).ToArray().Where(_isDefective.ContainsKey).Select(item => _isDefective[item])
        );
}
