namespace GtDsl;

/// <summary>A test matrix: which items go into which tests. Both count from 0. It is immutable and safe to share between threads.</summary>
public sealed partial class PoolingDesign
{
    private Incidence? _itemsIn;
    private string? _fingerprint;
    private Certificate? _certificate;
    private DecodingEngine? _engine;

    internal PoolingDesign(NamedMatrix matrix, DesignParameters? parameters = null, long? seed = null)
    {
        Matrix = matrix;
        Parameters = parameters;
        Seed = seed;
    }

    /// <summary>The number of items, n.</summary>
    public int Items => ByItem.Rows;

    /// <summary>The number of tests, T.</summary>
    public int Tests => ByItem.Columns;

    /// <summary>What the design was built from; null for a matrix that was given.</summary>
    public DesignParameters? Parameters { get; }

    /// <summary>The seed that the design was built from; null for a matrix that was given.</summary>
    public long? Seed { get; }

    /// <summary>A 64-bit hash of the matrix, without its names, that is the same in every release. It guards against mistakes, not forgery.</summary>
    public string Fingerprint => _fingerprint ??= ByItem.Fingerprint();

    internal NamedMatrix Matrix { get; }

    internal Incidence ByItem => Matrix.TestsOf;

    internal Incidence ByTest => Volatile.Read(ref _itemsIn) ?? Once.Publish(ref _itemsIn, ByItem.Transpose());

    internal DecodingEngine RunTimeEngine =>
        Volatile.Read(ref _engine) ?? Once.Publish(ref _engine, DecodingEngine.WithLoops(this));

    /// <summary>The items in a test, ascending.</summary>
    public ReadOnlySpan<int> ItemsIn(int test) => ByTest[Require.Index(test, Tests)];

    /// <summary>The tests that an item is in, ascending.</summary>
    public ReadOnlySpan<int> TestsOf(int item) => ByItem[Require.Index(item, Items)];

    /// <summary>An item's name in the design's file, or else its number counted from 1.</summary>
    public string ItemName(int item) => Matrix.ItemName(Require.Index(item, Items));

    /// <summary>A test's name in the design's file, or else its number counted from 1.</summary>
    public string TestName(int test) => Matrix.TestName(Require.Index(test, Tests));

    /// <summary>The outcome of each test when these items are defective.</summary>
    public bool[] Encode(ReadOnlySpan<int> defectives)
    {
        bool[] outcomes = new bool[Tests];
        Encode(defectives, outcomes);
        return outcomes;
    }

    /// <summary>Overwrites <paramref name="outcomes"/>, one for each test, with the outcomes when these items are defective.</summary>
    public void Encode(ReadOnlySpan<int> defectives, Span<bool> outcomes)
    {
        Require.OnePerTest(outcomes.Length, Tests, nameof(outcomes));
        foreach (int item in defectives)
            Require.Index(item, Items, nameof(defectives));

        outcomes.Clear();
        foreach (int item in defectives)
        {
            foreach (int test in ByItem[item])
                outcomes[test] = true;
        }
    }

    /// <summary>The outcomes when these items are defective and tests can be wrong. The same seed gives the same errors.</summary>
    public bool[] Encode(ReadOnlySpan<int> defectives, Noise noise, long seed)
    {
        ArgumentNullException.ThrowIfNull(noise);
        Problem.ThrowIfAny(noise.CheckPool(ByTest.RowWeights().Most));
        bool[] outcomes = Encode(defectives);
        Assay assay = new(noise);
        assay.Prepare(ByItem);
        assay.Read(
            ByItem,
            [.. defectives.ToArray().Distinct().Order()],
            outcomes,
            ref TrialStreams.ByNumber(seed, nameof(Noise)).Of(0)
        );
        return outcomes;
    }

    /// <summary>A random set of defectives among this design's items, ascending. The same seed gives the same set.</summary>
    public int[] DrawDefectives(Prior prior, long seed)
    {
        ArgumentNullException.ThrowIfNull(prior);
        Problem.ThrowIfAny(Problem.Range(nameof(prior.Defectives), prior.Defectives ?? 0, 0, Items, nameof(Items)));
        Planter planter = new(Items, prior);
        planter.Plant(ref TrialStreams.ByNumber(seed, nameof(Prior)).Of(0));
        return [.. planter.Defectives.ToArray().Order()];
    }

    /// <summary>A decoder that needs no generated code. It gives the same answers as a generated one.</summary>
    /// <remarks>Belief propagation here has the default <see cref="BeliefOptions"/>: no noise, and no prior of yours.</remarks>
    public IDecoder CreateDecoder(Algorithm algorithm) => Decoder.Create(RunTimeEngine, algorithm);

    /// <summary>A decoder of your own on this design, with every way to decode that ours have.</summary>
    /// <param name="decoder">The decoder.</param>
    /// <param name="prior">What its observations say of the defectives.</param>
    /// <param name="noise">What they say of the assay.</param>
    public IDecoder CreateCustomDecoder(CustomDecoder decoder, Prior? prior = null, Noise? noise = null) =>
        new CustomDecoderAdapter(
            RunTimeEngine,
            decoder ?? throw new ArgumentNullException(nameof(decoder)),
            prior,
            noise
        );

    /// <summary>A decoder for tests that can be wrong, which also gives every item's probability of being defective.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or does not fit this design.</exception>
    public BeliefDecoder CreateBeliefDecoder(BeliefOptions options) =>
        Decoder.CreateBelief(RunTimeEngine, options, kernel: null);

    /// <summary>Sorts the items into positive, unresolved and negative, and finds the positive pools that nothing explains.</summary>
    public Classification Classify(ReadOnlySpan<bool> outcomes) => Classify(AsResults(outcomes));

    /// <summary>As <see cref="Classify(ReadOnlySpan{bool})"/>, where a pool may have no result.</summary>
    public Classification Classify(ReadOnlySpan<PoolResult> results)
    {
        Require.OnePerTest(results.Length, Tests, nameof(results));
        return new(this, results);
    }

    /// <summary>Compares every two items that share a test, in time proportional to n·r·s, to find what the matrix proves.</summary>
    public Certificate Certify(CancellationToken cancellationToken = default) =>
        _certificate ??= Certificate.Of(ByItem, ByTest, cancellationToken);

    /// <summary>The design's shape, in words.</summary>
    public override string ToString()
    {
        (int least, int most) = ByItem.RowWeights();
        int[] sizes = ByItem.ColumnWeights();
        return $"{Format.Count(Items, "item")} in {Format.Count(Tests, "test")}; tests per item {Between(least, most)}, items per test {Between(sizes.Min(), sizes.Max())}";

        static string Between(int low, int high) =>
            low == high ? Format.Count(low) : $"{Format.Count(low)} to {Format.Count(high)}";
    }

    private PoolResult[] AsResults(ReadOnlySpan<bool> outcomes)
    {
        Require.OnePerTest(outcomes.Length, Tests, nameof(outcomes));
        return Array.ConvertAll(outcomes.ToArray(), positive => positive ? PoolResult.Positive : PoolResult.Negative);
    }
}
