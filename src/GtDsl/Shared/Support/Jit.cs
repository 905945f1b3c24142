using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Hints to the just-in-time compiler that netstandard2.0 has no name for.</summary>
internal static class Jit
{
    /// <summary>AggressiveOptimization: optimise the method at its first call. Runtimes that lack the flag ignore it.</summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)0x200;

    /// <summary>
    /// As <see cref="Optimize"/>, and never inlined. A caller has a budget for inlining in proportion to its own size, so a
    /// hot loop that is inlined into a short method loses the inlining of its own helpers.
    /// </summary>
    public const MethodImplOptions OptimizeApart = Optimize | MethodImplOptions.NoInlining;
}
