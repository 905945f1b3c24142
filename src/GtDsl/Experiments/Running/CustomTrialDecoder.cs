namespace GtDsl;

/// <summary>Runs a user's decoder in trials, and says in which one it failed.</summary>
/// <param name="decoder">The decoder.</param>
/// <param name="point">What is measured.</param>
/// <param name="place">The point's place in its experiment.</param>
internal sealed class CustomTrialDecoder(CustomDecoder decoder, ExperimentPoint point, int place) : TrialDecoder
{
    private readonly CustomDecoding _decoding = new(
        decoder,
        (int)point.Items,
        (int)point.Tests,
        point.Prior,
        point.Noise
    );

    public override ReadOnlySpan<int> Decode(WholeTrial trial)
    {
        // Every row counts COMP's and DD's items, so the trial has found them already.
        _decoding.Seen.Load(((DesignedMatrix)trial.Matrix).Design, engine: null, trial.Outcomes, trial.Cts);
        _decoding.Seen.Tell(trial.Possible, trial.Definite);
        try
        {
            return _decoding.Decode();
        }
        catch (Exception error)
        {
            throw new TrialFailedException(decoder.Name, place, trial.Number, error);
        }
    }
}
