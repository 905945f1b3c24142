namespace GtDsl;

/// <summary>Declares a pool for each row and each column of each plate, which a multichannel pipette can make. It has no seed.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ArrayDesignAttribute : Attribute
{
    /// <summary>The number of items, n. They fill one plate after another, down the columns.</summary>
    public int Items { get; set; }

    /// <summary>The rows of a plate: 8 for one of 96 wells.</summary>
    public int Rows { get; set; }

    /// <summary>The columns of a plate: 12 for one of 96 wells.</summary>
    public int Columns { get; set; }
}
