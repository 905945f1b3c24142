using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A thread's working memory. It grows to fit the largest design that the thread has decoded, and stays.</summary>
internal sealed class Scratch(int items, int tests)
{
    /// <summary>Look-up tables are built from whole vectors, which may run this far past the last test.</summary>
    public const int Overrun = KernelShape.PoolsPerTable + 64;

    [ThreadStatic]
    private static Scratch? _current;

    private readonly int _items = items;
    private readonly int _tests = tests;
    private readonly IRemainderSolver?[] _solvers = new IRemainderSolver?[AlgorithmTraits.All.Count];
    private SparseOutcomes? _sparse;

    /// <summary>A byte for each test: 0 or 1 at first, and then shifted left with a 1 for each possible defective inside.</summary>
    public byte[] Outcomes { get; } = new byte[tests + Overrun];

    /// <summary>A bit for each item, or for each test, and a spare vector.</summary>
    public AlignedBuffer<ulong> Bits { get; } = new((Math.Max(items, tests) / 64) + 1 + BitPositions.VectorWords);

    public int[] Possible { get; } = GC.AllocateUninitializedArray<int>(items + WalkStage.Overrun + BitPositions.Slack);

    public int[] Found { get; } = GC.AllocateUninitializedArray<int>(Math.Max(items, tests) + 1 + BitPositions.Slack);

    public SparseOutcomes Sparse => _sparse ??= new(_tests);

    /// <summary>The readouts so far for which a solver stopped at its work limit.</summary>
    public long StoppedSolves { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scratch For(int items, int tests) =>
        _current is { } scratch && scratch._items >= items && scratch._tests >= tests ? scratch : Grow(items, tests);

    /// <summary>This thread's solver for a decoder that has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IRemainderSolver SolverOf(AlgorithmTraits decoder) =>
        _solvers[(int)decoder.Algorithm] ??= decoder.CreateSolver!();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Scratch Grow(int items, int tests) =>
        _current = new(Math.Max(items, _current?._items ?? 0), Math.Max(tests, _current?._tests ?? 0));
}
