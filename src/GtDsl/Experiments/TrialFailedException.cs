namespace GtDsl;

/// <summary>A decoder or a design of your own failed in a trial, which ended the run. The inner exception says how.</summary>
public sealed class TrialFailedException : Exception
{
    internal TrialFailedException(string name, int point, long trial, Exception error)
        : base(
            $"{Format.Quote(name)} failed in trial {Format.Plain(trial)} of point {Format.Plain(point)}, which "
                + $"Experiment.Replay({Format.Plain(point)}, {Format.Plain(trial)}) draws again: {error.Message}",
            error
        )
    {
        Name = name;
        Point = point;
        Trial = trial;
    }

    /// <summary>The same failure, where a search had changed the point's size.</summary>
    internal TrialFailedException(TrialFailedException failure, int point, ExperimentPoint sized)
        : base(
            $"{Format.Quote(failure.Name)} failed in trial {Format.Plain(failure.Trial)} of point {Format.Plain(point)}, which the search "
                + $"had resized to {sized}. Replay draws it again in an experiment of that size: {failure.InnerException!.Message}",
            failure.InnerException
        )
    {
        Name = failure.Name;
        Point = point;
        Trial = failure.Trial;
    }

    /// <summary>The name of the decoder or the design.</summary>
    public string Name { get; }

    /// <summary>The point's place in <see cref="Experiment.Points"/>, from 0.</summary>
    public int Point { get; }

    /// <summary>The trial's number, from 0.</summary>
    public long Trial { get; }
}
