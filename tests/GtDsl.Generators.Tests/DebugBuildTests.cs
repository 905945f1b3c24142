using System.Reflection;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators.Tests;

/// <summary>Unoptimised kernels are many times slower than the library's loops, so a Debug build must run those instead.</summary>
public class DebugBuildTests
{
    [Theory]
    [InlineData(OptimizationLevel.Debug, false)]
    [InlineData(OptimizationLevel.Release, true)]
    public void OnlyAnOptimisedBuildRunsItsOwnKernel(OptimizationLevel level, bool runsItsOwn)
    {
        Build build = new(
            [
                "[DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48), Decoder(Algorithm.DD)] partial class S;",
            ],
            configure: compilation => compilation.WithOptions(compilation.Options.WithOptimizationLevel(level))
        );

        IDecoder decoder = build.Get<IDecoder>("S", "DD");

        object kernel = Property(Property(decoder, "Engine"), "Kernel");
        Assert.Equal(runsItsOwn, kernel.GetType().Assembly != typeof(IDecoder).Assembly);
        Assert.Equal([2, 300], decoder.Decode(decoder.Design.Encode([2, 300])));
    }

    private static object Property(object owner, string name) =>
        owner
            .GetType()
            .GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .GetValue(owner);
}
