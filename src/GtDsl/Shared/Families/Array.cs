using static GtDsl.Numerics;
using Names = GtDsl.ParameterNames;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>A pool for each row and each column of each plate. The items fill one plate after another, down the columns.</summary>
    public static DesignParameters Array(long items, int rows, int columns) =>
        new DesignParameters(new ArrayBlueprint(items, rows, columns)).Checked();
}

/// <summary>Each plate has its rows' pools and then its columns'. The last plate has none for a row or a column that is empty.</summary>
internal sealed record ArrayBlueprint(long Items, long Rows, long Columns) : Blueprint(Items, 2)
{
    public static Family Row { get; } =
        new(DesignFamily.Array, [Names.Items, Names.Rows, Names.Columns], values => new ArrayBlueprint(
            values[0],
            values[1],
            values[2]
        ));

    public override Family Family => Row;

    public override long[] Values => [Items, Rows, Columns];

    public long Wells => Rows * Columns;

    public override long Tests => (Items / Wells * (Rows + Columns)) + RowsOf(Items % Wells) + ColumnsOf(Items % Wells);

    public override long? LargestPool => Math.Max(RowsOf(Items), ColumnsOf(Items));

    public override bool HasFixedTestsPerItem => true;

    public override bool IsRandom => false;

    public override double BuildWork => 12.0 * Entries;

    public override Certificate KnownCertificate => Certificate.OfWeights(Items, TestsPerItem, largestOverlap: 1);

    /// <summary>No parameter can be raised for more tests: that takes smaller plates.</summary>
    public override (string Parameter, long Step, long Most) Growth => (Names.Columns, 1, Columns);

    public override Incidence Build(long seed)
    {
        int[] entries = new int[Entries];
        for (long item = 0; item < Items; item++)
        {
            long plate = item / Wells;
            long well = item % Wells;
            long firstPool = plate * (Rows + Columns);
            entries[2 * item] = (int)(firstPool + (well % Rows));
            entries[(2 * item) + 1] = (int)(firstPool + RowsOf(Items - (plate * Wells)) + (well / Rows));
        }

        return Incidence.WithEqualRows((int)Tests, TestsPerItem, entries);
    }

    /// <summary>Every plate is taken for one like the first. DD finds a defective if its plate's others are all in its row, or all in its column.</summary>
    public override ErrorModel Errors(long defectives)
    {
        long inRow = ColumnsOf(Items) - 1;
        long inColumn = RowsOf(Items) - 1;
        double Clear(long wells, long others) => Math.Exp(LogDisjoint(Items - 1, others, Math.Min(wells, Items - 1)));
        double BothHit(long others) =>
            Math.Max(0, 1 - Clear(inRow, others) - Clear(inColumn, others) + Clear(inRow + inColumn, others));

        long rest = defectives - 1;
        long elsewhere = inRow * inColumn;
        double found =
            Clear(elsewhere + inRow, rest)
            + Clear(elsewhere + inColumn, rest)
            - Clear(elsewhere + inRow + inColumn, rest);
        return new(
            defectives,
            Intruders: (Items - defectives) * BothHit(defectives),
            Masked: defectives * (2 - Clear(inRow, rest) - Clear(inColumn, rest)) / TestsPerItem,
            IntruderSpread: 0,
            MissGiven: _ => new(Math.Max(0, 1 - found), Shift: 0)
        )
        {
            HiddenChance = BothHit(rest),
        };
    }

    protected override Problem? CheckFamily() =>
        Problem.Limit(Names.Rows, Names.Rows, Rows, Limits.MatrixSide)
        ?? Problem.Limit(Names.Columns, Names.Columns, Columns, Limits.MatrixSide);

    /// <summary>The rows that so many items take up on one plate.</summary>
    private long RowsOf(long items) => Math.Min(Rows, items);

    private long ColumnsOf(long items) => Math.Min(Columns, (items + Rows - 1) / Rows);
}
