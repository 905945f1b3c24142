using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>The error formula for a design in which each item makes r draws among the tests.</summary>
internal sealed class ColumnErrors(Blueprint design)
{
    /// <summary>The chance that an item is in a given test, when it draws among so many.</summary>
    public required Func<double, double> JoinChance { get; init; }

    /// <summary>The log of the chance that an item is in neither of two given tests.</summary>
    public required double LogAvoidsTwo { get; init; }

    /// <summary>The chance that a draw is among so many positive tests, when so many earlier draws were.</summary>
    public required Func<double, int, double> DrawIsAmong { get; init; }

    public ErrorModel Model(long defectives)
    {
        // Step 1: the positive tests.
        double tests = design.Tests;
        double draws = design.TestsPerItem;
        double joins = JoinChance(tests);
        double positives = tests * Any(joins, defectives);
        double deviation = ErrorModel.PositivesDeviation(
            design.Tests,
            defectives * Log1P(-joins),
            defectives * LogAvoidsTwo
        );

        // Step 2: an intruder's tests all lie among the positive ones. Their spread raises that chance's mean.
        double spread = Math.Min(ErrorModel.WidestSpread, draws * deviation / positives);
        double intrudes = 1;
        for (int drawn = 0; drawn < draws; drawn++)
            intrudes *= DrawIsAmong(positives, drawn);
        intrudes = Math.Min(1, intrudes * Math.Exp(spread * spread * (1 - (1 / draws)) / 2));

        // Steps 3 and 4.
        DefectivesTest test = new(
            Alone: None(joins, defectives - 1),
            Hit: JoinChance(positives),
            AloneGain: DefectivesTest.LoneTestsGained(defectives * joins) / (defectives * draws),
            Positives: positives
        );
        double masked = defectives * joins * tests / draws * Any(joins, defectives - 1);
        return new(defectives, (design.Items - defectives) * intrudes, masked, spread, count =>
            test.AllSpoilt(draws, count, deviation)
        );
    }
}
