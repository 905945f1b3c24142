using static GtDsl.Format;

namespace GtDsl;

/// <summary>
/// The earlier result for pools of a constant size ρ: on the near-regular design, SCOMP succeeds with 2n/(ρ+1) tests if
/// θ is below 1/2. From there on, every design needs more.
/// </summary>
internal sealed class NearRegularThreshold : Theorem
{
    private const double ThetaBound = 0.5;

    public override string Name => "the NearRegular design's threshold";

    /// <summary>The design's own demand, in any regime: DD is not the only decoder that is declared to find defectives.</summary>
    public static Finding? CheckDecoders(Setting setting)
    {
        if (setting.Design?.Blueprint is not NearRegularBlueprint design)
            return null;
        if (!setting.Decoders.Contains(Algorithm.DD) || GoesPastDD(setting.Decoders))
            return null;

        string message =
            $"DD can never find {Count(design.Items - design.Tests)} of the {Count(design.Items)} items of this design: "
            + "each pool has an item that is in no other, and a positive pool never clears it; "
            + "add [Decoder(Algorithm.Smallest)] or [Decoder(Algorithm.Scomp)]";
        return new(Fault.DDAlone, ParameterNames.ItemsPerTest, message);
    }

    public static bool GoesPastDD(IEnumerable<Algorithm> decoders) =>
        decoders.Any(decoder => AlgorithmTraits.Of(decoder).GoesPastDD);

    public override bool Applies(Setting setting) =>
        setting is { Regime: SublinearRegime or SizeConstrainedRegime, Design.Blueprint: NearRegularBlueprint }
        && GoesPastDD(setting.Decoders);

    public override IEnumerable<Finding> Check(Setting setting)
    {
        double theta = setting.Regime is SizeConstrainedRegime regime
            ? Domain.Theta(regime, setting.Items)
            : SublinearTheory.Theta(setting.Items, setting.Defectives);
        if (Ties.Below(theta, ThetaBound))
            yield break;

        string message =
            "A NearRegular design is known to succeed as n grows only for θ below 0.5, "
            + $"which is fewer than √n = {Real(Math.Sqrt(setting.Items))} defectives, but θ = {Real(theta)}; "
            + "use [DoublyRegularDesign] with 3 or more tests per item";
        yield return new(Fault.FamilyThreshold, ParameterNames.ItemsPerTest, message);
    }

    protected override (string Name, double Tests)? Threshold(Blueprint design, long defectives, Guarantee decoder)
    {
        if (design is not NearRegularBlueprint { ItemsPerTest: long size } || decoder != Guarantee.DD)
            return null;

        double theta = SublinearTheory.Theta(design.Items, defectives);
        if (!Ties.Below(theta, ThetaBound))
            return null;
        return ("Constant-size threshold", SizeConstrainedTheory.ConstantSizeThreshold(design.Items, theta, size));
    }
}
