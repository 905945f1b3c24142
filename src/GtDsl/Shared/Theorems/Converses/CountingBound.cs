using static GtDsl.Format;

namespace GtDsl;

/// <summary>T tests have 2^T readouts, so no decoder tells more sets apart than that. It holds at every n.</summary>
internal static class CountingBound
{
    /// <summary>log₂ C(n, k).</summary>
    public static double Bits(long items, long defectives) => Numerics.LogChoose(items, defectives) / Numerics.Ln2;

    /// <summary>min(1, 2^T / C(n, k)).</summary>
    public static double MostSuccess(long items, long defectives, long tests) =>
        Math.Pow(2, Math.Min(0, tests - Bits(items, defectives)));

    public static Finding? Check(Setting setting)
    {
        double bits = Bits(setting.Items, setting.Defectives);
        if (!Ties.Below(setting.Tests, bits))
            return null;

        string message =
            $"{setting.TestCount} can't tell apart all the sets of {setting.Population}: any decoder succeeds "
            + $"with probability at most {Real(MostSuccess(setting.Items, setting.Defectives, setting.Tests))}; "
            + $"it takes at least {Count((long)Ties.LeastAtOrAbove(bits))} tests";
        return new(Fault.CountingBound, setting.Budget, message);
    }
}
