namespace GtDsl;

/// <summary>
/// A decoder's own step after DD. The remainder is what DD leaves: the positive tests that hold none of its items, and the
/// other possible defectives. A solver may keep working memory between calls, so each thread needs its own.
/// </summary>
internal interface IRemainderSolver
{
    /// <summary>The steps after which a call gives the best choice that it has. A solver that does not search ignores it.</summary>
    long WorkLimit { get; set; }

    /// <summary>The steps of the last call, each about a nanosecond. They are the same on every machine.</summary>
    long Work { get; }

    /// <summary>Whether the last call stopped at <see cref="WorkLimit"/>.</summary>
    bool WasStopped { get; }

    /// <summary>Chooses candidates to explain the remainder. A cover explains every test of it that any candidate is in.</summary>
    /// <param name="testsOf">Each item's tests.</param>
    /// <param name="unexplained">A byte for each test, which is odd if the test is in the remainder. Only the bytes of the candidates' tests may be read or overwritten.</param>
    /// <param name="candidates">The possible defectives that are not DD's, ascending. They may be overwritten.</param>
    /// <param name="chosen">Receives the choice, in any order. It has room for every candidate.</param>
    /// <returns>How many were chosen.</returns>
    int Choose(Incidence testsOf, Span<byte> unexplained, Span<int> candidates, Span<int> chosen);
}
