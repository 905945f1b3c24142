using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;

namespace GtDsl;

internal sealed partial class LoopKernel<TIndex>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void FindPossibleBatch(ref Vector256<ulong> outcomes, ref byte rows, ref Vector256<ulong> items)
    {
        nuint width = _width;
        nuint stride = _stride;
        for (nuint item = 0, count = (nuint)Shape.Items; item < count; item++)
            Unsafe.Add(ref items, item) = All(ref outcomes, ref Row(ref rows, item, width), width, stride, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void KeepDefiniteBatch(
        ref byte rows,
        ref ushort members,
        ref Vector256<ulong> items,
        ref Vector256<ulong> work
    )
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
            Vector256<ulong> possible = Unsafe.Add(ref items, item);
            if (!gathers && possible == Vector256<ulong>.Zero)
                continue;
            ref TIndex row = ref Row(ref rows, item, width);
            Vector256<ulong> hidden =
                possible
                & (gathers ? All(ref work, ref row, early, stride, 1) : All(ref work, ref row, early, stride, 2));
            if (early < width && hidden != Vector256<ulong>.Zero)
            {
                hidden &= All(
                    ref Unsafe.Add(ref work, early * stride * step),
                    ref Unsafe.Add(ref row, early),
                    width - early,
                    stride,
                    step
                );
            }

            Unsafe.Add(ref items, item) = possible ^ hidden;
        }
    }

    /// <summary>The AND over one item's tests, in a table with <paramref name="step"/> vectors for each test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> All(
        ref Vector256<ulong> tests,
        ref TIndex row,
        nuint width,
        nuint stride,
        nuint step
    )
    {
        Vector256<ulong> all = Unsafe.Add(ref tests, Index(ref row, 0) * step);
        for (nuint round = 1; round < width; round++)
        {
            tests = ref Unsafe.Add(ref tests, stride * step);
            all &= Unsafe.Add(ref tests, Index(ref row, round) * step);
        }

        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ref ushort members, ref Vector256<ulong> items, ref Vector256<ulong> crowded)
    {
        for (nuint test = 0, tests = (nuint)Shape.Tests, size = (nuint)Shape.LargestPool; test < tests; test++)
        {
            ref ushort pool = ref Unsafe.Add(ref members, test * size);
            Vector256<ulong> once = Vector256<ulong>.Zero;
            Vector256<ulong> twice = once;
            for (nuint at = 0; at < size; at++)
            {
                Vector256<ulong> possible = Unsafe.Add(ref items, (nuint)Unsafe.Add(ref pool, at));
                twice |= once & possible;
                once |= possible;
            }

            Unsafe.Add(ref crowded, test) = twice;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(ref byte rows, ref Vector256<ulong> items, ref Vector256<ulong> work)
    {
        nuint width = _width;
        nuint stride = _stride;
        for (nuint item = 0, count = (nuint)Shape.Items; item < count; item++)
        {
            Vector256<ulong> possible = Unsafe.Add(ref items, item);
            if (possible == Vector256<ulong>.Zero)
                continue;
            ref TIndex row = ref Row(ref rows, item, width);
            for (nuint round = 0, offset = 0; round < width; round++, offset += stride)
                Tally.Add(ref Unsafe.Add(ref work, 2 * (offset + Index(ref row, round))), possible);
        }
    }
}
