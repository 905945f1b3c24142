using GtDsl;
using static Facts;

/// <summary>Forecasts, plans and the search, as far as they promise anything.</summary>
static class Planning
{
    public static void Run()
    {
        Noise assay = new(sensitivity: 0.99, specificity: 0.99);
        Forecast proved = Plate.Design.Forecast(Prior.Exactly(2), Algorithm.DD)!;
        Print("proved", proved.Basis, proved.Decoder, proved.ErrorProbability, proved.IsOfThisMatrix);
        Forecast noisy = Plate.Design.Forecast(Prior.Exactly(1), Algorithm.BeliefPropagation, assay)!;
        Print("noisy forecast", noisy.Decoder, noisy.ErrorProbability is > 0 and < 0.2, noisy.FalseNegativeRate < 0.2);
        Forecast crowded = FiniteSize.Forecast(
            DesignParameters.DoublyRegular(10_000, 4, 69),
            Prior.Exactly(100),
            Algorithm.Comp
        );
        Print("crowded forecast", crowded.ErrorProbability > 0.9, crowded.FalsePositivesPerDefective > 1);

        Plan plan = Planner.Plan(
            48,
            new SublinearRegime(Defectives: 1),
            new()
            {
                Noise = assay,
                Seed = 2,
                MaxItemsPerTest = 16,
            }
        );
        PoolingDesign planned = PoolingDesign.Create(plan.Parameters, plan.Seed);
        Print("plan", plan.MeetsTarget, plan.CanBeDeclared, plan.Forecast.ErrorProbability <= 0.05);
        Print("planned", planned.Items, planned.Tests < 48, plan.ToAttributes().Contains("Noise("));

        TwoStagePlan stages = Planner.PlanTwoStages(384, Prior.Exactly(4), new() { Noise = assay })!;
        Print("two stages", stages.FirstStage.Items, stages.ExpectedTests < 192, stages.Sensitivity is > 0.9 and < 1);

        SearchOptions search = new() { Threads = 1, Progress = new Progress<SearchProgress>() };
        SearchResult found = DesignSearch.Run(30, new SublinearRegime(2, MaxErrorProbability: 0), null, search);
        Print("search", found.Design.Items, found.Design.Certify().Defectives >= 2, found.Forecast.Basis);
        Print(
            "searched",
            found.Design.Tests <= found.Plan.Parameters.Tests,
            found.ToAttributes("a.csv").Contains("a.csv")
        );
    }
}
