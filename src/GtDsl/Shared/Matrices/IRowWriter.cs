namespace GtDsl;

/// <summary>Keeps a matrix whose rows are stale until they are asked for.</summary>
internal interface IRowWriter
{
    /// <summary>Makes these items' rows current.</summary>
    void WriteRows(ReadOnlySpan<int> items);
}
