namespace GtDsl;

/// <summary>Trials that each draw their own design.</summary>
internal sealed class FreshTrials(IFreshTrial trial, long items, Prior prior, IEnumerable<AlgorithmTraits> decoders)
    : ITrialRunner
{
    private readonly FreshDecoding _decoding = new(trial, decoders);
    private readonly AlgorithmTraits[] _talliedApart = [.. decoders.Where(PointTally.TalliesApart)];

    public (int Least, int Most) ChunkSizes => (1, 1_024);

    public void Run(TrialStreams streams, long first, int count, PointTally tally)
    {
        for (long number = first; number < first + count; number++)
        {
            TrialRandom random = streams.Of(number);
            int defectives = prior.Draw(items, ref random);
            tally.Add(_decoding.Run(defectives, ref random));
            foreach (AlgorithmTraits decoder in _talliedApart)
            {
                tally.Add(decoder, _decoding.ErrorsOf(decoder), defectives);
                tally.AddStopped(decoder, _decoding.WasStopped(decoder) ? 1 : 0);
            }
        }
    }
}
