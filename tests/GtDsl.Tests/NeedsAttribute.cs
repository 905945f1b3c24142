using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GtDsl.CompilerServices;

namespace GtDsl.Tests;

internal enum Instructions
{
    Avx512,
    Avx512Vbmi,
    Avx512Vbmi2,
    Avx2,
    ByteShuffle,
}

/// <summary>A test that is skipped where the processor lacks a set of instructions.</summary>
internal sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(Instructions instructions)
    {
        bool isSupported = instructions switch
        {
            Instructions.Avx512 => Avx512BW.IsSupported,
            Instructions.Avx512Vbmi => Avx512Vbmi.IsSupported,
            Instructions.Avx512Vbmi2 => Avx512Vbmi2.IsSupported,
            Instructions.Avx2 => Avx2.IsSupported && Vector256.IsHardwareAccelerated,
            Instructions.ByteShuffle => ByteLookup.IsSupported,
            _ => throw new SwitchExpressionException(instructions),
        };
        Skip = isSupported ? null : $"This run has no {instructions}.";
    }
}
