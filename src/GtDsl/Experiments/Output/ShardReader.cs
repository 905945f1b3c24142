namespace GtDsl;

/// <summary>Reads result files, and builds each matrix once however many of them measure it.</summary>
internal sealed class ShardReader
{
    private readonly Dictionary<string, PoolingDesign> _unpacked = [];
    private readonly Dictionary<(DesignParameters, long), PoolingDesign> _seeded = [];

    public ExperimentResult Load(string path) =>
        ResultJson.Read(TextFile.Decode(TextFile.ReadBytes(path, Limits.ResultBytes)).Text, this);

    public PoolingDesign Unpack(string packed) =>
        _unpacked[packed] = _unpacked.GetValueOrDefault(packed) ?? new(MatrixPacking.Unpack(packed));

    public PoolingDesign Create(DesignParameters parameters, long seed) =>
        _seeded[(parameters, seed)] = _seeded.GetValueOrDefault((parameters, seed))
            ?? PoolingDesign.Create(parameters, seed);
}
