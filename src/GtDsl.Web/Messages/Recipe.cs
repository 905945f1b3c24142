namespace GtDsl.Web;

/// <summary>The numbers that name a plan's matrix.</summary>
/// <param name="Family">The kind of design.</param>
/// <param name="Arguments">Its parameters, by name.</param>
/// <param name="Seed">The seed that the plan measured; 0 for a design that is not random.</param>
internal sealed record Recipe(DesignFamily Family, Dictionary<string, long> Arguments, long Seed)
{
    public static Recipe Of(DesignParameters design, long seed) =>
        new(design.Family, design.Blueprint.Arguments.ToDictionary(), design.Blueprint.IsRandom ? seed : 0);

    public PoolingDesign Build()
    {
        DesignParameters design = GtDsl.Family.Of(Family).Create(name => Arguments[name]).Checked();
        PageLimits.CheckDesign(design.Items, design.Tests, design.Items * design.TestsPerItem);
        return PoolingDesign.Create(design, Seed);
    }
}
