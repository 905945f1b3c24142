using System.Text.Json.Nodes;
using GtDsl;
using GtDsl.Lab;
using static Facts;

/// <summary>Calls, retests, probabilities, and the reports that are for programs.</summary>
static class Reporting
{
    private static readonly LabDesign Design = new(Plate.Design);

    public static void Run()
    {
        Readout crowded = ReadoutOf(Plate.Design.Encode([0, 6, 7, 13]));
        Retests read = Retests.Read(Design, FileOf("Sample,Result\nS01,positive\nS02,negative\n"));
        Retests retests = read.With(new Dictionary<int, PoolResult> { [6] = PoolResult.Positive });
        Print(
            "retests",
            retests.Results.OrderBy(retest => retest.Key).Select(retest => $"{retest.Key}={retest.Value}")
        );
        PrintReport("crowded", new(crowded, null));
        PrintReport("retested", new(crowded, retests));

        Retests contradicting = new(new Dictionary<int, PoolResult> { [24] = PoolResult.Positive });
        PrintReport("contradicted", new(ReadoutOf(Plate.Design.Encode([0])), contradicting));

        bool[] stray = Plate.Design.Encode([0]);
        stray[^1] = true;
        PrintReport("unexplained", new(ReadoutOf(stray)));

        // Four samples are few enough for the probabilities to be exact.
        LabDesign small = LabDesign.Read(LabFile.Load("version-2.csv"));
        Readout readout = Readout.Read(small, FileOf("Pool,Result\n1,pos\n2,neg\n3,pos\n4,invalid\nNTC,pos\n"));
        PosteriorOptions assay = new(new Noise(0.95, 0.99)) { MaxCallError = 0.02, Seed = 3 };
        PrintPosterior("stored priors", Posterior.Compute(readout, assay, null));
        PosteriorOptions withPriors = assay with
        {
            Prevalence = 0.05,
            Priors = new Dictionary<string, double> { ["T4"] = 0.3 },
        };
        Retests once = new(new Dictionary<int, PoolResult> { [0] = PoolResult.Positive });
        PrintPosterior(
            "own priors",
            Posterior.Compute(readout, withPriors, once, new Progress<double>(), CancellationToken.None)
        );
    }

    private static Readout ReadoutOf(bool[] outcomes) =>
        new(Design, outcomes.Select(positive => positive ? PoolResult.Positive : PoolResult.Negative));

    private static void PrintPosterior(string name, Posterior posterior)
    {
        Print($"{name} chances", posterior.Samples.Select(chance => $"{chance.Name}={chance.Probability:F6}"));
        Print(
            $"{name} doubts",
            posterior.SuspectPools.Select(pool => pool.Name),
            posterior.IsExact,
            posterior.ChainsAgree
        );
        Print($"{name} by name", $"{posterior["T4"].Probability:F6}");
        PrintReport(name, new(posterior));
    }

    private static void PrintReport(string name, DecodeReport report)
    {
        Print($"{name} samples", report.Positive, report.Unresolved.Order(), report.Negative.Order());
        Print($"{name} pools", report.PositivePools, report.UnexplainedPools, report.PoolsWithoutResult);
        Print(
            $"{name} alarms",
            report.ContradictingRetests,
            report.FailedControls.Select(control => (control.Name, control.Kind))
        );
        Print($"{name} needs retests", report.NeedsRetests);
        if (report.Posterior is null)
            Print(
                $"{name} most likely",
                report.MostLikely.Sets,
                report.MostLikely.IsProven,
                report.MostLikely.IsComplete
            );

        string json = string.Concat(LinesOf(writer => report.Write(writer, ReportFormat.Json)));
        foreach ((string field, _) in JsonNode.Parse(json)!.AsObject())
            Print($"{name} JSON has", field);
        foreach (string line in LinesOf(writer => report.Write(writer, ReportFormat.Csv)))
            Print($"{name} CSV lists", line.Split(',').Take(3));
        foreach (string heading in LinesOf(report.WriteRetestList)[0].Split(','))
            Print($"{name} retest list has", heading);
    }
}
