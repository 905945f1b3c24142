using System.Runtime.CompilerServices;

namespace GtDsl.Lab;

/// <summary>
/// For a pool and its present load, the row of its likelihoods with a further sample at each level. A pool comes back to the same
/// few loads again and again, so its recent rows are kept.
/// </summary>
internal sealed class LoadRows
{
    /// <summary>The steps that a row takes to make.</summary>
    private const int RowWork = 2 * LoadGrid.Levels;

    private const int MostPoolsWithManySlots = 200;
    private const long NoLoad = -1;

    private readonly PoolCurve[] _curves;
    private readonly int _slotBits;
    private readonly long[] _loads;
    private readonly double[]?[] _rows;

    public LoadRows(PoolCurve[] curves)
    {
        _curves = curves;
        _slotBits = curves.Length <= MostPoolsWithManySlots ? 4 : 2;
        _loads = new long[curves.Length << _slotBits];
        _rows = new double[_loads.Length][];
    }

    public long Work { get; private set; }

    /// <summary>No likelihood is below this.</summary>
    public double Floor { get; private set; }

    /// <summary>Sets the floor, and forgets every row.</summary>
    public void Reset(double floor)
    {
        Floor = floor;
        Array.Fill(_loads, NoLoad);
    }

    /// <summary>It holds until the same pool is asked for another load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] Of(int pool, long load)
    {
        const ulong Scatter = 0x9E3779B97F4A7C15;
        int slot = (pool << _slotBits) + (int)(unchecked((ulong)load * Scatter) >> (64 - _slotBits));
        return _loads[slot] == load ? _rows[slot]! : Make(slot, pool, load);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Make(int slot, int pool, long load)
    {
        double[] row = _rows[slot] ??= new double[LoadGrid.Levels];
        double[] likelihoods = _curves[pool].Likelihoods;
        long[] added = LoadGrid.Loads;
        double floor = Floor;
        for (int level = 0; level < row.Length; level++)
        {
            double likelihood = likelihoods[LoadGrid.BinOf(load + added[level])];
            row[level] = likelihood > floor ? likelihood : floor;
        }

        _loads[slot] = load;
        Work += RowWork;
        return row;
    }
}
