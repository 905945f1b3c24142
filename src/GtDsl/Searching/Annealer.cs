using System.Numerics;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// Improves a matrix by letting two items swap pools, which keeps each item's number of tests and each pool's size. One item
/// can be taken for another when other defectives fill every pool that only one of the two is in. So a pair's cost grows by
/// a factor for each such pool that it lacks. The arithmetic is in whole numbers, so every machine makes the same swaps.
/// </summary>
/// <remarks>
/// A swap may join any two pools, so the matrix has no rounds. Measured: at n = 384, k = 4 and T = 42, Smallest then succeeds in 97.6%
/// of runs, against 96.0% if the rounds are kept.
/// </remarks>
internal sealed class Annealer
{
    /// <summary>The factor. A shared pool counts twice, as it takes one pool from each item's own.</summary>
    private const int CostFactor = 3;

    /// <summary>Closer pairs cost no more than this one, so that no sum overflows.</summary>
    private const int CostliestCloseness = 28;

    /// <summary>At first a swap may raise the cost by this share of what a random swap changes it by. The share falls to 0.</summary>
    private const int StartingTolerancePercent = 3;

    /// <summary>The swaps between two looks at the token, and between two steps of the cooling.</summary>
    private const int Stage = 256;

    /// <summary>Random swaps for each entry that make a cyclic matrix a random one.</summary>
    private const int MixingSweeps = 4;

    // Measured steps: of drawing a swap, and of comparing one word of one item.
    private const int DrawWork = 30;
    private const int CompareWork = 2;

    private const int WordBits = 64;

    private readonly int _items;
    private readonly int _weight;
    private readonly int[][] _itemsIn;

    /// <summary>By a pair's closeness: twice the pools that it shares, and the shortfall of each item.</summary>
    private readonly long[] _costOf;

    /// <summary>By item: how many tests fewer it is in than the most that any is.</summary>
    private readonly int[] _shortfall;

    /// <summary>Each item's tests as bits, in <see cref="_words"/> words.</summary>
    private readonly ulong[] _masks;

    private readonly int _words;

    /// <summary>The words in which the two items of a swap have a test, apart from the two that they would swap.</summary>
    private readonly MaskWord[] _compared;

    private SeededRandom _random;

    public Annealer(Incidence start, SeededRandom random)
    {
        Incidence itemsIn = start.Transpose();
        _random = random;
        _items = start.Rows;
        _weight = start.RowWeights().Most;
        _itemsIn = [.. Enumerable.Range(0, start.Columns).Select(test => itemsIn[test].ToArray())];
        _words = Divide.Up(start.Columns, WordBits);
        _compared = new MaskWord[_words];
        _masks = new ulong[_items * _words];
        for (int item = 0; item < _items; item++)
        {
            foreach (int test in start[item])
                Flip(item, test);
        }

        _shortfall = [.. Enumerable.Range(0, _items).Select(item => _weight - start[item].Length)];
        _costOf = new long[(2 * _weight) + 1];
        _costOf[0] = 1;
        for (int closeness = 1; closeness < _costOf.Length; closeness++)
            _costOf[closeness] = _costOf[closeness - 1] * (closeness <= CostliestCloseness ? CostFactor : 1);
    }

    /// <summary>
    /// Starts from a random matrix that shares so many entries evenly among the items, and among the tests. It has no rounds,
    /// so any number of tests will do.
    /// </summary>
    public static Annealer FromRandom(int items, int entries, int tests, SeededRandom random)
    {
        IncidenceBuilder cyclic = new();
        for (int item = 0, entry = 0; item < items; item++)
        {
            for (; entry < (item + 1L) * entries / items; entry++)
                cyclic.Add(entry % tests);
            cyclic.EndRow();
        }

        Annealer annealer = new(cyclic.Build(tests), random);
        for (int tried = 0; tried < MixingSweeps * entries; tried++)
        {
            if (annealer.TryDraw(out Swap swap))
                annealer.Make(swap);
        }

        return annealer;
    }

    /// <summary>Tries so many swaps for each entry of the matrix, or as many as the work allows.</summary>
    /// <param name="sweeps">The most swaps to try for each entry.</param>
    /// <param name="work">The most steps, each about a nanosecond.</param>
    /// <param name="cancellationToken">Checked every few hundred swaps.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Incidence Run(int sweeps, long work, CancellationToken cancellationToken)
    {
        long entries = (long)_items * _weight;
        long poolSize = Divide.Up(entries, _itemsIn.Length);
        long swapWork = DrawWork + _words + (2 * poolSize * CompareWork * Math.Min(_words, 2 * _weight));
        long stages = Divide.Up(Math.Min(sweeps * entries, work / swapWork), Stage);
        long startingTolerance = TypicalChange() * StartingTolerancePercent / 100;
        for (long stage = 1; stage <= stages; stage++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            long tolerance = (long)((Int128)startingTolerance * (stages - stage) / stages);
            for (int tried = 0; tried < Stage; tried++)
            {
                if (TryDraw(out Swap swap) && Change(swap) <= tolerance)
                    Make(swap);
            }
        }

        return ToMatrix();
    }

    /// <summary>The median, which the few very costly pairs of a random start don't move.</summary>
    private long TypicalChange()
    {
        long[] changes = new long[Stage];
        for (int at = 0; at < changes.Length; at++)
            changes[at] = TryDraw(out Swap swap) ? Math.Abs(Change(swap)) : 0;
        Array.Sort(changes);
        return changes[changes.Length / 2];
    }

    /// <summary>False where the swap would put an item into a pool twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDraw(out Swap swap)
    {
        swap = new(DrawEntry(), DrawEntry());
        return !IsIn(swap.First.Item, swap.Second.Test) && !IsIn(swap.Second.Item, swap.First.Test);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Entry DrawEntry()
    {
        int test = _random.Below(_itemsIn.Length);
        int place = _random.Below(_itemsIn[test].Length);
        return new(test, place, _itemsIn[test][place]);
    }

    /// <summary>
    /// The change in cost, up to a constant factor. In the first pool the second item takes the first one's place,
    /// and in the second pool the reverse. An item that is in both pools counts in both, and cancels.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Change(in Swap swap)
    {
        int count = 0;
        for (int word = 0; word < _words; word++)
        {
            ulong others = ~(BitIn(word, swap.First.Test) | BitIn(word, swap.Second.Test));
            ulong first = _masks[(swap.First.Item * _words) + word] & others;
            ulong second = _masks[(swap.Second.Item * _words) + word] & others;
            if ((first | second) != 0)
                _compared[count++] = new(word, first, second);
        }

        ReadOnlySpan<MaskWord> compared = _compared.AsSpan(0, count);
        return SecondLessFirst(swap, swap.First, compared) - SecondLessFirst(swap, swap.Second, compared);
    }

    /// <summary>What the second item of a swap costs beside the other items of an entry's pool, less what the first does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SecondLessFirst(in Swap swap, in Entry entry, ReadOnlySpan<MaskWord> compared)
    {
        ulong[] masks = _masks;
        long[] costOf = _costOf;
        int[] shortfall = _shortfall;
        int firstShortfall = shortfall[swap.First.Item];
        int secondShortfall = shortfall[swap.Second.Item];
        int leaving = entry.Item;
        int words = _words;
        long sum = 0;
        foreach (int item in _itemsIn[entry.Test])
        {
            if (item == leaving)
                continue;

            int withFirst = 0;
            int withSecond = 0;
            foreach (ref readonly MaskWord word in compared)
            {
                ulong tests = masks[(item * words) + word.Index];
                withFirst += BitOperations.PopCount(tests & word.First);
                withSecond += BitOperations.PopCount(tests & word.Second);
            }

            sum += costOf[(2 * withSecond) + secondShortfall + shortfall[item]];
            sum -= costOf[(2 * withFirst) + firstShortfall + shortfall[item]];
        }

        return sum;
    }

    private void Make(in Swap swap)
    {
        Replace(swap.First, swap.Second.Item);
        Replace(swap.Second, swap.First.Item);
    }

    private void Replace(in Entry entry, int item)
    {
        _itemsIn[entry.Test][entry.Place] = item;
        Flip(entry.Item, entry.Test);
        Flip(item, entry.Test);
    }

    private void Flip(int item, int test) => _masks[(item * _words) + (test / WordBits)] ^= 1UL << test;

    private bool IsIn(int item, int test) => (_masks[(item * _words) + (test / WordBits)] & (1UL << test)) != 0;

    private static ulong BitIn(int word, int test) => test / WordBits == word ? 1UL << test : 0;

    private Incidence ToMatrix()
    {
        IncidenceBuilder byTest = new();
        foreach (int[] items in _itemsIn)
        {
            foreach (int item in items)
                byTest.Add(item);
            byTest.EndRow();
        }

        return byTest.Build(_items).Transpose();
    }

    /// <summary>An item at its place in a pool.</summary>
    private readonly record struct Entry(int Test, int Place, int Item);

    private readonly record struct Swap(Entry First, Entry Second);

    private readonly record struct MaskWord(int Index, ulong First, ulong Second);
}
