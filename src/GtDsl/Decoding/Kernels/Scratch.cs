using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A thread's working memory. It grows to fit the largest design that the thread has decoded, and stays.</summary>
internal sealed class Scratch(int items, int tests)
{
    /// <summary>Shuffle tables are built from whole vectors, which may run this far past the last test.</summary>
    private const int Overrun = KernelShape.PoolsPerTable + 64;

    [ThreadStatic]
    private static Scratch? _current;

    private readonly int _items = items;
    private readonly int _tests = tests;
    private readonly IRemainderSolver?[] _solvers = new IRemainderSolver?[AlgorithmTraits.All.Count];
    private bool[]? _readout;

    /// <summary>A byte for each test: 0 or 1 at first, and then shifted left with a 1 for each possible defective inside.</summary>
    public byte[] Outcomes { get; } = new byte[tests + Overrun];

    /// <summary>A bit for each item, or for each test.</summary>
    public ulong[] Bits { get; } = new ulong[(Math.Max(items, tests) / 64) + 2];

    public int[] Possible { get; } = GC.AllocateUninitializedArray<int>(items + BitPositions.Slack);

    public int[] Found { get; } = GC.AllocateUninitializedArray<int>(Math.Max(items, tests) + 1 + BitPositions.Slack);

    public bool[] Readout => _readout ??= new bool[_tests];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scratch For(int items, int tests) =>
        _current is { } scratch && scratch._items >= items && scratch._tests >= tests ? scratch : Grow(items, tests);

    /// <summary>This thread's solver for a decoder that has one.</summary>
    public IRemainderSolver SolverOf(AlgorithmTraits decoder) =>
        _solvers[(int)decoder.Algorithm] ??= decoder.CreateSolver!();

    private static Scratch Grow(int items, int tests) =>
        _current = new(Math.Max(items, _current?._items ?? 0), Math.Max(tests, _current?._tests ?? 0));
}
