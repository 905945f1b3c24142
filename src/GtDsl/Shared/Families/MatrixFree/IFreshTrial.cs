namespace GtDsl;

/// <summary>
/// Draws a new design of one family, and its defectives, and counts what COMP and DD do with error-free tests. It keeps working
/// memory, so each thread needs its own. Stored results depend on its draws, so they are frozen.
/// </summary>
internal interface IFreshTrial
{
    /// <summary>Runs one trial.</summary>
    /// <param name="defectives">k, from 0 to n.</param>
    /// <param name="keepsSurvivors">Whether <see cref="Survivors"/> may be called. It changes no count, but costs time and memory for each intruder.</param>
    /// <param name="random">The trial's stream.</param>
    TrialCounts Run(int defectives, bool keepsSurvivors, ref TrialRandom random);

    /// <summary>
    /// After a trial in which DD missed a defective: the tests of the items in no negative test. The defectives come first, tests
    /// are numbered in any way, and a row need not be ascending.
    /// </summary>
    Incidence Survivors();
}
