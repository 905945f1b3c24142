namespace GtDsl;

/// <summary>Chooses how one point's trials are run. What threads can share is built once.</summary>
internal sealed class PointTrials
{
    private readonly Experiment _experiment;
    private readonly ExperimentPoint _point;
    private readonly int _place;
    private readonly AlgorithmTraits[] _lineup;
    private readonly Lazy<DecodingEngine> _engine;
    private readonly Lazy<KernelMatrix> _oneMatrix;
    private readonly Lazy<Func<IFreshTrial>> _freshTrials;

    public PointTrials(Experiment experiment, int place)
    {
        _experiment = experiment;
        _point = experiment.Points[place];
        _place = place;
        _lineup = Lineup.Of(experiment.Measured);
        _engine = new(() => _point.Engine ?? PoolingDesign.Create(_point.Parameters!).RunTimeEngine);
        _oneMatrix = new(() => new(_engine.Value, _point.BeliefKernel));
        _freshTrials = new(() => _point.RandomBlueprint!.PrepareTrials());
    }

    private bool IsWhole => SweepPoint.NeedsReadouts(_point.RandomBlueprint, _point.Noise, _lineup, BeliefPrior);

    private double? BeliefPrior => _point.Told.ErrorFreePrior(_point.Items * _point.TestsPerItem, _point.Tests);

    /// <summary>Why the point's trials can't be run, if they can't.</summary>
    public Problem? Check()
    {
        // Sums of squares are kept exactly, in 128 bits.
        const double LargestSum = 1e38;
        double mostTrials = LargestSum / Math.Pow(_point.Items, 2);
        if (_experiment.Trials > mostTrials)
        {
            return new(
                nameof(Experiment.Trials),
                $"With {Format.Count(_point.Items)} items, Trials may be at most {Format.Real(mostTrials)}"
            );
        }

        if (_point.RandomBlueprint is not { } design)
            return null;
        if (design is CustomBlueprint { Builder: null, Name: string name })
        {
            return new(
                nameof(Experiment.Points),
                $"This experiment was loaded, and lacks the code of the design {Format.Quote(name)}"
            );
        }

        if (IsWhole)
            return design.CheckBuiltTrials();
        if (_lineup.FirstOrDefault(decoder => decoder.GoesPastDD) is not { } lister)
            return null;

        double intruders = design.Errors(_point.Prior.Typical(_point.Items)).Intruders;
        return intruders * design.TestsPerItem <= Limits.TrialEntries
            ? null
            : new(
                nameof(Experiment.Decoders),
                $"{lister.Label} must list the sound items that COMP leaves, and {_point} leaves about {Format.Real(intruders)}, "
                    + "too many to hold; use more tests, or measure only COMP and DD"
            );
    }

    /// <summary>The streams of one thread.</summary>
    public TrialStreams CreateStreams() => TrialStreams.ByNumber(_experiment.Seed, _point.Identity);

    /// <summary>The runner of one thread.</summary>
    public ITrialRunner CreateRunner()
    {
        if (IsWhole)
        {
            return new WholeTrials(
                CreateTrial(CreateQuickestMatrix()),
                [.. _lineup.Select(CreateDecoder)],
                countsMasked: true
            );
        }

        if (
            _lineup.Length == Lineup.FirstOther
            && SmallBlockTrials.For(_point.RandomBlueprint, _point.Prior) is { } small
        )
        {
            return small;
        }

        if (_point.RandomBlueprint is { } design)
        {
            return new MatrixFreeTrials(
                design,
                _freshTrials.Value(),
                _point.Prior,
                _lineup.Select(decoder => decoder.OnSurvivors(BeliefPrior ?? 0))
            );
        }

        return new BatchTrials(_engine.Value, _point.Prior, _lineup);
    }

    /// <summary>Draws one trial again. A batch draws as a whole trial does.</summary>
    public Trial Replay(long number)
    {
        if (!IsWhole && _point.RandomBlueprint is not null)
        {
            throw new InvalidOperationException(
                "These trials draw no matrix, so there is none to replay. Measure one matrix, or add a custom decoder."
            );
        }

        DesignedMatrix matrix = CreateMatrix();
        WholeTrial trial = CreateTrial(matrix);
        trial.Draw(CreateStreams(), number);
        return new(
            [.. trial.Truth.Defectives.ToArray().Order()],
            trial.Cts is { } cts
                ? Observation.OfCts(matrix.Design, cts, _point.Prior, _point.Noise)
                : new(matrix.Design, trial.Outcomes, _point.Prior, _point.Noise)
        );
    }

    /// <summary>A custom decoder may keep a trial's design, so its memory can't be used again.</summary>
    private TrialMatrix CreateQuickestMatrix()
    {
        if (_point.RandomBlueprint is not DoublyRegularBlueprint blocks || _experiment.CustomDecoders.Count > 0)
            return CreateMatrix();

        return blocks.Items <= ushort.MaxValue
            ? new RedrawnBlocks<ushort>(blocks, _point.BeliefKernel)
            : new RedrawnBlocks<int>(blocks, _point.BeliefKernel);
    }

    private DesignedMatrix CreateMatrix() =>
        _point.RandomBlueprint is null
            ? _oneMatrix.Value
            : new BuiltMatrix(_point.Parameters!, _point.BeliefKernel, _place);

    private WholeTrial CreateTrial(TrialMatrix matrix) =>
        new(matrix, (int)_point.Items, (int)_point.Tests, _point.Prior, _point.Noise);

    private TrialDecoder CreateDecoder(AlgorithmTraits decoder) =>
        decoder.Algorithm == Algorithm.Custom
            ? new CustomTrialDecoder(
                _experiment.CustomDecoders.First(custom => custom.Name == decoder.Name),
                _point,
                _place
            )
            : TrialDecoder.For(decoder, _point.Told.ModelFor);
}
