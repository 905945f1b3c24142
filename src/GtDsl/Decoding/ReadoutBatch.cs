using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>Up to 256 readouts with a bit for each, so that one instruction works on them all. Reuse it; don't load it while it is being decoded.</summary>
public sealed class ReadoutBatch
{
    /// <summary>The most readouts in a batch.</summary>
    public const int Capacity = 256;

    private const int BytesPerTest = Capacity / 8;

    /// <summary>An empty batch for designs with as many tests as this one.</summary>
    public ReadoutBatch(PoolingDesign design)
    {
        ArgumentNullException.ThrowIfNull(design);
        Tests = design.Tests;
        Lanes = new(Tests + 1);

        // The extra test that items in no test are given.
        Lanes.Span[Tests] = Vector256<ulong>.AllBitsSet;
    }

    /// <summary>The readouts in the batch.</summary>
    public int Count { get; private set; }

    internal int Tests { get; }

    internal AlignedBuffer<Vector256<ulong>> Lanes { get; }

    /// <summary>Replaces the batch with these readouts: at most <see cref="Capacity"/>, each with an outcome for each test.</summary>
    public void Load(ReadOnlySpan<bool[]> readouts)
    {
        if (readouts.Length > Capacity)
        {
            throw new ArgumentException(
                $"A batch holds {Format.Count(Capacity)} readouts, but got {Format.Count(readouts.Length)}.",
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

        // A stretch of tests at a time, so that its lanes stay in the cache while every readout passes over them.
        const int Stretch = 512;
        if (readouts.Length < Capacity)
            Clear(readouts.Length);
        Count = readouts.Length;
        for (int first = 0; first < Tests; first += Stretch)
        {
            int length = Math.Min(Stretch, Tests - first);
            ref byte lanes = ref Unsafe.As<Vector256<ulong>, byte>(ref Lanes.Span[first]);
            for (int lane = 0; lane < readouts.Length; lane += 8)
            {
                PackEight(
                    readouts.Slice(lane, Math.Min(8, readouts.Length - lane)),
                    first,
                    length,
                    ref Unsafe.Add(ref lanes, lane / 8)
                );
            }
        }
    }

    /// <summary>Makes it a batch of this many all-negative readouts.</summary>
    internal void Clear(int count)
    {
        Lanes.Span[..Tests].Clear();
        Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PackEight(ReadOnlySpan<bool[]> readouts, int first, int length, ref byte lanes)
    {
        // Each slice is checked here, so an array that another thread swaps in can't be overrun.
        Span<byte> packed = stackalloc byte[length];
        for (int lane = readouts.Length - 1; lane >= 0; lane--)
        {
            ReadOnlySpan<byte> outcomes = MemoryMarshal.AsBytes(readouts[lane].AsSpan(first, length));
            ref byte source = ref MemoryMarshal.GetReference(outcomes);
            ref byte target = ref MemoryMarshal.GetReference(packed);
            int test = 0;
            for (; Vector128.IsHardwareAccelerated && test + 16 <= length; test += 16)
            {
                Vector128<byte> bits = Vector128.LoadUnsafe(ref target, (nuint)test);
                (
                    bits + bits + Vector128.Min(Vector128.LoadUnsafe(ref source, (nuint)test), Vector128<byte>.One)
                ).StoreUnsafe(ref target, (nuint)test);
            }

            for (; test < length; test++)
                packed[test] = (byte)((packed[test] * 2) + (outcomes[test] != 0 ? 1 : 0));
        }

        for (int test = 0; test < packed.Length; test++)
            Unsafe.Add(ref lanes, (nuint)test * BytesPerTest) = packed[test];
    }
}
