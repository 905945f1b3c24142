namespace GtDsl.Lab;

/// <summary>One state of a Markov chain, and the moves that redraw it. A <see cref="Chain"/> runs several, under different caps.</summary>
internal interface IWalker
{
    /// <summary>The steps taken so far, each about a nanosecond.</summary>
    long Work { get; }

    /// <summary>Lets no pool weigh more than this, as if the assay were noisier.</summary>
    void Cap(double cap);

    /// <summary>Draws every sample of a focus, and adds to each one's sum its chance of being positive given all the others.</summary>
    void Sweep(Focus focus, double[] sums);

    /// <summary>Offers to swap states with a walker of the same kind that has another cap, by Metropolis's rule.</summary>
    void Exchange(IWalker neighbour);

    /// <summary>Adds the present state to the sums that become <see cref="Marginals.Pools"/> and <see cref="Marginals.Levels"/>.</summary>
    void Count(double[] poolSums, double[]?[] levelCounts);
}
