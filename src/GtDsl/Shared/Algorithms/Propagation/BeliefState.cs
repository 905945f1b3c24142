namespace GtDsl;

/// <summary>
/// The working memory of belief propagation on one readout. The items that pass messages are <i>active</i>, and each has a
/// <i>slot</i>. There is room for every item to be active, so that no readout allocates.
/// </summary>
internal sealed class BeliefState(int items, int tests, int entries)
{
    /// <summary>Vector loops may touch this many elements past the last one in use.</summary>
    public const int Slack = 64;

    /// <summary>The level of an active item: so low that it never reaches a bar again.</summary>
    public const int ActiveLevel = int.MinValue / 2;

    /// <summary>By test: its contrast times the chance that none of its active items is defective.</summary>
    public double[] Pools { get; } = new double[tests + Slack];

    /// <summary>By test: the divisor that <see cref="Levels"/> allow for. It is kept a little below the true one.</summary>
    public double[] Allowed { get; } = new double[tests + Slack];

    /// <summary>Room for a value for each test, while every item's probability is worked out.</summary>
    public double[] Spare { get; } = new double[tests + 1];

    /// <summary>By test: 1 if it is positive, for loops that need their own copy. Byte shuffles read far past the last.</summary>
    public byte[] Outcomes { get; } = new byte[tests + (4 * Slack)];

    /// <summary>A list of tests.</summary>
    public int[] Listed { get; } = new int[tests + Slack];

    /// <summary>By item: its odds by the allowed divisors, as a level. It must become active at 0.</summary>
    public int[] Levels { get; } = new int[items + Slack];

    public int ActiveCount { get; set; }

    /// <summary>By slot: the item.</summary>
    public int[] Items { get; } = new int[items + Slack];

    /// <summary>By slot: the item's odds.</summary>
    public double[] Odds { get; } = new double[items];

    /// <summary>By slot: where its entries begin, and then the end of the last.</summary>
    public int[] Starts { get; } = new int[items + 1];

    /// <summary>By entry: the test.</summary>
    public int[] Tests { get; } = new int[entries];

    /// <summary>By entry: the item's message to the test, which is 1 plus its odds by all its other tests.</summary>
    public double[] Messages { get; } = new double[entries + Slack];

    /// <summary>The slots that the last sweep moved.</summary>
    public int[] Unsettled { get; } = new int[items + 1];

    /// <summary>This state if it has room for a matrix, and otherwise a new one with room for both.</summary>
    public BeliefState WithRoomFor(Incidence testsOf) =>
        testsOf.Rows <= items && testsOf.Columns <= tests && testsOf.Entries.Length <= entries
            ? this
            : new(
                Math.Max(items, testsOf.Rows),
                Math.Max(tests, testsOf.Columns),
                Math.Max(entries, testsOf.Entries.Length)
            );
}
