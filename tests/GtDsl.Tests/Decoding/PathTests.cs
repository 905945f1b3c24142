using System.Runtime.Intrinsics;
using GtDsl.CompilerServices;
using GtDsl.Tests.Shapes;

namespace GtDsl.Tests;

/// <summary>
/// A test for each set of instructions that the kernels use. One that is skipped shows that this run of the behavioural
/// suite did not reach that path.
/// </summary>
[Trait("Suite", "Behaviour")]
public class PathTests
{
    [Needs(Instructions.Avx512Vbmi)]
    public void BytePermutesRunOnTheProcessor()
    {
        byte[] outcomes = RandomOutcomes(256);
        byte[] pools = [.. Enumerable.Range(0, 64).Select(at => (byte)((at * 4) + (at % 4)))];

        Vector512<byte> negative = BytePermute.Bit(BytePermute.BitTable(ref outcomes[0], 256), Vector512.Create(pools));

        Assert.True(((Decoder)Sublinear.DD).Engine.Permutes);
        Assert.Equal(
            pools.Select(pool => outcomes[pool] == 0),
            Enumerable.Range(0, 64).Select(at => negative[at] != 0)
        );
    }

    [Needs(Instructions.ByteShuffle)]
    public void ByteShufflesRunOnTheProcessor()
    {
        byte[] outcomes = RandomOutcomes(128);
        byte[] pools = [.. Enumerable.Range(0, System.Numerics.Vector<byte>.Count).Select(at => (byte)(at * 37 % 128))];

        var negative = ByteLookup.Bit(ByteLookup.BitTable(ref outcomes[0]), new(pools));

        Assert.Equal(pools.Select(pool => outcomes[pool] == 0), pools.Select((_, at) => negative[at] != 0));
    }

    [Needs(Instructions.Avx512Vbmi2)]
    public void ByteCompressesRunOnTheProcessor()
    {
        Assert.True(ByteCompress.IsSupported);
        Random random = new(1);
        for (int density = 0; density <= 512; density++)
        {
            bool[] bits = [.. Enumerable.Range(0, 512).Select(_ => random.Next(512) < density)];
            int[] list = new int[512 + BitPositions.Slack];

            int count = BitPositions.Of(Benchmarks.ReadoutForms.Bits(bits), 0, ref list[0]);

            Assert.Equal(Benchmarks.ReadoutForms.Positives(bits), list[..count]);
        }
    }

    [Needs(Instructions.Avx2)]
    public void TransposesAndShortListsRunOnAvx2()
    {
        ulong[] square = new ulong[256 * 4];
        new Random(1).NextBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(square.AsSpan()));
        ulong[] transposed = new ulong[square.Length];

        BitSquare.Transpose<Vector256<ulong>>(ref square[0], 4, ref transposed[0], 4);

        Assert.True(ShortList.IsSupported);
        Assert.DoesNotContain(Enumerable.Range(0, 256 * 256), at =>
            Bit(square, at / 256, at % 256) != Bit(transposed, at % 256, at / 256)
        );

        static ulong Bit(ulong[] rows, int row, int column) => (rows[(row * 4) + (column / 64)] >> column) & 1;
    }

    private static byte[] RandomOutcomes(int count)
    {
        Random random = new(1);
        return [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(2))];
    }
}
