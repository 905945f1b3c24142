namespace GtDsl.Benchmarks;

/// <summary>A declared design, with enough different readouts that the branch predictor can't learn them.</summary>
public sealed record Workload(string Name, int Defectives, Func<IDecoder> DD, Func<IDecoder> Scomp)
{
    public const int Readouts = ReadoutBatch.Capacity;

    public static readonly Workload[] Standard =
    [
        new("plate", 4, () => Plate.DD, () => Plate.Scomp),
        new("sublinear", 100, () => Sublinear.DD, () => Sublinear.Scomp),
        new("linear", 200, () => Linear.DD, () => Linear.Scomp),
        new("constrained", 1_000, () => Constrained.DD, () => Constrained.Scomp),
    ];

    public static bool[][] DrawReadouts(PoolingDesign design, int defectives, int count = Readouts)
    {
        Random random = new(1);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    HashSet<int> items = [];
                    while (items.Count < defectives)
                        items.Add(random.Next(design.Items));
                    return design.Encode([.. items]);
                }),
        ];
    }

    public Experiment Experiment(int trials) =>
        new(DD().Design.Parameters, Prior.Exactly(Defectives)) { Trials = trials };

    public override string ToString() => Name;
}

[DoublyRegularDesign(Items = 384, TestsPerItem = 6, ItemsPerTest = 48, Seed = 1)]
[Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class Plate;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 13, ItemsPerTest = 69, Seed = 1)]
[Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class Sublinear;

[DoublyRegularDesign(Items = 10_000, TestsPerItem = 5, ItemsPerTest = 25, Seed = 1)]
[Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class Linear;

[DoublyRegularDesign(Items = 1_000_000, TestsPerItem = 4, ItemsPerTest = 32, Seed = 1)]
[Decoder(Algorithm.DD), Decoder(Algorithm.Scomp)]
internal static partial class Constrained;
