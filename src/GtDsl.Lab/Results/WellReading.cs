namespace GtDsl.Lab;

/// <summary>What one well measured of a pool, or of a retested sample, and where that stands written.</summary>
public sealed class WellReading
{
    internal WellReading(int index, string name, string fileName, Measurement well, PoolResult result)
    {
        Index = index;
        Name = name;
        FileName = fileName;
        Run = well.Run.Length > 0 ? well.Run : null;
        Well = well.Well.Length > 0 ? well.Well : null;
        Result = result;
    }

    /// <summary>The place of the pool or the sample in the design, counted from 0.</summary>
    public int Index { get; }

    /// <summary>The design's name for the pool or the sample.</summary>
    public string Name { get; }

    /// <summary>The <see cref="LabFile.Name"/> of its file.</summary>
    public string FileName { get; }

    /// <summary>Null where the file names no runs.</summary>
    public string? Run { get; }

    /// <summary>Such as "B7", or a tube's number; null where the file gives no wells.</summary>
    public string? Well { get; }

    /// <summary>This well's own result, before replicates are combined. Without one, its number is not to be trusted.</summary>
    public PoolResult Result { get; }

    /// <summary>Its Ct, even past the cutoff; null where it did not amplify, or the file gives only a call or a bound.</summary>
    public double? Ct { get; internal init; }

    /// <summary>Its amount, for an assay that gives amounts.</summary>
    public double? Amount { get; internal init; }
}
