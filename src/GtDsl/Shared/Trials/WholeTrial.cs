namespace GtDsl;

/// <summary>One trial at a time, step by step: draw a design, plant the defectives, and read the tests. It holds each until the next.</summary>
internal sealed class WholeTrial(TrialMatrix matrix, int items, int tests, Prior prior, Noise? noise)
{
    private readonly Assay _assay = new(noise);
    private readonly byte[] _tallies = new byte[tests];
    private readonly int[] _possible = new int[items];
    private readonly int[] _definite = new int[items];
    private (int Possible, int Definite)? _counts;
    private bool _hasBegun;

    public TrialMatrix Matrix { get; } = matrix;

    public Planter Truth { get; } = new(items, prior);

    /// <summary>For each test: whether it reads positive.</summary>
    public bool[] Outcomes { get; } = new bool[tests];

    /// <summary>For each test: its Ct, if it has one. Null without a Ct model.</summary>
    public double?[]? Cts => _assay.Cts;

    /// <summary>The trial's number.</summary>
    public long Number { get; private set; }

    /// <summary>COMP's items, ascending. They are found when they are first asked for.</summary>
    public ReadOnlySpan<int> Possible => _possible.AsSpan(0, Counts.Possible);

    /// <summary>DD's items, ascending.</summary>
    public ReadOnlySpan<int> Definite => _definite.AsSpan(0, Counts.Definite);

    private (int Possible, int Definite) Counts =>
        _counts ??= Matrix.FindPossibleAndDefinite(Outcomes, _tallies, _possible, _definite);

    public void Draw(TrialStreams streams, long number)
    {
        ref TrialRandom random = ref streams.Of(number);
        Number = number;
        if (Matrix.Draw(number, ref random) || !_hasBegun)
            _assay.Prepare(Matrix.TestsOf);

        Truth.Plant(ref random);
        Matrix.WriteRows(Truth.Defectives);
        _assay.Read(Matrix.TestsOf, Truth.Defectives, Outcomes, ref random);
        _counts = null;
        _hasBegun = true;
    }
}
