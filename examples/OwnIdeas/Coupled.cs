using GtDsl;

namespace OwnIdeas;

/// <summary>
/// A spatially coupled design. The items stand in blocks along a line, and so do the tests, and an item's tests lie in a window of
/// blocks that starts at its own. The tests at each end hold fewer items, so decoding can start there and move inwards.
/// </summary>
internal sealed class Coupled : ICustomDesign
{
    private const int ItemBlocks = 6;
    private const int Window = 2;
    private const int TestBlocks = ItemBlocks + Window - 1;

    public PoolingDesign Create(int items, int tests, int testsPerItem, long seed)
    {
        Random random = new(seed.GetHashCode());
        List<int>[] pools = [.. Enumerable.Range(0, tests).Select(_ => new List<int>())];
        for (int item = 0; item < items; item++)
        {
            for (int draw = 0; draw < testsPerItem; draw++)
            {
                int block = (item * ItemBlocks / items) + (draw % Window);
                List<int> pool = pools[random.Next(block * tests / TestBlocks, (block + 1) * tests / TestBlocks)];
                if (pool is not [.., int last] || last != item)
                    pool.Add(item);
            }
        }

        return PoolingDesign.FromTests(items, pools);
    }
}
