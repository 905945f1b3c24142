using System.Collections.ObjectModel;

namespace GtDsl;

/// <summary>What a decoder may know of one readout. Use it from one thread at a time.</summary>
public sealed class Observation
{
    private readonly bool[] _outcomes;
    private readonly LazyItems _possible = new();
    private readonly LazyItems _definite = new();

    /// <summary>Null for the design's run-time kernels.</summary>
    private DecodingEngine? _engine;

    /// <summary>An observation of your own making, as for testing a decoder.</summary>
    /// <param name="design">The design.</param>
    /// <param name="outcomes">One for each test: true for positive. They are copied.</param>
    /// <param name="prior">How defectives arise, if that is known.</param>
    /// <param name="noise">The assay's errors; null for none.</param>
    public Observation(PoolingDesign design, ReadOnlySpan<bool> outcomes, Prior? prior = null, Noise? noise = null)
        : this((design ?? throw new ArgumentNullException(nameof(design))).Tests, prior, noise) =>
        Load(design, engine: null, outcomes);

    /// <summary>Room for one readout after another.</summary>
    internal Observation(int tests, Prior? prior, Noise? noise)
    {
        _outcomes = new bool[tests];
        Outcomes = Array.AsReadOnly(_outcomes);
        Prior = prior;
        Noise = noise is { IsPerfect: false } ? noise : null;
    }

    /// <summary>Which items are in which tests. With fresh designs it is another in each trial.</summary>
    public PoolingDesign Design { get; private set; } = null!;

    /// <summary>For each test: whether it read positive.</summary>
    public IReadOnlyList<bool> Outcomes { get; }

    /// <summary>For each test: its Ct, or null where it did not amplify. The list is null where no Cts were measured.</summary>
    public IReadOnlyList<double?>? Cts { get; private set; }

    /// <summary>COMP's items, ascending: those in no negative test. They are found when they are first asked for.</summary>
    public IReadOnlyList<int> Possible => ItemsOf(_possible, Algorithm.Comp);

    /// <summary>DD's items, ascending: those that are the only possible one in some test.</summary>
    public IReadOnlyList<int> Definite => ItemsOf(_definite, Algorithm.DD);

    /// <summary>How defectives arise; null where no regime says.</summary>
    public Prior? Prior { get; }

    /// <summary>The assay's errors; null where no test is ever wrong.</summary>
    public Noise? Noise { get; }

    /// <summary>An observation of your own making, with Cts. A test is positive if it has one.</summary>
    /// <param name="design">The design.</param>
    /// <param name="cts">One for each test, or null where it did not amplify. They are copied.</param>
    /// <param name="prior">How defectives arise, if that is known.</param>
    /// <param name="noise">The assay's errors and its Ct model.</param>
    public static Observation OfCts(
        PoolingDesign design,
        IEnumerable<double?> cts,
        Prior? prior = null,
        Noise? noise = null
    )
    {
        double?[] copy = [.. Guard.NotNull(cts, nameof(cts))];
        return new(design, Array.ConvertAll(copy, ct => ct is not null), prior, noise) { Cts = Array.AsReadOnly(copy) };
    }

    /// <summary>How many tests are positive.</summary>
    public override string ToString() =>
        $"{Format.Count(_outcomes.Count(isPositive => isPositive))} of {Format.Count(_outcomes.Length, "test")} positive";

    /// <summary>Replaces the readout. Any Cts are not copied.</summary>
    internal void Load(PoolingDesign design, DecodingEngine? engine, ReadOnlySpan<bool> outcomes, double?[]? cts = null)
    {
        Cts = cts is null ? null : Array.AsReadOnly(cts);
        Require.OnePerTest(outcomes.Length, _outcomes.Length, nameof(outcomes));
        outcomes.CopyTo(_outcomes);
        Design = design;
        _engine = engine;
        _possible.AreKnown = false;
        _definite.AreKnown = false;
    }

    /// <summary>Takes COMP's and DD's items from a caller that has found them already.</summary>
    internal void Tell(ReadOnlySpan<int> possible, ReadOnlySpan<int> definite)
    {
        _possible.Set(possible);
        _definite.Set(definite);
    }

    private ReadOnlyCollection<int> ItemsOf(LazyItems items, Algorithm decoder)
    {
        if (!items.AreKnown)
            items.Set((_engine ?? Design.RunTimeEngine).Decode(decoder, _outcomes));
        return items.View;
    }

    private sealed class LazyItems
    {
        private readonly List<int> _items = [];

        public LazyItems() => View = _items.AsReadOnly();

        public bool AreKnown { get; set; }

        public ReadOnlyCollection<int> View { get; }

        public void Set(ReadOnlySpan<int> items)
        {
            _items.Clear();
            _items.AddRange(items);
            AreKnown = true;
        }
    }
}
