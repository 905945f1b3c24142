using System.Globalization;
using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>An invented run, as the inputs of all three steps.</summary>
internal static class ExampleRun
{
    private const int Tubes = 288;
    private const int FirstBarcode = 40_001;

    private static readonly PlanForm Form = new()
    {
        Samples = Format.Plain(Tubes),
        Expect = Expectation.Prevalence,
        Prevalence = "1",
        Sensitivity = "99",
        Specificity = "99.5",
        LargestPool = "32",
        MostPools = "",
        MaxError = "5",
    };

    /// <summary>A plan for that form. It is written down, since planning for an assay with errors takes seconds.</summary>
    private static readonly DesignParameters Design = DesignParameters.ReedSolomon(
        Tubes,
        testsPerItem: 4,
        fieldSize: 13
    );

    /// <summary>The tubes that are positive, counted from 0, and the Ct that each would give alone.</summary>
    public static IReadOnlyDictionary<int, double> Positives { get; } =
        new Dictionary<int, double>
        {
            [29] = 22.4,
            [113] = 27.9,
            [170] = 25.1,
            [251] = 29.6,
        };

    public static string NameOf(int tube) => $"EX{Format.Plain(FirstBarcode + tube)}";

    public static object Create()
    {
        Recipe recipe = Recipe.Of(Design, seed: 1);
        Upload rack = new(PageFile.Written("example-rack-scan.csv", WriteRackScan));
        Answers bench = new() { [BenchOption.Batch.Key] = "Example" };
        PoolStep pooled = new(new PoolRequest(recipe, Design: null, rack, Names: null, NamesAnswers: null, bench));
        PageFile export = PageFile.Written("example-qpcr-export.csv", writer => WriteExport(pooled.Design, writer));
        AssayForm assay = new()
        {
            AllowsForErrors = true,
            Sensitivity = Form.Sensitivity,
            Specificity = Form.Specificity,
            Prevalence = Form.Prevalence,
            MaxCallError = "1",
        };

        return new
        {
            Plan = new { Form, IsCompared = true },
            Pool = new
            {
                Plan = new
                {
                    Title = "One stage",
                    Pooling = PlanView.Describe(Design),
                    recipe,
                },
                Samples = rack,
                Bench = bench,
            },
            Decode = new DecodeRequest(
                new Upload(pooled.DesignFile()),
                new Upload(export, new Answers { ["--ct-cutoff"] = "38" }),
                assay
            ),
        };
    }

    private static void WriteRackScan(TextWriter writer)
    {
        PlateSize rack = PlateSize.Standard;
        writer.WriteLine("Rack,Position,Barcode");
        for (int tube = 0; tube < Tubes; tube++)
        {
            int position = tube % rack.Wells;
            Place place = new(
                $"Rack-{Format.Plain(1 + (tube / rack.Wells))}",
                position % rack.Rows,
                position / rack.Rows,
                rack
            );
            writer.WriteLine($"{place.Plate},{place.Well},{NameOf(tube)}");
        }
    }

    private static void WriteExport(PoolingDesign design, TextWriter writer)
    {
        DesignWells wells = new(design);
        writer.WriteLine("Well Position,Sample,Target,Task,Cq");
        for (int pool = 0; pool < design.Tests; pool++)
        {
            writer.WriteLine(
                $"{wells.Pool(pool).Well},{design.TestName(pool)},Virus,UNKNOWN,{CtOf(design.ItemsIn(pool).ToArray())}"
            );
        }

        writer.WriteLine("G12,NTC,Virus,NTC,Undetermined");
        writer.WriteLine("H12,Positive control,Virus,POSITIVE CONTROL,24.3");
    }

    /// <summary>Each cycle doubles the target, so halving it by dilution adds one to the Ct.</summary>
    private static string CtOf(int[] tubes)
    {
        double amount = tubes.Where(Positives.ContainsKey).Sum(tube => Math.Pow(2, -Positives[tube])) / tubes.Length;
        return amount == 0 ? "Undetermined" : (-Math.Log2(amount)).ToString("F2", CultureInfo.InvariantCulture);
    }
}
