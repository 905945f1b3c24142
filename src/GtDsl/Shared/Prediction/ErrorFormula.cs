namespace GtDsl;

/// <summary>A family's error formula, averaged over the prior's number of defectives.</summary>
/// <param name="CompError">The chance that COMP names some sound item.</param>
/// <param name="DDError">The chance that DD misses some defective.</param>
/// <param name="Intruders">The mean number of sound items that COMP names.</param>
/// <param name="Missed">The mean number of defectives that DD misses.</param>
/// <param name="AnyHidden">The chance that some defective shares every test with other defectives, so that no decoder sees it.</param>
/// <param name="Hidden">The mean number of such defectives.</param>
internal sealed record ErrorFormula(
    double CompError,
    double DDError,
    double Intruders,
    double Missed,
    double AnyHidden,
    double Hidden
)
{
    /// <summary>The formula tends to be hopeful. Its value times this is what a plan must keep under its target.</summary>
    private const double Caution = 1.1;

    /// <summary>The steps that one number of defectives takes.</summary>
    public const int WorkOfATerm = 30_000;

    /// <summary>The most that the error of a decoder which goes on after DD can be.</summary>
    public double RemainderError { get; private init; } = DDError;

    /// <summary>The most defectives that such a decoder can miss, on average.</summary>
    public double RemainderMissed { get; private init; } = Missed;

    public static ErrorFormula For(Blueprint design, Prior prior)
    {
        (double Weight, ErrorFormula At)[] terms =
        [
            .. prior.Weights(design.Items).Select(term => (term.Weight, WithExactly(design, term.Defectives))),
        ];
        double Average(Func<ErrorFormula, double> part) => terms.Sum(term => term.Weight * part(term.At));
        return new(
            Math.Min(1, Average(at => at.CompError)),
            Math.Min(1, Average(at => at.DDError)),
            Average(at => at.Intruders),
            Average(at => at.Missed),
            Average(at => at.AnyHidden),
            Average(at => at.Hidden)
        )
        {
            RemainderError = Math.Min(1, Average(at => at.RemainderError)),
            RemainderMissed = Average(at => at.RemainderMissed),
        };
    }

    /// <summary>The mean number of sound items that COMP names. It is far quicker than the whole formula.</summary>
    public static double MeanIntruders(Blueprint design, Prior prior) =>
        prior.Weights(design.Items).Sum(term => term.Weight * IntrudersWith(design, term.Defectives));

    /// <summary>The paper's E[M]: the defectives that share their pool with another, in one round.</summary>
    public static double MeanMasked(Blueprint design, Prior prior) =>
        prior
            .Weights(design.Items)
            .Where(term => term.Defectives > 0)
            .Sum(term => term.Weight * Nearest(design, term.Defectives).Masked);

    /// <summary>The forecast for a scenario that has a design and no noise.</summary>
    public static Forecast Forecast(Scenario scenario)
    {
        ErrorFormula formula = For(scenario.Design!.Blueprint, scenario.Prior);
        double defectives = scenario.MeanDefectives;
        static Figure Between(double least, double most) => new(most, least, Caution * most);
        static Figure About(double value) => Between(value, value);

        double missed = formula.Missed / defectives;
        double named = formula.Intruders / defectives;
        (Figure WrongRuns, Figure Missed, Figure Named) figures = scenario.Decoder switch
        {
            Algorithm.Comp => (About(formula.CompError), default, About(named)),
            Algorithm.DD => (About(formula.DDError), About(missed), default),

            // Any other is right whenever DD is, and wrong whenever a defective is hidden.
            _ => (
                Between(formula.AnyHidden, formula.RemainderError),
                Between(formula.Hidden / defectives, formula.RemainderMissed / defectives),
                Between(0, Math.Min(named, missed * scenario.Design.TestsPerItem))
            ),
        };
        return new(scenario.Decoder, ForecastBasis.Formula, figures.WrongRuns, figures.Missed, figures.Named)
        {
            IsUpperBound = scenario.Traits.GoesPastDD,
            Work = WorkOfATerm * scenario.Prior.Weights(scenario.Items).Count,
        };
    }

    /// <summary>
    /// Whether even the least error that the formula allows with so many defectives is far over a target. Noise, and a number of
    /// defectives that varies, only add errors.
    /// </summary>
    public static bool IsHopeless(Scenario scenario, long defectives, Target target)
    {
        const double Far = 1.5;
        Forecast hope = Forecast(scenario with { Prior = Prior.Exactly(defectives), Noise = null });
        return hope[target.Measure].Low > Far * target.Limit;
    }

    /// <summary>With no defectives, only an item in no test is named. With no sound items, none is.</summary>
    public static double IntrudersWith(Blueprint design, long defectives)
    {
        if (defectives == 0)
            return design.UntestedChance * design.Items;
        return defectives < design.Items ? design.Errors(defectives).Intruders : 0;
    }

    private static ErrorFormula WithExactly(Blueprint design, long defectives)
    {
        double intruders = IntrudersWith(design, defectives);
        if (defectives == 0)
            return new(Numerics.Any(design.UntestedChance, design.Items), 0, intruders, 0, 0, 0);

        ErrorModel model = Nearest(design, defectives);
        (double compError, double ddError, double missed) = model.Average();
        double hidden = model.HiddenChance;
        return new(
            intruders == 0 ? 0 : compError,
            ddError,
            intruders,
            missed,
            Numerics.Any(hidden, defectives),
            hidden * defectives
        )
        {
            RemainderError = Math.Min(ddError, model.ConfusedPairs ?? 1),
            RemainderMissed = Math.Min(missed, 2 * model.ConfusedPairs ?? missed),
        };
    }

    /// <summary>The model needs a sound item.</summary>
    private static ErrorModel Nearest(Blueprint design, long defectives) =>
        design.Errors(Math.Min(defectives, design.Items - 1));
}
