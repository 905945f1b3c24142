using System.Globalization;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>A sparse 0/1 matrix as an ascending list for each row. A design's rows are its items.</summary>
internal sealed class Incidence(int columns, int[] starts, int[] entries)
{
    public int Rows => Starts.Length - 1;

    public int Columns { get; } = columns;

    /// <summary>Where each row begins in <see cref="Entries"/>, and then the end of the last.</summary>
    public int[] Starts { get; } = starts;

    public int[] Entries { get; } = entries;

    public ReadOnlySpan<int> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Entries, Starts[row], Starts[row + 1] - Starts[row]);
    }

    [MethodImpl(Jit.OptimizeApart)]
    public static Incidence WithEqualRows(int columns, int weight, int[] entries)
    {
        int[] starts = new int[(entries.Length / weight) + 1];
        for (int row = 0; row < starts.Length; row++)
            starts[row] = row * weight;
        return new(columns, starts, entries);
    }

    public Incidence Transpose()
    {
        int[] starts = new int[Columns + 1];
        foreach (int column in Entries)
            starts[column]++;
        for (int column = 0; column < Columns; column++)
            starts[column + 1] += starts[column];

        // Filling backwards turns each end into a start, and leaves every list ascending.
        int[] entries = new int[Entries.Length];
        for (int row = Rows - 1; row >= 0; row--)
        {
            for (int at = Starts[row]; at < Starts[row + 1]; at++)
                entries[--starts[Entries[at]]] = row;
        }

        return new(Rows, starts, entries);
    }

    /// <summary>The matrix of these rows, in this order.</summary>
    public Incidence Select(ReadOnlySpan<int> rows)
    {
        int[] starts = new int[rows.Length + 1];
        for (int at = 0; at < rows.Length; at++)
            starts[at + 1] = starts[at] + this[rows[at]].Length;
        int[] entries = new int[starts[rows.Length]];
        for (int at = 0; at < rows.Length; at++)
            this[rows[at]].CopyTo(entries.AsSpan(starts[at]));
        return new(Columns, starts, entries);
    }

    public (int Least, int Most) RowWeights()
    {
        int least = int.MaxValue;
        int most = 0;
        for (int row = 0; row < Rows; row++)
        {
            int weight = Starts[row + 1] - Starts[row];
            least = Math.Min(least, weight);
            most = Math.Max(most, weight);
        }

        return (least, most);
    }

    public int[] ColumnWeights()
    {
        int[] weights = new int[Columns];
        foreach (int column in Entries)
            weights[column]++;
        return weights;
    }

    /// <summary>Frozen, because design files store it: docs/designs.md is its specification.</summary>
    public string Fingerprint()
    {
        ulong hash = SeededRandom.Absorb(SeededRandom.Absorb(0, (ulong)Rows), (ulong)Columns);
        for (int row = 0; row < Rows; row++)
        {
            hash = SeededRandom.Absorb(hash, (ulong)this[row].Length);
            foreach (int column in this[row])
                hash = SeededRandom.Absorb(hash, (ulong)column);
        }

        return "gt1-" + hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
