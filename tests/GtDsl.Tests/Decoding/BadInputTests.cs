using GtDsl.CompilerServices;
using GtDsl.Tests.Shapes;

namespace GtDsl.Tests;

public class BadInputTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DecodersNameTheArgument(bool generated)
    {
        PoolingDesign design = Plate.Design;
        IDecoder decoder = generated ? Plate.DD : design.CreateDecoder(Algorithm.DD);
        bool[] outcomes = design.Encode([3, 200]);
        int[] tooShort = [-1];

        Names("outcomes", () => decoder.Decode(new bool[47]));
        Names("outcomes", () => decoder.Decode(new bool[49], new int[384]));
        Names("outcomes", () => decoder.Decode(default));
        Names("destination", () => decoder.Decode(outcomes, tooShort));
        Names("destination", () => decoder.Decode(outcomes, default));
        Names("readouts", () => decoder.Decode(null, new ResultBatch(design)));
        Names("results", () => decoder.Decode(new ReadoutBatch(design), null));
        Names("readouts", () => decoder.Decode(new ReadoutBatch(Uneven.Design), new ResultBatch(design)));
        Names("results", () => decoder.Decode(new ReadoutBatch(design), new ResultBatch(Uneven.Design)));
        Assert.Equal([-1], tooShort);
        Assert.Equal(2, decoder.Decode(outcomes, new int[2]));
    }

    [Fact]
    public void DesignsAndBatchesNameTheArgument()
    {
        PoolingDesign design = Plate.Design;
        Names("defectives", () => design.Encode([384]));
        Names("defectives", () => design.Encode([-1]));
        Names("outcomes", () => design.Encode([1], new bool[3]));
        Names("test", () => design.ItemsIn(48));
        Names("item", () => design.TestsOf(-1));
        Names("algorithm", () => design.CreateDecoder((Algorithm)9));
        Names("results", () => design.Classify(new PoolResult[47]));
        Names("results", () => design.Classify([.. Enumerable.Repeat((PoolResult)3, 48)]));
        Names("readouts", () => new ReadoutBatch(design).Load([new bool[47]]));
        Names("readouts", () => new ReadoutBatch(design).Load([null]));
        Names("readouts", () => new ReadoutBatch(design).Load([.. Enumerable.Repeat(new bool[48], 257)]));
        Names("readout", () => _ = new ResultBatch(design)[0]);
        Names("tests", () => PoolingDesign.FromTests(
                2,
                [
                    [0, 2],
                ]
            ));
        Names("tests", () => PoolingDesign.FromTests(
                2,
                [
                    [1, 1],
                ]
            ));
        Names("tests", () => PoolingDesign.FromTests(2, []));
        Names("matrix", () => PoolingDesign.FromMatrix(new bool[0, 3]));
    }

    [Theory]
    [InlineData(DesignFamily.DoublyRegular, 0, 1, 1, "items")]
    [InlineData(DesignFamily.DoublyRegular, 10, 0, 1, "testsPerItem")]
    [InlineData(DesignFamily.DoublyRegular, 10, 1, -1, "itemsPerTest")]
    [InlineData(DesignFamily.DoublyRegular, 10, 1, 11, "itemsPerTest")]
    [InlineData(DesignFamily.DoublyRegular, int.MaxValue, 1, 2, "items")]
    [InlineData(DesignFamily.DoublyRegular, 100_000_000, 11, 1_000, "testsPerItem")]
    [InlineData(DesignFamily.Bernoulli, 10, 6, 5, "testsPerItem")]
    [InlineData(DesignFamily.ConstantColumn, 10, 1, 0, "tests")]
    [InlineData(DesignFamily.UniformRegular, 10, 3, 4, "itemsPerTest")]
    [InlineData(DesignFamily.ReedSolomon, 10, 3, 6, "fieldSize")]
    [InlineData(DesignFamily.ReedSolomon, 10, 3, 1, "fieldSize")]
    [InlineData(DesignFamily.ReedSolomon, 10, 7, 5, "testsPerItem")]
    [InlineData(DesignFamily.ReedSolomon, 126, 3, 5, "testsPerItem")]
    public void ImpossibleParametersAreNamed(
        DesignFamily family,
        int items,
        int testsPerItem,
        int size,
        string argument
    ) => Names(argument, () => PoolingDesign.Create(AnyFamily.Checked(family, items, testsPerItem, size)));

    [Fact]
    public void AKernelForAnotherDesignIsRefused() =>
        Names("kernel", () => _ = new GeneratedDesign(Uneven.Design, new EmptyKernel(KernelShape.Layout)));

    [Fact]
    public void AKernelFromAnotherReleaseIsNeverCalled() =>
        Assert.Equal(
            [7],
            new GeneratedDesign(Plate.Design, new EmptyKernel(KernelShape.Layout + 1))
                .CreateDecoder(Algorithm.DD)
                .Decode(Plate.Design.Encode([7]))
        );

    internal static void Names(string argument, Action action) =>
        Assert.Equal(argument, Assert.ThrowsAny<ArgumentException>(action).ParamName);

    private sealed class EmptyKernel(int layout) : Kernel(layout, 384, 48, 6, 8, 48, false);
}
