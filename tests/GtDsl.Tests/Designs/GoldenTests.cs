namespace GtDsl.Tests;

/// <summary>These values come from the Python in docs/designs.md. Plates are pooled by them: never change one.</summary>
public class GoldenTests
{
    [Theory]
    [InlineData(DesignFamily.DoublyRegular, 12, 2, 4, 0, "gt1-da6084d6de5c2e61")]
    [InlineData(DesignFamily.DoublyRegular, 384, 6, 48, 1, "gt1-64ad7b64026c4b62")]
    [InlineData(DesignFamily.DoublyRegular, 10000, 13, 69, 1, "gt1-fec49ab5297ce8d4")]
    [InlineData(DesignFamily.DoublyRegular, 1000, 3, 7, -1, "gt1-7dfeb46c87b54b72")]
    [InlineData(DesignFamily.DoublyRegular, 500, 4, 25, 9223372036854775807, "gt1-9458302bb86dec39")]
    [InlineData(DesignFamily.Bernoulli, 500, 7, 105, 1, "gt1-5a5495badaa9c3b1")]
    [InlineData(DesignFamily.Bernoulli, 40, 9, 9, -7, "gt1-83c0d62b85eababf")]
    [InlineData(DesignFamily.NearConstant, 500, 7, 105, 1, "gt1-88e1771b67c433cd")]
    [InlineData(DesignFamily.NearConstant, 40, 5, 9, -7, "gt1-d3f49abeddab48e5")]
    [InlineData(DesignFamily.ConstantColumn, 500, 7, 105, 1, "gt1-fc905761c924986b")]
    [InlineData(DesignFamily.ConstantColumn, 40, 5, 9, -7, "gt1-74428f89199ae6f2")]
    [InlineData(DesignFamily.UniformRegular, 500, 7, 35, 1, "gt1-b88ef4db9013ff87")]
    [InlineData(DesignFamily.UniformRegular, 12, 3, 6, -7, "gt1-6fc85b77e372f618")]
    [InlineData(DesignFamily.ReedSolomon, 384, 6, 8, 0, "gt1-b30c0d3755534b29")]
    [InlineData(DesignFamily.ReedSolomon, 700, 10, 9, 0, "gt1-613467a7735c6765")]
    [InlineData(DesignFamily.ReedSolomon, 100, 5, 5, 0, "gt1-c5e5788b43895411")]
    [InlineData(DesignFamily.ReedSolomon, 2000, 7, 25, 0, "gt1-232ba78876e9afe9")]
    [InlineData(DesignFamily.NearRegular, 940, 2, 6, 1, "gt1-21f222398af04c39")]
    [InlineData(DesignFamily.NearRegular, 2000, 2, 5, 1, "gt1-8bcf013b10de89f5")]
    [InlineData(DesignFamily.NearRegular, 96, 2, 5, -7, "gt1-3886d8f2c0f9730c")]
    [InlineData(DesignFamily.NearRegular, 20, 2, 6, 3, "gt1-9562fc2052f5a5f6")]
    [InlineData(DesignFamily.NearRegular, 100, 2, 4, 0, "gt1-87920fd3ff6d457a")]
    public void ASeedNamesOneMatrix(
        DesignFamily family,
        int items,
        int testsPerItem,
        int size,
        long seed,
        string fingerprint
    ) =>
        Assert.Equal(
            fingerprint,
            PoolingDesign.Create(AnyFamily.Checked(family, items, testsPerItem, size), seed).Fingerprint
        );

    /// <summary>The matrices follow the table of families, and their fingerprints the Python.</summary>
    [Theory]
    [InlineData(96, 8, 12, "gt1-c7ef870083042470")]
    [InlineData(110, 8, 12, "gt1-e307b03e3c723895")]
    [InlineData(99, 8, 12, "gt1-3f76968a541a78b5")]
    [InlineData(1000, 16, 24, "gt1-349b55465812d3d7")]
    [InlineData(5, 1, 3, "gt1-93404bdaa4ffc0ba")]
    public void APlatesSizeNamesOneArray(int items, int rows, int columns, string fingerprint) =>
        Assert.Equal(
            fingerprint,
            PoolingDesign.Create(DesignParameters.Array(items, rows, columns), seed: 0).Fingerprint
        );

    [Fact]
    public void ASmallMatrixInFull()
    {
        PoolingDesign design = PoolingDesign.DoublyRegular(12, 2, 4);
        int[][] expected =
        [
            [1, 4],
            [0, 5],
            [1, 3],
            [2, 3],
            [1, 4],
            [2, 3],
            [2, 5],
            [2, 3],
            [0, 5],
            [0, 4],
            [0, 5],
            [1, 4],
        ];
        Assert.Equal(expected, Enumerable.Range(0, 12).Select(item => design.TestsOf(item).ToArray()));
    }

    [Fact]
    public void ADeclarationGivesTheLibrarysMatrix() =>
        Assert.Equal(PoolingDesign.DoublyRegular(384, 6, 48, seed: 6).Fingerprint, Shapes.Plate.Design.Fingerprint);
}
