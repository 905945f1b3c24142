namespace GtDsl;

/// <summary>
/// Belief propagation: a decoder for tests that can be wrong. Its answer is every item whose probability of being defective is above
/// one half. It ends on every input, and is safe to call from many threads.
/// </summary>
public sealed class BeliefDecoder : IDecoder
{
    [ThreadStatic]
    private static BeliefSolver? _solver;

    /// <summary>A thread's room for one readout: whether each test is positive, and then whether each has no result.</summary>
    [ThreadStatic]
    private static bool[]? _flags;

    internal BeliefDecoder(DecodingEngine engine, BeliefLoops loops, BeliefOptions? options)
    {
        Options = options;
        Engine = engine;
        Loops = loops;
    }

    /// <inheritdoc/>
    public PoolingDesign Design => Engine.Design;

    /// <inheritdoc/>
    public Algorithm Algorithm => Algorithm.BeliefPropagation;

    /// <summary>The design's other kernels, for an experiment that is given this decoder.</summary>
    internal DecodingEngine Engine { get; }

    internal BeliefLoops Loops { get; }

    /// <summary>What it was told, for an experiment that is given this decoder. Null where the experiment should tell it the truth instead.</summary>
    internal BeliefOptions? Options { get; }

    /// <inheritdoc/>
    public int[] Decode(ReadOnlySpan<bool> outcomes) => Run(outcomes).LikelyAscending().ToArray();

    /// <inheritdoc/>
    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination) => Decode(outcomes, destination, out _);

    /// <summary>As <see cref="Decode(ReadOnlySpan{bool}, Span{int})"/>, and says whether the probabilities stopped moving.</summary>
    public int Decode(ReadOnlySpan<bool> outcomes, Span<int> destination, out bool converged)
    {
        BeliefSolver solver = Run(outcomes);
        ReadOnlySpan<int> likely = solver.LikelyAscending();
        Require.Room(destination.Length, likely.Length, nameof(destination));
        likely.CopyTo(destination);
        converged = solver.Converged;
        return likely.Length;
    }

    /// <inheritdoc/>
    /// <remarks>It takes the readouts one at a time, so a batch is no faster.</remarks>
    public void Decode(ReadoutBatch readouts, ResultBatch results)
    {
        Require.BatchesFit(Design, readouts, results);
        results.Clear(readouts.Count);
        Span<bool> outcomes = Flags()[..Design.Tests];
        for (int lane = 0; lane < results.Count; lane++)
        {
            readouts.CopyTo(lane, outcomes);
            foreach (int item in Run(outcomes).Likely())
                results.Add(lane, item);
        }
    }

    /// <summary>Every item's probability of being defective.</summary>
    /// <param name="outcomes">One for each test: true for positive.</param>
    public Beliefs Infer(ReadOnlySpan<bool> outcomes) => BeliefsOf(Run(outcomes));

    /// <summary>As <see cref="Infer(ReadOnlySpan{bool})"/>, where a pool may have no result.</summary>
    public Beliefs Infer(ReadOnlySpan<PoolResult> results) => BeliefsOf(Run(results));

    /// <summary>Writes every item's probability, and returns whether they stopped moving. Allocates nothing in steady state.</summary>
    /// <param name="outcomes">One for each test: true for positive.</param>
    /// <param name="probabilities">One for each item.</param>
    public bool Infer(ReadOnlySpan<bool> outcomes, Span<double> probabilities) => Write(Run(outcomes), probabilities);

    /// <summary>As <see cref="Infer(ReadOnlySpan{bool}, Span{double})"/>, where a pool may have no result.</summary>
    public bool Infer(ReadOnlySpan<PoolResult> results, Span<double> probabilities) =>
        Write(Run(results), probabilities);

    private BeliefSolver Run(ReadOnlySpan<bool> outcomes, ReadOnlySpan<bool> hasNoResult = default)
    {
        Require.OnePerTest(outcomes.Length, Design.Tests, nameof(outcomes));
        BeliefSolver solver = _solver ??= new();
        solver.Run(Loops, outcomes, hasNoResult);
        return solver;
    }

    private BeliefSolver Run(ReadOnlySpan<PoolResult> results)
    {
        Require.OnePerTest(results.Length, Design.Tests, nameof(results));
        Require.Defined(results);
        Span<bool> isPositive = Flags()[..results.Length];
        Span<bool> hasNoResult = Flags()[results.Length..];
        for (int test = 0; test < results.Length; test++)
        {
            isPositive[test] = results[test] == PoolResult.Positive;
            hasNoResult[test] = results[test] == PoolResult.NoResult;
        }

        return Run(isPositive, hasNoResult);
    }

    private Span<bool> Flags()
    {
        _flags ??= [];
        return Buffers.Reserve(ref _flags, 2 * Design.Tests).AsSpan(0, 2 * Design.Tests);
    }

    private Beliefs BeliefsOf(BeliefSolver solver)
    {
        double[] probabilities = new double[Design.Items];
        solver.WriteProbabilities(probabilities);
        return new(probabilities, solver.Converged);
    }

    private bool Write(BeliefSolver solver, Span<double> probabilities)
    {
        if (probabilities.Length != Design.Items)
        {
            throw new ArgumentException(
                $"Expected room for one probability for each of {Format.Count(Design.Items, "item")}, but got {Format.Count(probabilities.Length)}.",
                nameof(probabilities)
            );
        }

        solver.WriteProbabilities(probabilities);
        return solver.Converged;
    }
}
