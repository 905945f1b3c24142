namespace GtDsl.Tests;

/// <summary>DD, written from the design and the outcomes alone.</summary>
public sealed class PlainDD : ICustomDecoder
{
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private int _calls;

    public void Decode(Observation seen, ICollection<int> found)
    {
        Assert.True(Interlocked.Increment(ref _calls) == 1, $"The instance of thread {_thread} is shared.");
        PoolingDesign design = seen.Design;
        HashSet<int> possible =
        [
            .. Enumerable
                .Range(0, design.Items)
                .Where(item => design.TestsOf(item).ToArray().All(test => seen.Outcomes[test])),
        ];
        for (int test = 0; test < design.Tests; test++)
        {
            if (design.ItemsIn(test).ToArray().Where(possible.Contains).ToArray() is [int alone])
                found.Add(alone);
        }

        Assert.Equal(possible.Order(), seen.Possible);
        Assert.Equal(found.Order(), seen.Definite);
        _calls = 0;
    }
}

/// <summary>Each item joins tests at random, and low items join one fewer, so that items are not alike.</summary>
public sealed class Lopsided : ICustomDesign
{
    public PoolingDesign Create(int items, int tests, int testsPerItem, long seed)
    {
        Random random = new(seed.GetHashCode());
        bool[,] matrix = new bool[tests, items];
        for (int item = 0; item < items; item++)
        {
            for (int draw = item < items / 2 ? 1 : 0; draw < testsPerItem; draw++)
                matrix[random.Next(tests), item] = true;
        }

        return PoolingDesign.FromMatrix(matrix);
    }
}

[CustomDesign<Lopsided>(Items = 60, Tests = 30, TestsPerItem = 4, Seed = 5)]
[SublinearRegime(Defectives = 2), Decoder(Algorithm.DD), CustomDecoder<PlainDD>]
[Experiment(Trials = 200, Seed = 3), Sweep("Tests", 20, 30)]
internal static partial class Study;

[CustomDesign<Lopsided>(Items = 60, Tests = 30, TestsPerItem = 4, Seed = 5)]
[LinearRegime(Prevalence = 0.03), Noise(Sensitivity = 0.9, Specificity = 0.98), CustomDecoder<PlainDD>]
[Experiment(Trials = 200, Kind = ExperimentKind.ThisMatrix)]
internal static partial class OwnMatrix;

[DoublyRegularDesign(Items = 384, TestsPerItem = 8, ItemsPerTest = 32, Seed = 1)]
[LinearRegime(Prevalence = 0.01), Noise(Sensitivity = 0.9, Specificity = 0.99), Decoder(Algorithm.BeliefPropagation)]
[Experiment(Trials = 300, Kind = ExperimentKind.ThisMatrix), Sweep("AssumedPrevalence", 0.01, 0.4)]
internal static partial class Misled;
