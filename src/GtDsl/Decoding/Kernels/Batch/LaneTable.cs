using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

/// <summary>
/// A batch's bits: a row for each test or item, with a lane for each readout. It turns them to and from each readout's own
/// words a stretch of rows at a time, so that those words stay in the cache.
/// </summary>
internal sealed class LaneTable
{
    /// <summary>Rows come in whole 512-bit vectors of a readout's words.</summary>
    private const int RowsTogether = 64 * BitPositions.VectorWords;

    private const int LongestStretch = 2_048;

    private readonly AlignedBuffer<ulong> _words;
    private readonly AlignedBuffer<ulong> _stretch;
    private readonly int _rowWords;

    /// <param name="rows">There is one more row than this, and then zeros.</param>
    /// <param name="capacity">256 or 512.</param>
    public LaneTable(int rows, int capacity)
    {
        int padded = Divide.Up(rows + 1, RowsTogether) * RowsTogether;
        Rows = rows;
        Capacity = capacity;
        Stretch = Math.Min(padded, LongestStretch);
        _rowWords = capacity / 64;
        _words = new(padded * _rowWords);

        // A short list borrows a byte after a readout's words.
        _stretch = new((capacity * StretchWords) + 1);
    }

    public int Rows { get; }

    /// <summary>The rows that <see cref="ToReadouts"/> turns, in all.</summary>
    public int TransposedRows => Divide.Up(Rows, RowsTogether) * RowsTogether;

    public int Capacity { get; }

    public bool IsWide => Capacity > BitSquare.Side;

    /// <summary>The rows in a stretch.</summary>
    public int Stretch { get; }

    public int StretchWords => Stretch / 64;

    /// <summary>The rows of a table of 256 lanes, with the extra one.</summary>
    public Span<Vector256<ulong>> Span => MemoryMarshal.Cast<ulong, Vector256<ulong>>(_words.Span)[..(Rows + 1)];

    /// <summary>The rows, without the extra one, as vectors of the table's width.</summary>
    public Span<TLanes> As<TLanes>()
        where TLanes : unmanaged => MemoryMarshal.Cast<ulong, TLanes>(Words);

    /// <summary>The rows, without the extra one.</summary>
    public Span<ulong> Words => _words.Span[..(Rows * _rowWords)];

    /// <summary>The rows of a table of 256 lanes, with the extra one if that makes them even in number.</summary>
    public Span<Vector256<ulong>> InPairs => Span[..((Rows + 1) & -2)];

    /// <summary>The first 64 rows, even if the table has fewer.</summary>
    public Span<ulong> FirstRows => _words.Span[..Capacity];

    /// <summary>The words of every readout for one stretch, a readout after another.</summary>
    public Span<ulong> StretchOfEach => _stretch.Span[..^1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Row(int row) => _words.Span.Slice(row * _rowWords, _rowWords);

    public bool Get(int row, int lane) => ((Row(row)[lane >> 6] >> lane) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int lane) => _words.Span[(row * _rowWords) + (lane >> 6)] |= 1UL << lane;

    /// <summary>Fills <see cref="StretchOfEach"/> from the stretch that begins at this row, up to a whole vector past the last row.</summary>
    public void ToReadouts(int first)
    {
        int end = Math.Min(first + Stretch, TransposedRows);
        AssumeWholeSquares(first, end);
        bool inPairs = Vector512.IsHardwareAccelerated;
        for (int row = first; row < end; row += inPairs ? RowsTogether : BitSquare.Side)
        {
            for (int lane = 0; lane < Capacity; lane += BitSquare.Side)
            {
                ref ulong rows = ref InRows(row, lane);
                ref ulong readouts = ref InStretch(row - first, lane);
                if (inPairs)
                    BitSquare.Transpose<Vector512<ulong>>(ref rows, (uint)_rowWords, ref readouts, (uint)StretchWords);
                else
                    BitSquare.Transpose<Vector256<ulong>>(ref rows, (uint)_rowWords, ref readouts, (uint)StretchWords);
            }
        }
    }

    /// <summary>Fills the stretch that begins at this row from <see cref="StretchOfEach"/>. Rows past the last get what lies there.</summary>
    public void FromReadouts(int first)
    {
        int end = Math.Min(first + Stretch, Rows);
        AssumeWholeSquares(first, end);
        for (int row = first; row < end; row += BitSquare.Side)
        {
            for (int lane = 0; lane < Capacity; lane += BitSquare.Side)
            {
                ref ulong readouts = ref InStretch(row - first, lane);
                BitSquare.Transpose<Vector256<ulong>>(
                    ref readouts,
                    (uint)StretchWords,
                    ref InRows(row, lane),
                    (uint)_rowWords
                );
            }
        }
    }

    /// <summary>Where a lane's word lies in 64 rows that <see cref="TransposeWords"/> turns into lanes, or has made from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PlaceOfWord(int lane, int capacity) => ((lane & 63) * (capacity >> 6)) + (lane >> 6);

    /// <summary>Turns 64 rows of lanes into a word for each lane, or back, in place.</summary>
    public static void TransposeWords(Span<ulong> rows, int capacity)
    {
        Debug.Assert(capacity is ReadoutBatch.Capacity or ReadoutBatch.WideCapacity);
        ref ulong first = ref rows[..capacity][0];
        if (capacity > BitSquare.Side)
            BitSquare.TransposeWords(ref Unsafe.As<ulong, Vector512<ulong>>(ref first), ref first, (uint)capacity / 64);
        else
            BitSquare.TransposeWords(ref Unsafe.As<ulong, Vector256<ulong>>(ref first), ref first, (uint)capacity / 64);
    }

    /// <summary>A transposition takes whole squares, so it may run past the last row.</summary>
    [Conditional("DEBUG")]
    private void AssumeWholeSquares(int first, int end)
    {
        int rows = Divide.Up(end - first, RowsTogether) * RowsTogether;
        Assume.Room(Stretch, rows);
        Assume.Room(_words.Span.Length, (long)(first + rows) * _rowWords);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong InRows(int row, int lane) => ref Row(row)[lane / 64];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong InStretch(int row, int lane) => ref StretchOfEach[(lane * StretchWords) + (row / 64)];
}
