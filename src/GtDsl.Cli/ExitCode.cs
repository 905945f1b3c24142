namespace GtDsl.Cli;

/// <summary>Scripts act on these, so they never change.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int Usage = 2;
    public const int UnexplainedPools = 3;
    public const int FailedControl = 4;
    public const int Interrupted = 130;

    public const string Help = """
        Exit codes:
          0    done
          1    a file can't be read, understood or written
          2    an option is missing or out of range
          3    decoded, but some positive pools are unexplained, or a retest contradicts the pools
          4    decoded, but a control failed
          130  interrupted; what was done is kept
        """;
}
