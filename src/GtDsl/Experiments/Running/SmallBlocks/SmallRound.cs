using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

/// <summary>
/// One round of eight trials, each in a lane, with the very draws of <see cref="BlockPlacement"/>.
/// A lane has a byte for each positive pool, in the order that defectives first hit them.
/// </summary>
internal struct SmallRound
{
    /// <summary>A lane's bytes.</summary>
    public const int MostDefectives = sizeof(long);

    /// <summary>A byte holds a pool's size, or its number from 1.</summary>
    public const int MostInAByte = byte.MaxValue;

    private Vector512<long> _sizes;
    private Vector512<long> _freeSlots;

    /// <summary>A bit for the defective that hit each pool first.</summary>
    private Vector512<long> _firstDefectives;

    /// <summary>The slots of the positive pools that are not taken.</summary>
    public readonly Vector512<long> FreeSlots => SumOfBytes(_freeSlots);

    /// <summary>How many defectives are alone in their pools.</summary>
    public readonly Vector512<long> AloneCount => SumOfBytes(HoldsOne & OneInEachByte);

    /// <summary>A bit for each defective that is alone in its pool.</summary>
    public readonly Vector512<long> Alone => SumOfBytes(HoldsOne & _firstDefectives);

    private static Vector512<long> OneInEachByte => Vector512<byte>.One.AsInt64();

    private readonly Vector512<long> HoldsOne => EqualBytes(_sizes - _freeSlots, OneInEachByte);

    /// <summary>Starts the round. Each defective draws a pool and a slot in it, and draws again if the slot is taken.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void PlaceDefectives(int defectives, in RoundShape shape, ref TrialRandom.Lanes streams)
    {
        TrialRandom.Lanes random = streams;
        Vector512<long> pools = Vector512.Create(shape.Pools);
        Vector512<long> largest = Vector512.Create(shape.Largest);
        Vector512<long> smallest = Vector512.Create(shape.Smallest);
        Vector512<long> largerPools = Vector512.Create(shape.Larger);

        // The JIT makes a constant of all ones in a way that waits for the register's last value, which would chain the draws.
        Vector512<long> everyLane = -pools >> 63;
        Vector512<long> numbers = default;
        Vector512<long> sizes = default;
        Vector512<long> occupants = default;
        Vector512<long> firstDefectives = default;
        for (int defective = 0; defective < defectives; defective++)
        {
            Vector512<long> defectiveBit = Vector512.Create((byte)(1 << defective)).AsInt64();
            Vector512<long> drawing = everyLane;
            do
            {
                Vector512<long> pool = random.Pair(pools, largest, drawing, out Vector512<long> slot);
                Vector512<long> size = smallest - ((pool - largerPools) >> 63);
                Vector512<long> number = InEachByte(pool + Vector512<long>.One);
                Vector512<long> oldByte = EqualBytes(numbers, number);
                Vector512<long> fits = ((slot + SumOfBytes(occupants & oldByte) - size) >> 63) & drawing;

                Vector512<long> unused = EqualBytes(numbers, default);
                Vector512<long> firstUnused = Vector512.AndNot(unused, unused << 8);
                Vector512<long> newByte = firstUnused & Vector512.Equals(oldByte, default) & fits;
                numbers |= number & newByte;
                sizes |= InEachByte(size) & newByte;
                firstDefectives |= defectiveBit & newByte;
                occupants += OneInEachByte & ((oldByte & fits) | newByte);
                drawing ^= fits;
            } while (drawing != default);
        }

        streams = random;
        _sizes = sizes;
        _freeSlots = sizes - occupants;
        _firstDefectives = firstDefectives;
    }

    /// <summary>Each intruder draws a positive pool and a slot in it, and draws again if the slot is taken.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void PlaceIntruders(Vector512<long> intruders, long largestPool, ref TrialRandom.Lanes streams)
    {
        TrialRandom.Lanes random = streams;
        Vector512<long> largest = Vector512.Create(largestPool);
        Vector512<long> positives = SumOfBytes(Vector512.AndNot(OneInEachByte, EqualBytes(_sizes, default)));
        Vector512<long> freeSlots = _freeSlots;
        Vector512<long> placesOfBytes = Vector512.Create(0x07_06_05_04_03_02_01_00);
        while (intruders != default)
        {
            // One draw for each intruder that is left, so that no draw waits to learn whether the one before it fits.
            Vector512<long> draws = intruders;
            for (long draw = 0; Vector512.GreaterThanAny(draws, Vector512.Create(draw)); draw++)
            {
                Vector512<long> drawing = (Vector512.Create(draw) - draws) >> 63;
                Vector512<long> choice = random.Pair(positives, largest, drawing, out Vector512<long> slot);
                Vector512<long> chosenByte = EqualBytes(placesOfBytes, InEachByte(choice)) & drawing;
                Vector512<long> fits = (slot - SumOfBytes(freeSlots & chosenByte)) >> 63;
                freeSlots -= OneInEachByte & chosenByte & fits;
                intruders += fits;
            }
        }

        streams = random;
        _freeSlots = freeSlots;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> EqualBytes(Vector512<long> a, Vector512<long> b) =>
        Vector512.Equals(a.AsByte(), b.AsByte()).AsInt64();

    /// <summary>Copies each lane's first byte to the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> InEachByte(Vector512<long> values)
    {
        const long Eighth = 0x08_08_08_08_08_08_08_08;
        Vector512<byte> firstBytes = Vector512.Create(0, Eighth, 0, Eighth, 0, Eighth, 0, Eighth).AsByte();
        return Avx512BW.Shuffle(values.AsByte(), firstBytes).AsInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> SumOfBytes(Vector512<long> values) =>
        Avx512BW.SumAbsoluteDifferences(values.AsByte(), default).AsInt64();
}
