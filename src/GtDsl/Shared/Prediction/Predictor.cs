namespace GtDsl;

/// <summary>
/// The one source of predicted errors, for the analyzers, the hover text, the planner, experiments and the tool. It takes
/// the best way that the effort allows: a proof, trials on the matrix itself, trials on fresh designs, a formula, or a bound.
/// </summary>
internal static class Predictor
{
    /// <summary>Where there is no formula to fall back on, even so few trials are worth running.</summary>
    private const int FewestTrials = 128;

    /// <summary>With fewer wrong runs than this, trials say little more than that errors are rare.</summary>
    private const int FewWrongRuns = 10;

    /// <summary>Null where there is no formula, the effort allows no trials, and no bound shows a target to be missed.</summary>
    /// <param name="scenario">What to predict.</param>
    /// <param name="effort">How hard to try.</param>
    /// <param name="targets">What the figures will be held to, if anything. They say how many trials are enough.</param>
    /// <param name="cancellationToken">Checked between batches of trials.</param>
    public static Forecast? Predict(
        Scenario scenario,
        Effort effort,
        IReadOnlyList<Target> targets,
        CancellationToken cancellationToken
    )
    {
        if (scenario.Design is { Blueprint.IsCustom: true })
        {
            return scenario.Matrix is null
                ? null
                : Predict(scenario with { Design = null }, effort, targets, cancellationToken);
        }

        if (scenario.IsProven)
            return new(scenario.Decoder, ForecastBasis.Proof, default, default, default) { IsOfThisMatrix = true };

        if (scenario is { Noise: { } noise, Design.Blueprint.IsIndividualTesting: true, Traits.AllowsForNoise: false })
            return OfIndividualTests(scenario, noise);

        Forecast? forecast = ByTrialsOrFormula(scenario, effort.For(scenario.Traits), targets, cancellationToken);
        return Target.AreSettledBy(targets, forecast) ? forecast : NoiseBound.Condemning(scenario, targets) ?? forecast;
    }

    private static Forecast? ByTrialsOrFormula(
        Scenario scenario,
        Effort effort,
        IReadOnlyList<Target> targets,
        CancellationToken cancellationToken
    )
    {
        bool hasFormula = scenario is { Design: not null, Noise: null };
        bool describesIt = hasFormula && scenario.Design!.Blueprint.IsRandom;
        bool isItsOwn = describesIt && !scenario.Traits.GoesPastDD;
        Simulation? simulation = scenario.Traits.AllowsForNoise
            ? ChooseForBeliefs(scenario, effort)
            : Choose(scenario, effort, effort.LeastTrials, effort.Work)
                ?? (isItsOwn ? null : Choose(scenario, effort, FewestTrials, effort.Ceiling));
        if (simulation is null)
            return hasFormula ? ErrorFormula.Forecast(scenario) : null;

        Forecast measured = simulation.Run(targets, cancellationToken);
        bool showsTargetsMet = targets.Count > 0 && targets.All(target => target.IsMetBy(measured));
        bool isTooRare = measured.ErrorProbability * measured.Trials < FewWrongRuns && !showsTargetsMet;
        if (!describesIt || !isTooRare)
            return measured;

        // Belief propagation works far below DD, where DD's formula is a bound that says nothing.
        Forecast formula = ErrorFormula.Forecast(scenario);
        bool isTooLoose = scenario.Traits.AllowsForNoise && !targets.All(target => target.IsLikelyMetBy(formula));
        return isTooLoose ? measured : Sharpen(measured, formula, targets);
    }

    /// <summary>Each item's one test is taken at its word.</summary>
    private static Forecast OfIndividualTests(Scenario scenario, Noise noise)
    {
        double missed = 1 - noise.SensitivityAt(1);
        double falseAlarm = 1 - noise.Specificity;
        double sound = scenario.Items - scenario.MeanDefectives;
        double right = scenario.Prior.Prevalence is double share
            ? Numerics.None((share * missed) + ((1 - share) * falseAlarm), scenario.Items)
            : Numerics.None(missed, scenario.MeanDefectives) * Numerics.None(falseAlarm, sound);
        Figure named = Figure.Exactly(sound * falseAlarm / scenario.MeanDefectives);
        return new(scenario.Decoder, ForecastBasis.Formula, Figure.Exactly(1 - right), Figure.Exactly(missed), named)
        {
            IsOfThisMatrix = true,
        };
    }

    /// <summary>The simulation that is closest to the scenario, of those that can afford so many trials.</summary>
    private static Simulation? Choose(Scenario scenario, Effort effort, int trials, long work)
    {
        if (scenario.NamesOneMatrix && TrialCost.OnMatrix(scenario, trials) <= work)
            return new(scenario, effort, isOfThisMatrix: true);
        return TrialCost.OnFreshDesigns(scenario, trials) <= work ? new(scenario, effort, isOfThisMatrix: false) : null;
    }

    /// <summary>
    /// Only trials on the matrix run the very decoder that a user gets, so those are taken even where they are fewer. Where they
    /// would be very few, the kind that gives more is.
    /// </summary>
    private static Simulation? ChooseForBeliefs(Scenario scenario, Effort effort)
    {
        const double FairShare = 0.1;
        double OnMatrix(double trials) =>
            scenario.NamesOneMatrix ? TrialCost.OnMatrix(scenario, trials) : double.PositiveInfinity;
        if (OnMatrix(FairShare * effort.LeastTrials) <= effort.Work)
            return new(scenario, effort, isOfThisMatrix: true);

        double onMatrix = OnMatrix(TrialCost.BeliefBatch);
        double onFreshDesigns = TrialCost.OnFreshDesigns(scenario, TrialCost.BeliefBatch);
        return Math.Min(onMatrix, onFreshDesigns) <= effort.Ceiling
            ? new(scenario, effort, isOfThisMatrix: onMatrix <= onFreshDesigns)
            : null;
    }

    /// <summary>A formula can tell one rare error from a rarer one. It is taken unless the trials contradict it.</summary>
    private static Forecast Sharpen(Forecast measured, Forecast formula, IReadOnlyList<Target> targets)
    {
        bool IsTooHopeful(Measure measure) => formula[measure].Value < measured[measure].Low;

        // Where the trials are too few to show that a target is met, a formula that says otherwise is the better guide.
        bool isContradicted =
            targets.Count > 0
                ? targets.Any(target => IsTooHopeful(target.Measure))
                : IsTooHopeful(Measure.WrongRuns) || formula.ErrorProbability > measured[Measure.WrongRuns].High;
        return isContradicted ? measured : formula;
    }
}
