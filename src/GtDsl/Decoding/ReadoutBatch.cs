using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Many readouts with a bit for each, so that one instruction works on them all. Reuse it; don't load it while it is being decoded.</summary>
public sealed class ReadoutBatch
{
    /// <summary>The most readouts in a batch, unless it was made with <see cref="WideCapacity"/>.</summary>
    public const int Capacity = 256;

    /// <summary>The most readouts in a wide batch, which fills a 512-bit register.</summary>
    public const int WideCapacity = 512;

    /// <summary>An empty batch, with room for <see cref="Capacity"/> readouts, for designs with as many tests as this one.</summary>
    public ReadoutBatch(PoolingDesign design)
        : this(design, Capacity) { }

    /// <summary>An empty batch for designs with as many tests as this one.</summary>
    /// <param name="design">The design.</param>
    /// <param name="capacity"><see cref="Capacity"/> or <see cref="WideCapacity"/>. Both work on every processor.</param>
    public ReadoutBatch(PoolingDesign design, int capacity)
    {
        ArgumentNullException.ThrowIfNull(design);
        Require.Capacity(capacity);
        Tests = design.Tests;
        Lanes = new(Tests, capacity);
        SetExtraTest();
    }

    /// <summary>The larger capacity that this processor takes with one instruction.</summary>
    public static int NativeCapacity => Vector512.IsHardwareAccelerated ? WideCapacity : Capacity;

    /// <summary>The readouts in the batch.</summary>
    public int Count { get; private set; }

    internal int Tests { get; }

    /// <summary>Lanes from <see cref="Count"/> on are all negative.</summary>
    internal LaneTable Lanes { get; }

    /// <summary>Replaces the batch with these readouts: at most its capacity, each with an outcome for each test.</summary>
    public void Load(ReadOnlySpan<bool[]> readouts)
    {
        if (readouts.Length > Lanes.Capacity)
        {
            throw new ArgumentException(
                $"A batch holds {Format.Count(Lanes.Capacity)} readouts, but got {Format.Count(readouts.Length)}.",
                nameof(readouts)
            );
        }

        foreach (bool[] readout in readouts)
        {
            Require.OnePerTest(
                (readout ?? throw new ArgumentException("A readout is null.", nameof(readouts))).Length,
                Tests,
                nameof(readouts)
            );
        }

        Count = readouts.Length;
        if (Tests <= 64 && Vector128.IsHardwareAccelerated)
            PackOneWordEach(readouts);
        else if (Vector256.IsHardwareAccelerated)
            PackStretches(readouts);
        else
            BytePacking.Pack(readouts, Lanes);
        SetExtraTest();
    }

    /// <summary>Copies out one readout, as a decoder of your own needs it.</summary>
    /// <param name="readout">Its place in the batch, from 0.</param>
    /// <param name="outcomes">Gets an outcome for each test, and must be that long.</param>
    public void CopyTo(int readout, Span<bool> outcomes)
    {
        Require.Index(readout, Count);
        Require.OnePerTest(outcomes.Length, Tests, nameof(outcomes));
        for (int test = 0; test < outcomes.Length; test++)
            outcomes[test] = Lanes.Get(test, readout);
    }

    /// <summary>The batch's size.</summary>
    public override string ToString() => $"{Format.Count(Count, "readout")} of {Format.Count(Tests, "test")}";

    /// <summary>Makes it a batch of this many all-negative readouts.</summary>
    internal void Clear(int count)
    {
        Lanes.Words.Clear();
        Count = count;
    }

    /// <summary>The extra test that items in no test are given is always positive.</summary>
    private void SetExtraTest() => Lanes.Row(Tests).Fill(ulong.MaxValue);

    [MethodImpl(Jit.OptimizeApart)]
    private void PackOneWordEach(ReadOnlySpan<bool[]> readouts)
    {
        Span<ulong> rows = Lanes.FirstRows;
        int tests = Tests;
        if (readouts.Length < rows.Length)
            rows.Clear();
        for (int lane = 0; lane < readouts.Length; lane++)
        {
            ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(new ReadOnlySpan<bool>(readouts[lane], 0, tests));
            rows[LaneTable.PlaceOfWord(lane, rows.Length)] = OutcomeBits.Word(outcomes);
        }

        LaneTable.TransposeWords(rows, rows.Length);
    }

    private void PackStretches(ReadOnlySpan<bool[]> readouts)
    {
        Lanes.StretchOfEach[(readouts.Length * Lanes.StretchWords)..].Clear();
        for (int first = 0; first < Tests; first += Lanes.Stretch)
        {
            PackStretch(readouts, first, Math.Min(Lanes.Stretch, Tests - first));
            Lanes.FromReadouts(first);
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void PackStretch(ReadOnlySpan<bool[]> readouts, int first, int length)
    {
        Assume.Room(Lanes.StretchWords, OutcomeBits.WordsFor(length));
        Assume.Room(Lanes.StretchOfEach.Length, readouts.Length * Lanes.StretchWords);

        // Each slice is checked here, so an array that another thread swaps in can't be overrun.
        ref ulong words = ref MemoryMarshal.GetReference(Lanes.StretchOfEach);
        int stride = Lanes.StretchWords;
        for (int lane = 0; lane < readouts.Length; lane++)
        {
            ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(new ReadOnlySpan<bool>(readouts[lane], first, length));
            OutcomeBits.Pack(outcomes, ref Unsafe.Add(ref words, lane * stride));
        }
    }
}
