namespace GtDsl;

/// <summary>Gives each trial's whole readout to every decoder. It serves any design, assay and decoder.</summary>
/// <param name="trial">The thread's trial.</param>
/// <param name="decoders">The thread's decoders.</param>
/// <param name="countsMasked">Whether the masked defectives are wanted.</param>
internal sealed class WholeTrials(WholeTrial trial, TrialDecoder[] decoders, bool countsMasked) : ITrialRunner
{
    private readonly DecodingErrors[] _errors = new DecodingErrors[decoders.Length];

    public (int Least, int Most) ChunkSizes => (1, 1_024);

    public long Work { get; private set; }

    public void Run(TrialStreams streams, long first, int count, ITally tally)
    {
        for (long number = first; number < first + count; number++)
        {
            trial.Draw(streams, number);
            for (int at = 0; at < decoders.Length; at++)
            {
                TrialDecoder decoder = decoders[at];
                DecodingErrors errors = trial.Truth.ErrorsOf(decoder.Decode(trial));
                _errors[at] = errors with { WasStopped = decoder.WasStopped };
                Work += decoder.Work + errors.Total;
            }

            int masked = countsMasked ? trial.Truth.CountMasked(trial.Matrix.TestsOf) : 0;
            tally.Add(trial.Truth.Defectives.Length, masked, _errors);
        }
    }
}
