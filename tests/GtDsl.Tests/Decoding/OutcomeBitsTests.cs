using GtDsl.Benchmarks;

namespace GtDsl.Tests;

[Trait("Suite", "Behaviour")]
public class OutcomeBitsTests
{
    /// <summary>Lengths are packed by different loads, which overlap. Positive bytes stand on both sides, to show a load that strays.</summary>
    [Fact]
    public void OutcomesOfEveryLengthBecomeTheirBits()
    {
        const int Margin = 64;
        byte[] values = [0, 0, 0, 1, 2, 127, 128, 255];
        Random random = new(1);
        for (int length = 1; length <= 200; length++)
        {
            for (int trial = 0; trial < 20; trial++)
            {
                byte[] outcomes = random.GetItems(values, length);
                byte[] margin = [.. Enumerable.Repeat(byte.MaxValue, Margin)];
                byte[] surrounded = [.. margin, .. outcomes, .. margin];
                ulong[] expected = ReadoutForms.Bits([.. outcomes.Select(outcome => outcome != 0)]);
                ulong[] words = [.. Enumerable.Repeat(ulong.MaxValue, expected.Length + 1)];

                OutcomeBits.Pack(surrounded.AsSpan(Margin, length), ref words[0]);

                Assert.Equal([.. expected, ulong.MaxValue], words);
            }
        }
    }
}
