using System.Globalization;
using System.Text;

namespace GtDsl.Lab;

/// <summary>One robot's list of transfers, sample by sample, and what that robot can't do.</summary>
internal abstract class Worklist(BenchLayout bench)
{
    protected const string WindowsLineEnd = "\r\n";

    /// <summary>For messages, after "for".</summary>
    public abstract string Robot { get; }

    /// <summary>The microlitres that one transfer may have.</summary>
    public abstract (double Least, double Most, double? Step) Range { get; }

    /// <summary>The microlitres in a sample's well, where the labware tells.</summary>
    public virtual double? SourceCapacity => null;

    /// <summary>The microlitres in a pool's well, where the labware tells.</summary>
    public virtual double? DestinationCapacity => null;

    public virtual Encoding Encoding { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public virtual string Extension => ".csv";

    protected BenchLayout Bench { get; } = bench;

    protected BenchOptions Options => Bench.Options;

    protected virtual string LineEnd => "\n";

    protected abstract IEnumerable<string> Head { get; }

    public static Worklist For(BenchLayout bench)
    {
        BenchOptions options = bench.Options;
        WorklistFormat format = options.WorklistFormat;
        bool namesLabware = (options.SourceLabware ?? options.DestinationLabware) is not null;
        if (namesLabware && format is not (WorklistFormat.Tecan or WorklistFormat.Opentrons))
        {
            throw new OptionException(
                $"Labware is named only for {BenchOption.WorklistFormat.SetTo("tecan", "opentrons")}"
            );
        }

        if (options.LiquidClass is not null && format is not WorklistFormat.Tecan)
        {
            throw new OptionException(
                $"{BenchOption.LiquidClass} applies only to {BenchOption.WorklistFormat.SetTo(WorklistFormat.Tecan)}"
            );
        }

        return format switch
        {
            WorklistFormat.Csv => new CsvWorklist(bench),
            WorklistFormat.Tecan => new TecanWorklist(bench),
            WorklistFormat.Echo => new EchoWorklist(bench),
            WorklistFormat.Opentrons => new OpentronsWorklist(bench),
            WorklistFormat.Epmotion => new EpmotionWorklist(bench),
            _ => throw new OptionException($"Set {BenchOption.WorklistFormat.SetToAny()}"),
        };
    }

    /// <summary>A volume in plain digits, never with an exponent.</summary>
    public static string Number(double volume) => volume.ToString("0.##########", CultureInfo.InvariantCulture);

    /// <summary>Refuses a layout that the format can't carry, and says how to set the robot up.</summary>
    public abstract void Check(Findings findings);

    public void Write(TextWriter writer)
    {
        foreach (string line in Head)
            writer.Write(line + LineEnd);

        PoolingDesign design = Bench.Design;
        for (int item = 0; item < design.Items; item++)
        {
            foreach (int test in design.TestsOf(item))
            {
                Place from = Bench.Source.Places[item];
                Place to = Bench.Destination.Places[test];
                writer.Write(Record(new(design.ItemName(item), from, design.TestName(test), to)) + LineEnd);
            }
        }
    }

    /// <summary>
    /// Whether a name can stand in a robot's table exactly as it is. A robot needs no quotes or apostrophe around it,
    /// and a spreadsheet that opens the table must not run it.
    /// </summary>
    protected static bool IsPlain(string name) =>
        name.All(c => c is >= ' ' and <= '~' and not (',' or ';' or '"')) && !StartsAFormula(name);

    protected static bool StartsAFormula(string name) => name is ['=' or '+' or '-' or '@', ..];

    /// <summary>A robot splits a volume that its tip can't take, and goes back to the tube with the tip that was in the pool.</summary>
    protected void DemandNewTips(string equipment, string setting, Findings findings) =>
        findings.Note(
            $"Use {equipment}, to move the {Number(Options.Volume)} µL in one stroke, and a NEW TIP FOR EACH TRANSFER: {setting}. "
                + $"With a smaller or a reused tip, the robot goes from a pool back to a sample, and contaminates it."
        );

    protected static string Untried(string checkedAgainst) =>
        $"The worklist follows {checkedAgainst}, but no robot has run one of ours: try it with water first.";

    /// <summary>The lines of one transfer, without the last one's ending.</summary>
    protected abstract string Record(Transfer transfer);

    /// <summary>A robot finds a plate by its name, so one that can't be written can't be left out either.</summary>
    protected void CheckPlateNames(Func<string, bool> fits, string rule)
    {
        if (Bench.Source.Plates.Concat(Bench.Destination.Plates).FirstOrDefault(name => !fits(name)) is { } unfit)
        {
            throw new OptionException(
                $"The plate {Format.Quote(unfit)} can't be named in a worklist for {Robot}, where a name {rule}; rename it in the sample list"
            );
        }

        if (Bench.Source.Plates.Intersect(Bench.Destination.Plates, StringComparer.OrdinalIgnoreCase).Any())
        {
            throw new OptionException(
                $"A plate of samples has the name of a plate of pools, so {Robot} would pool into the samples; rename it in the sample list"
            );
        }
    }

    protected void WarnOfSampleNames(Func<string, bool> fits, string rule, Findings findings)
    {
        IEnumerable<string> names = Enumerable.Range(0, Bench.Design.Items).Select(Bench.Design.ItemName);
        string[] unfit = [.. names.Where(name => !fits(name))];
        if (unfit.Length > 0)
            findings.Warn($"The worklist pools {Format.Some(unfit)} by well alone, since a name for {Robot} {rule}.");
    }

    protected readonly record struct Transfer(string Sample, Place From, string Pool, Place To);
}
