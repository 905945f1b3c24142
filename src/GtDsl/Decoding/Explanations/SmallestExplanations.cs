namespace GtDsl;

/// <summary>
/// The smallest sets of items that explain a readout. A set explains it if none of its items is in a negative pool, and every
/// positive pool holds one, apart from <see cref="Classification.UnexplainedPools"/>. With error-free tests, and items that are each as
/// unlikely to be defective, these sets are the most likely, and equally so.
/// </summary>
public sealed class SmallestExplanations
{
    /// <summary>A caller that has classified these results already may pass that, to save doing it again.</summary>
    internal SmallestExplanations(
        PoolingDesign design,
        ReadOnlySpan<PoolResult> results,
        SmallestOptions options,
        Classification? calls = null
    )
    {
        Problem.ThrowIfAny(options.Check());
        calls ??= design.Classify(results);
        byte[] unexplained = Array.ConvertAll(results.ToArray(), result =>
            (byte)(result == PoolResult.Positive ? 1 : 0)
        );
        foreach (int item in calls.Positive)
            Remainder.Explain(design.ByItem[item], unexplained);

        // The solver overwrites its arguments, and the search for ties needs them again.
        int[] candidates = [.. calls.Unresolved];
        int[] chosen = new int[candidates.Length];
        SmallestCover solver = new() { WorkLimit = options.WorkLimit, CancellationToken = options.CancellationToken };
        int size = solver.Choose(design.ByItem, unexplained.AsSpan().ToArray(), candidates.AsSpan().ToArray(), chosen);
        IEnumerable<int[]> covers = [chosen[..size]];

        IsProven = !solver.WasStopped;
        if (IsProven)
        {
            TiedCovers ties = new(
                design.ByItem,
                unexplained,
                candidates,
                [.. chosen[..size]],
                options.MaxSets,
                options.WorkLimit,
                options.CancellationToken
            );
            covers = ties.List();
            IsComplete = ties.IsComplete;
        }

        Sets = [.. covers.Select(cover => calls.Positive.Concat(cover).Order().ToArray())];
    }

    /// <summary>One smallest set, ascending and counted from 0: the answer of <see cref="Algorithm.Smallest"/>.</summary>
    public IReadOnlyList<int> Items => Sets[0];

    /// <summary><see cref="Items"/>, and then the other sets of its size. Each is ascending.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Sets { get; }

    /// <summary>False if the work limit stopped the search. Then <see cref="Items"/> explains the readout, but a smaller set may too, and no ties are listed.</summary>
    public bool IsProven { get; }

    /// <summary>Whether <see cref="Sets"/> is known to hold every smallest set. False if a limit cut the list short.</summary>
    public bool IsComplete { get; }

    /// <summary>The first set, and what is known of the others. A long set is cut short.</summary>
    public override string ToString()
    {
        string items = IndexText.Of(Items);
        if (!IsProven)
            return $"{items} explains the readout, but a smaller set may too.";
        if (Sets.Count == 1)
            return IsComplete ? $"{items} is the only smallest set." : $"{items} is a smallest set. Others may tie.";
        return $"{items} is one of {(IsComplete ? "" : "at least ")}{Format.Count(Sets.Count)} smallest sets.";
    }
}
