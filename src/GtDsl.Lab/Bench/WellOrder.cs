namespace GtDsl.Lab;

/// <summary>The order in which a plate's wells are filled.</summary>
public enum WellOrder
{
    /// <summary>Down the columns: A1, B1 and so on.</summary>
    Columns = 0,

    /// <summary>Along the rows: A1, A2 and so on.</summary>
    Rows = 1,
}
