using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

// The stages for a batch, of 256 lanes or 512.
internal sealed partial class LoopKernel<TIndex>
{
    public override void FindPossibleBatch(ref Vector256<ulong> outcomes, ref byte rows, ref Vector256<ulong> items)
    {
        if (Vector128.IsHardwareAccelerated)
            FindPossible(ref outcomes, ref rows, ref items);
        else
            FindPossible(ref AsWords(ref outcomes), ref rows, ref AsWords(ref items));
    }

    public override void FindPossibleWide(ref Vector512<ulong> outcomes, ref byte rows, ref Vector512<ulong> items) =>
        FindPossible(ref outcomes, ref rows, ref items);

    public override void KeepDefiniteBatch(
        ref byte rows,
        ref ushort members,
        ref Vector256<ulong> items,
        ref Vector256<ulong> work
    )
    {
        if (Vector128.IsHardwareAccelerated)
            KeepDefinite(ref rows, ref members, ref items, ref work);
        else
            KeepDefinite(ref rows, ref members, ref AsWords(ref items), ref AsWords(ref work));
    }

    public override void KeepDefiniteWide(
        ref byte rows,
        ref ushort members,
        ref Vector512<ulong> items,
        ref Vector512<ulong> work
    ) => KeepDefinite(ref rows, ref members, ref items, ref work);

    private static ref FourWords AsWords(ref Vector256<ulong> lanes) =>
        ref Unsafe.As<Vector256<ulong>, FourWords>(ref lanes);

    [MethodImpl(Jit.OptimizeApart)]
    private void FindPossible<TLanes>(ref TLanes outcomes, ref byte rows, ref TLanes items)
        where TLanes : unmanaged
    {
        nuint width = _width;
        nuint stride = _stride;
        for (nuint item = 0, count = (nuint)Shape.Items; item < count; item++)
            Unsafe.Add(ref items, item) = All(ref outcomes, ref Row(ref rows, item, width), width, stride, 1);
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void KeepDefinite<TLanes>(ref byte rows, ref ushort members, ref TLanes items, ref TLanes work)
        where TLanes : unmanaged
    {
        nuint width = _width;
        nuint stride = _stride;
        nuint count = (nuint)Shape.Items;
        nuint early = Math.Min(width, KernelShape.RoundsBeforeLeaving);
        bool gathers = Shape.GathersPools;
        nuint step = gathers ? 1u : 2u;
        if (gathers)
            Gather(ref members, ref items, ref work);
        else
            Scatter(ref rows, ref items, ref work);

        for (nuint item = 0; item < count; item++)
        {
            TLanes possible = Unsafe.Add(ref items, item);
            if (!gathers && Lanes.IsEmpty(possible))
                continue;
            ref TIndex row = ref Row(ref rows, item, width);
            TLanes hidden = Lanes.And(
                possible,
                gathers ? All(ref work, ref row, early, stride, 1) : All(ref work, ref row, early, stride, 2)
            );
            if (early < width && !Lanes.IsEmpty(hidden))
            {
                TLanes hiddenLater = All(
                    ref Unsafe.Add(ref work, early * stride * step),
                    ref Unsafe.Add(ref row, early),
                    width - early,
                    stride,
                    step
                );
                hidden = Lanes.And(hidden, hiddenLater);
            }

            Unsafe.Add(ref items, item) = Lanes.AndNot(possible, hidden);
        }
    }

    /// <summary>The AND over one item's tests, in a table with <paramref name="step"/> vectors for each test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes All<TLanes>(ref TLanes tests, ref TIndex row, nuint width, nuint stride, nuint step)
        where TLanes : unmanaged
    {
        TLanes all = Unsafe.Add(ref tests, Index(ref row, 0) * step);
        nuint round = 1;
        for (; round + 2 <= width; round += 2)
        {
            ref TLanes next = ref Unsafe.Add(ref tests, stride * step);
            tests = ref Unsafe.Add(ref next, stride * step);
            TLanes a = Unsafe.Add(ref next, Index(ref row, round) * step);
            TLanes b = Unsafe.Add(ref tests, Index(ref row, round + 1) * step);
            all = Lanes.And(all, Lanes.And(a, b));
        }

        if (round < width)
            all = Lanes.And(all, Unsafe.Add(ref tests, (stride + Index(ref row, round)) * step));
        return all;
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void Gather<TLanes>(ref ushort members, ref TLanes items, ref TLanes crowded)
        where TLanes : unmanaged
    {
        for (nuint test = 0, tests = (nuint)Shape.Tests, size = (nuint)Shape.LargestPool; test < tests; test++)
        {
            ref ushort pool = ref Unsafe.Add(ref members, test * size);
            TLanes once = default;
            TLanes twice = default;
            nuint at = 0;
            for (; at + 4 <= size; at += 4)
            {
                ref ushort four = ref Unsafe.Add(ref pool, at);
                TLanes a = Unsafe.Add(ref items, (nuint)four);
                TLanes b = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 1));
                TLanes c = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 2));
                TLanes d = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref four, 3));
                TLanes inEitherPair = Lanes.Or(Lanes.And(a, b), Lanes.And(c, d));
                TLanes firstPair = Lanes.Or(a, b);
                TLanes secondPair = Lanes.Or(c, d);
                TLanes any = Lanes.Or(firstPair, secondPair);
                TLanes twiceHere = Lanes.Or(inEitherPair, Lanes.And(firstPair, secondPair));
                twice = Lanes.Or(twice, Lanes.Or(twiceHere, Lanes.And(once, any)));
                once = Lanes.Or(once, any);
            }

            for (; at < size; at++)
            {
                TLanes possible = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref pool, at));
                twice = Lanes.Or(twice, Lanes.And(once, possible));
                once = Lanes.Or(once, possible);
            }

            Unsafe.Add(ref crowded, test) = twice;
        }
    }

    [MethodImpl(Jit.OptimizeApart)]
    private void Scatter<TLanes>(ref byte rows, ref TLanes items, ref TLanes work)
        where TLanes : unmanaged
    {
        nuint width = _width;
        nuint stride = _stride;
        for (nuint item = 0, count = (nuint)Shape.Items; item < count; item++)
        {
            TLanes possible = Unsafe.Add(ref items, item);
            if (Lanes.IsEmpty(possible))
                continue;
            ref TIndex row = ref Row(ref rows, item, width);
            for (nuint round = 0, offset = 0; round < width; round++, offset += stride)
                Lanes.Tally(ref Unsafe.Add(ref work, 2 * (offset + Index(ref row, round))), possible);
        }
    }
}
