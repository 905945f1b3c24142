using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>Hints to the just-in-time compiler that netstandard2.0 has no name for.</summary>
internal static class Jit
{
    /// <summary>AggressiveOptimization: optimise the method at its first call. Runtimes that lack the flag ignore it.</summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)0x200;
}
