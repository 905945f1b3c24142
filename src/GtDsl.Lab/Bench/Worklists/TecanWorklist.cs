using System.Globalization;
using System.Text;

namespace GtDsl.Lab;

/// <summary>
/// A <c>.gwl</c> file: an aspirate, a dispense and a wash record for each transfer. A tip that has dispensed into a pool
/// may carry other samples, so it never goes back into a tube.
/// </summary>
internal sealed class TecanWorklist(BenchLayout bench) : Worklist(bench)
{
    private const int LongestName = 32;
    private const string NameRule = "has at most 32 Latin-1 characters, no ';', and no '=', '+', '-' or '@' first";

    public override string Robot => "a Tecan";

    /// <summary>The most is what a tip of 1,000 µL takes beside its air gaps.</summary>
    public override (double Least, double Most, double? Step) Range => (0.01, 950, 0.01);

    public override Encoding Encoding => Encoding.Latin1;

    public override string Extension => ".gwl";

    protected override string LineEnd => WindowsLineEnd;

    protected override IEnumerable<string> Head => [];

    /// <summary>The smallest usual tip that takes the volume beside its air gaps.</summary>
    private string TipVolume =>
        Options.Volume switch
        {
            <= 40 => "50",
            <= 170 => "200",
            _ => "1000",
        };

    public override void Check(Findings findings)
    {
        CheckOption(BenchOption.SourceLabware, Options.SourceLabware);
        CheckOption(BenchOption.DestinationLabware, Options.DestinationLabware);
        CheckOption(BenchOption.LiquidClass, Options.LiquidClass);
        CheckPlateNames(Fits, NameRule);
        WarnOfSampleNames(Fits, NameRule, findings);

        string labels = Format.Some([.. Bench.Source.Plates, .. Bench.Destination.Plates]);
        findings.Note($"Label the labware on the worktable {labels}. {Untried("robotools")}");
        DemandNewTips(
            $"disposable filter tips of {TipVolume} µL",
            "each W record drops a disposable tip, but only washes a fixed one",
            findings
        );
    }

    protected override string Record(Transfer transfer)
    {
        string tube = Fits(transfer.Sample) ? transfer.Sample : "";
        string aspirate = Pipetting('A', transfer.From, Options.SourceLabware, tube);
        string dispense = Pipetting('D', transfer.To, Options.DestinationLabware, tube: "");
        return string.Join(LineEnd, aspirate, dispense, "W;");
    }

    private static bool Fits(string name) =>
        name.Length <= LongestName
        && name.All(c => c <= '\u00FF' && c != ';' && !char.IsControl(c))
        && !StartsAFormula(name);

    private static void CheckOption(LabOption option, string? name)
    {
        if (name is not null && !Fits(name))
            throw new OptionException($"{option} can't be {Format.Quote(name)}: a name {NameRule}", new(option));
    }

    /// <summary>The rack's barcode, the tip's type and mask, and the forced rack type are left to the robot's script.</summary>
    private string Pipetting(char action, Place place, string? rackType, string tube)
    {
        string position = Format.Plain((place.Column * place.Size.Rows) + place.Row + 1);
        string volume = Options.Volume.ToString("0.00", CultureInfo.InvariantCulture);
        return $"{action};{place.Plate};;{rackType};{position};{tube};{volume};{Options.LiquidClass};;;";
    }
}
