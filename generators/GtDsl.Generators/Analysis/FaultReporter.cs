using static GtDsl.Format;

namespace GtDsl.Generators;

/// <summary>Words each fault of an assessment, and finds what would pass.</summary>
internal sealed class FaultReporter(Assessment assessment)
{
    private const string R = MemberNames.TestsPerItem,
        S = MemberNames.ItemsPerTest;

    private Remedy? _cheapest;

    private DesignParameters Design => assessment.Design!;

    /// <summary>The argument that most directly sets the number of tests.</summary>
    private string Budget =>
        assessment.Design is { } design && DesignParameters.SizeName(design.Family) == MemberNames.Tests
            ? MemberNames.Tests
            : R;

    private string Population => $"{Count(assessment.Defectives, "defective")} among {Count(assessment.Items)} items";

    private string Tests => $"T = {Count(assessment.Tests)}";

    private string Decoder => assessment.Strongest == Algorithm.Comp ? "COMP" : "DD";

    public FaultReport Report(Fault fault) =>
        fault switch
        {
            Fault.Theorem1Rounds => Theorem1Rounds(),
            Fault.Theorem1PoolSize => Theorem1PoolSize(),
            Fault.Theorem2 => Theorem2((LinearRegime)assessment.Regime!),
            Fault.Theorem5 => Theorem5((LinearRegime)assessment.Regime!),
            Fault.PoolTooLarge => PoolTooLarge((SizeConstrainedRegime)assessment.Regime!),
            Fault.Theorem3 => Theorem3((SizeConstrainedRegime)assessment.Regime!),
            Fault.Converse => new(
                Budget,
                $"{Tests} is below {assessment.Converse.Source} fails as n grows; {Population} take {AtLeast(assessment.Converse.Tests)}"
            ),
            Fault.CountingBound => CountingBound(),
            Fault.NoSaving => new(
                Budget,
                $"{Tests} is no fewer than the {Count(assessment.Items, "item")}: testing each alone (TestsPerItem = 1, ItemsPerTest = 1) is as cheap, and exact"
            ),
            Fault.PredictedError => assessment.Regime is LinearRegime linear
                ? PredictedRates(linear.For(assessment.Decoders))
                : PredictedError(),
            Fault.OutsideDomain => OutsideDomain(),
            _ => FamilyThreshold(),
        };

    private static string AtLeast(double tests) => $"at least {Count((long)Ties.LeastAtOrAbove(tests))} tests";

    private FaultReport Theorem1Rounds()
    {
        Remedy least = new(SublinearTheory.LeastTestsPerItem(assessment.Items, assessment.Defectives));
        double bound = Math.Log(Math.Max(assessment.Defectives, (double)assessment.Items / assessment.Defectives), 2);
        return Fixed(
            R,
            $"Theorem 1 has DD succeed as n grows only for TestsPerItem above log2 max(k, n/k) = {Real(bound)}, for {Population}, but it is {Design.TestsPerItem}; {least} meets it",
            least
        );
    }

    private FaultReport Theorem1PoolSize()
    {
        double ideal = SublinearTheory.ItemsPerTest(assessment.Items, assessment.Defectives);
        (long least, long most) = SublinearTheory.ItemsPerTestRange(assessment.Items, assessment.Defectives);
        Remedy rounded = new(ItemsPerTest: Math.Max(1, (long)Math.Round(ideal)));
        return Fixed(
            S,
            $"Theorem 1 is about pools of n ln 2 / k = {Real(ideal)} items ({Count(least)} to {Count(most)} will do), but ItemsPerTest is {Count(Design.Size)}; {rounded} meets it",
            rounded
        );
    }

    private FaultReport Theorem2(LinearRegime regime)
    {
        double bound = Math.Min(
            1,
            LinearTheory.FalseNegativeBound(regime.Prevalence, Design.TestsPerItem, Design.Size)
        );
        double limit = LinearTheory.FalseNegativeLimit(regime.Prevalence, Design.TestsPerItem, Design.Size);
        string target = $"MaxFalseNegativeRate = {Exact(regime.MaxFalseNegativeRate!.Value)}";
        return Cheapest(
            regime.UseExactLimit
                ? $"As n grows, DD's false-negative rate tends to {Real(limit)} (Theorem 2's bound is {Real(bound)}), above {target}"
                : $"Theorem 2 bounds DD's false-negative rate, as n grows, by {Real(bound)}, above {target}; the exact limit is {Real(limit)}"
                    + (limit <= regime.MaxFalseNegativeRate ? ", which UseExactLimit = true would accept" : "")
        );
    }

    private FaultReport Theorem5(LinearRegime regime) =>
        Cheapest(
            $"By Theorem 5, as n grows COMP names {Real(LinearTheory.FalsePositivesPerDefective(regime.Prevalence, Design.TestsPerItem, Design.Size))} sound items "
                + $"for each defective, above MaxFalsePositivesPerDefective = {Exact(regime.MaxFalsePositivesPerDefective!.Value)}"
        );

    private FaultReport Cheapest(string message)
    {
        _cheapest ??= Remedy.Planned(
            (int)assessment.Items,
            null,
            null,
            assessment.Regime!,
            assessment.Decoders,
            assessment.CancellationToken
        );
        return Fixed(R, $"{message}; {_cheapest} is the cheapest that meets the target", _cheapest);
    }

    private FaultReport PoolTooLarge(SizeConstrainedRegime regime)
    {
        string message =
            $"A pool {(assessment.KnownLargestPool is null ? "is expected to hold about" : "holds")} {Count(assessment.LargestPool)} items, more than MaxItemsPerTest = {Count(regime.MaxItemsPerTest)}";
        Remedy limit = new(ItemsPerTest: regime.MaxItemsPerTest);
        return assessment.Design?.ItemsPerTest is null
            ? new(nameof(regime.MaxItemsPerTest), $"{message}; use more, smaller pools")
            : Fixed(S, $"{message}; {limit} keeps to it", limit);
    }

    private FaultReport Theorem3(SizeConstrainedRegime regime)
    {
        double rounds = assessment.SizeConstrainedRounds!.Value;
        string source =
            assessment.Strongest == Algorithm.Comp ? "The size-constrained bound for COMP has it" : "Theorem 3 has DD";
        return Fixed(
            R,
            $"{source} succeed as n grows only from TestsPerItem = {Real(rounds)}, at θ = {Real(regime.ThetaAt(assessment.Items))} and "
                + $"β = {Real(regime.BetaAt(assessment.Items, Design.Size))}, but it is {Design.TestsPerItem}",
            new((int)Math.Min(rounds, int.MaxValue))
        );
    }

    private FaultReport CountingBound() =>
        new(
            Budget,
            $"{Tests} can't tell apart all the sets of {Population}: any decoder succeeds with probability at most "
                + $"{Real(FiniteSize.MaxSuccessProbability(assessment.Items, assessment.Defectives, assessment.Tests))}; "
                + $"it takes {AtLeast(FiniteSize.CountingBound(assessment.Items, assessment.Defectives))}"
        );

    private FaultReport FamilyThreshold() =>
        new(
            Budget,
            $"{Decoder} on a {Design.Family} design is {(Design.HasFixedTestsPerItem ? "argued heuristically" : "known")} to succeed as n grows only above "
                + $"{Real(assessment.FamilyThreshold!.Value)} tests for {Population}, but {Tests}; {Count((long)Ties.LeastAbove(assessment.FamilyThreshold.Value))} tests meet that"
        );

    private FaultReport PredictedError()
    {
        string opening = HoverText.CoveringTheorem(assessment) is { } theorem
            ? $"{Decoder} meets {theorem} here, but at {Count(assessment.Items)} items it"
            : $"At {Count(assessment.Items)} items {Decoder}";
        (double error, double target) = (
            assessment.Predict()!.ErrorOf(assessment.Strongest!.Value),
            assessment.MaxErrorProbability!.Value
        );
        string message =
            error < 0.002 || target < 1e-6
                ? $"{opening} is predicted to err with probability {Real(error)} (target {Real(target)})"
                : $"{opening} is predicted to recover {HoverText.AllDefectives(assessment)} in {Chance(1 - error)} of runs (target {Percent(1 - target)})";
        if (
            assessment.Design?.Family
            is DesignFamily.DoublyRegular
                or DesignFamily.UniformRegular
                or DesignFamily.ReedSolomon
        )
        {
            return LeastRounds() is int rounds
                ? Fixed(
                    R,
                    $"{message}; TestsPerItem = {rounds} meets the target{(assessment.With(rounds, Design.Size)?.Tests >= assessment.Items ? ", but testing each item alone is then as cheap" : "")}",
                    new(rounds)
                )
                : new(R, $"{message}; more rounds of these pools are no way out, so make the pools smaller");
        }

        return
            assessment.Design is not null
            && Search.Least(assessment.Tests + 1, Limits.MatrixSide, tests =>
                !assessment.With(Design.TestsPerItem, tests)!.MissesErrorTarget()
            )
                is long enough
            ? new(Budget, $"{message}; Tests = {Plain(enough)} meets the target")
            : new(Budget, $"{message}; it needs more tests for each item");
    }

    private int? LeastRounds()
    {
        if (Design.Family == DesignFamily.ReedSolomon)
        {
            long most = Math.Min(Design.Size + 1, Math.Min(Limits.TestsPerItem, Limits.MatrixEntries / Design.Items));
            return (int?)
                Search.Least(Design.TestsPerItem + 1, most, rounds =>
                    assessment.With((int)rounds, Design.Size) is { } more
                    && !ResolvedDesign
                        .Of(more.Design!, 0, more.CancellationToken)
                        .Inform(more)
                        .Faults()
                        .Contains(Fault.PredictedError)
                );
        }

        // Without rounds, only some r make a whole number of tests.
        int step =
            Design.Family == DesignFamily.DoublyRegular
                ? 1
                : Enumerable.Range(1, Design.TestsPerItem).First(rounds => Design.Items * rounds % Design.Size == 0);
        return (int?)
                Search.Least((Design.TestsPerItem / step) + 1, Limits.TestsPerItem / step, steps =>
                    !assessment.With((int)steps * step, Design.Size)!.MissesErrorTarget()
                ) * step;
    }

    private FaultReport PredictedRates(LinearRegime regime)
    {
        Prediction predicted = assessment.Predict()!;
        double missed = predicted.FalseNegatives / assessment.Defectives,
            named = predicted.FalsePositives / assessment.Defectives;
        return new(
            Budget,
            $"With {Population}, "
                + (
                    missed > regime.MaxFalseNegativeRate
                        ? $"DD is predicted to miss {Real(missed)} of them, above MaxFalseNegativeRate = {Exact(regime.MaxFalseNegativeRate.Value)}"
                        : $"COMP is predicted to name {Real(named)} sound items for each, above MaxFalsePositivesPerDefective = {Exact(regime.MaxFalsePositivesPerDefective!.Value)}"
                )
                + "; it needs more tests"
        );
    }

    private FaultReport OutsideDomain()
    {
        string reason = assessment.Regime switch
        {
            SizeConstrainedRegime regime when !Ties.Below(regime.ThetaAt(assessment.Items), 1) =>
                $"θ = {Real(regime.ThetaAt(assessment.Items))}, but Theorems 3 and 4 need it below 1; use [LinearRegime]",
            SizeConstrainedRegime regime when regime.BetaAt(assessment.Items) >= 1 =>
                $"β = {Real(regime.BetaAt(assessment.Items))}, but Theorems 3 and 4 need it below 1: a limit of n/k or more does not bind, so use [SublinearRegime]",
            SizeConstrainedRegime =>
                "β = 0, but Theorems 3 and 4 need it above 0; SizeConstrainedTheory.ConstantSizeThreshold covers pools of constant size",
            _ =>
                "One defective makes θ = 0, but the sublinear results need it above 0; a design with a certificate, such as [ReedSolomonDesign], finds it for certain",
        };
        return new(assessment.OutsideDomain!, reason);
    }

    private FaultReport Fixed(string argument, string message, Remedy remedy) =>
        remedy.Obstacle(Design) is { } obstacle
            ? new(argument, $"{message}, but can't be declared: {obstacle.Message}")
            : new(argument, message, remedy);
}
