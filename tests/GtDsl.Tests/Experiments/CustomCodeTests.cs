namespace GtDsl.Tests;

public class CustomCodeTests
{
    private static readonly DesignParameters Block = DesignParameters.DoublyRegular(60, 4, 10);
    private static readonly DesignParameters Own = CustomDesign.Of<Lopsided>(items: 60, tests: 30, testsPerItem: 4);

    public static TheoryData<bool, bool, bool> Kinds =>
        new()
        {
            { false, false, false },
            { false, false, true },
            { false, true, false },
            { false, true, true },
            { true, false, false },
            { true, false, true },
            { true, true, false },
            { true, true, true },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACustomDecoderRunsOnTheSameTrialsAndItsResultLoadsWithoutIt(
        bool isOwnFamily,
        bool isFresh,
        bool isNoisy
    )
    {
        DesignParameters design = isOwnFamily ? Own : Block;
        ExperimentPoint point = isFresh
            ? ExperimentPoint.FreshDesigns(design, Prior.Exactly(3))
            : ExperimentPoint.ThisMatrix(PoolingDesign.Create(design, 1), Prior.Independent(0.05));
        Experiment experiment = new([point.WithNoise(isNoisy ? new(0.9, 0.95) : null)])
        {
            Trials = 150,
            Decoders = [Algorithm.DD],
            CustomDecoders = [CustomDecoder.Of<PlainDD>()],
        };

        ExperimentResult result = experiment.Run(new() { Threads = 3 });
        ExperimentResult Shard(int part) =>
            ExperimentResult.FromJson(
                experiment.Run(new() { Shard = TrialRange.Part(part, 2, 150), Threads = 1 }).ToJson()
            );
        ExperimentResult merged = ExperimentResult.Merge([Shard(1), Shard(0)]);

        Assert.Equal(
            [(Algorithm.DD, "dd"), (Algorithm.Custom, "PlainDD")],
            result.Rows.Select(row => (row.Algorithm, row.DecoderName))
        );
        Assert.Equal(Counts(result.Rows[0]), Counts(result.Rows[1]));
        Assert.InRange(result.Rows[1].SuccessRate.Value, 0.05, 0.99);
        Assert.Equal(result.ToJson(), merged.ToJson());
        Assert.Contains(",PlainDD,", merged.ToCsv());
        Assert.Contains(
            "lacks the code of the decoder 'PlainDD'",
            Assert.ThrowsAny<ArgumentException>(() => merged.Experiment.Run()).Message
        );
    }

    [Fact]
    public void OnOneMatrixItLeavesTheOtherDecodersCountsAsTheyAre()
    {
        Experiment plain = new([ExperimentPoint.ThisMatrix(PoolingDesign.Create(Block), Prior.Exactly(3))])
        {
            Trials = 300,
            Decoders = [Algorithm.Comp, Algorithm.Scomp, Algorithm.Smallest],
        };
        Experiment more = plain with { CustomDecoders = [CustomDecoder.Of<PlainDD>()] };
        Assert.Equal(plain.Run().Rows.Select(Counts), more.Run().Rows.Take(3).Select(Counts));
    }

    [Fact]
    public void DeclarationsAreTheLibrarysObjects()
    {
        IEnumerable<ExperimentPoint> points =
            from tests in new List<int> { 20, 30 }
            select ExperimentPoint.FreshDesigns(CustomDesign.Of<Lopsided>(60, tests, 4), Prior.Exactly(2));
        Experiment built = new(points)
        {
            Trials = 200,
            Seed = 3,
            Decoders = [Algorithm.DD],
            CustomDecoders = [CustomDecoder.Of<PlainDD>()],
        };
        Assert.Equal(built.Run().ToJson(), Study.Run().ToJson());
        Assert.Equal(new Lopsided().Create(60, 30, 4, seed: 5).Fingerprint, Study.Design.Fingerprint);
        Assert.Equal("PlainDD", Assert.Single(OwnMatrix.Run().Rows).DecoderName);
    }

    [Fact]
    public void TheGeneratedMemberDecodesInEveryWayAndOnManyThreads()
    {
        bool[][] readouts =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(seed => Study.Design.Encode(Study.Design.DrawDefectives(Prior.Exactly(3), seed))),
        ];
        ReadoutBatch batch = new(Study.Design);
        ResultBatch results = new(Study.Design);
        batch.Load(readouts);
        Study.PlainDD.Decode(batch, results);

        Parallel.For(0, readouts.Length, at =>
            Assert.Equal(Study.DD.Decode(readouts[at]), Study.PlainDD.Decode(readouts[at]))
        );
        Assert.Equal(
            readouts.Select(readout => Study.DD.Decode(readout)),
            readouts.Select((_, at) => results[at].ToArray())
        );
        Assert.Equal(Algorithm.Custom, Study.PlainDD.Algorithm);
    }

    [Theory]
    [InlineData(60, "Item 60 is out of range")]
    [InlineData(-1, "Item -1 is out of range")]
    [InlineData(null, "no idea")]
    public void AFailureNamesItsTrialAndKeepsTheCheckpoint(int? item, string reason)
    {
        using TempFolder folder = new();
        Experiment With(Action<Observation, ICollection<int>> decode) =>
            new([
                ExperimentPoint.FreshDesigns(Block, Prior.Exactly(1)),
                ExperimentPoint.FreshDesigns(Block, Prior.Exactly(3)),
            ])
            {
                Trials = 300,
                CustomDecoders = [new("Mine", () => new Inline(decode))],
            };
        Experiment faulty = With(
            (seen, found) =>
            {
                if (seen.Prior.Defectives == 3 && seen.Possible.Count > 6)
                    found.Add(item ?? throw new InvalidOperationException("no idea"));
            }
        );
        RunOptions options = new() { Checkpoint = folder["checkpoint.json"] };

        TrialFailedException error = Assert.Throws<TrialFailedException>(() => faulty.Run(options));

        Assert.Equal(("Mine", 1), (error.Name, error.Point));
        Assert.Contains(reason, error.Message);
        Assert.True(faulty.Replay(error.Point, error.Trial).Observation.Possible.Count > 6);
        Assert.Equal(300, ExperimentResult.Load(options.Checkpoint).Rows[0].Trials);
        Experiment mended = With((_, _) => { });
        Assert.Equal(mended.Run().ToJson(), mended.Run(options).ToJson());
    }

    [Fact]
    public void ADesignOfTheWrongSizeIsRefusedByName()
    {
        Experiment experiment = new(CustomDesign.Named("Short", () => new OneTest(), 60, 30, 4), Prior.Exactly(2));
        TrialFailedException error = Assert.Throws<TrialFailedException>(() => experiment.Run());
        Assert.Equal(("Short", 0L), (error.Name, error.Trial));
        Assert.Contains("asked for 60 items in 30 tests", error.Message);
    }

    [Fact]
    public void NoFormulaSpeaksForACustomDesign()
    {
        Assert.ThrowsAny<ArgumentException>(() => FiniteSize.Predict(Own, 2));
        Assert.ThrowsAny<ArgumentException>(() => FiniteSize.Forecast(Own, Prior.Exactly(2), Algorithm.DD));
        Assert.Equal(ForecastBasis.Simulation, Study.Design.Forecast(Prior.Exactly(2), Algorithm.DD).Basis);
        Assert.All(Study.Run().Rows, row => Assert.Null(row.SuccessRate.Predicted));
    }

    [Theory]
    [InlineData("DD")]
    [InlineData("bp")]
    [InlineData(" ")]
    [InlineData("two\nlines")]
    public void ANameMustBeItsOwn(string name) =>
        Assert.ThrowsAny<ArgumentException>(() => new CustomDecoder(name, () => new PlainDD()));

    [Fact]
    public void NamesAndLabelsStayTextInASpreadsheet()
    {
        Experiment experiment = new([ExperimentPoint.FreshDesigns(Block, Prior.Exactly(2)).WithLabel("=1+1")])
        {
            Trials = 5,
            CustomDecoders = [new("@mine", () => new PlainDD())],
        };
        string csv = ExperimentResult.FromJson(experiment.Run().ToJson()).ToCsv();
        Assert.Contains(",'=1+1", csv);
        Assert.Contains(",'@mine,", csv);
    }

    [Fact]
    public void AStoredResultOfVersion3StillMerges()
    {
        ExperimentResult stored = ExperimentResult.Load("Stored/checkpoint-3.json");
        Assert.Equal(
            VersionThree().Run().ToCsv(),
            ExperimentResult.Merge([stored, VersionThree().Run(new() { Shard = new(40, 60) })]).ToCsv()
        );
    }

    private static Experiment VersionThree() =>
        new([
            ExperimentPoint.FreshDesigns(Own, Prior.Exactly(2)).WithLabel("Mine"),
            ExperimentPoint
                .ThisMatrix(PoolingDesign.Create(Own, 1), Prior.Exactly(2))
                .WithNoise(new(0.9, 0.99))
                .WithBeliefs(new() { Prevalence = 0.2 }),
        ])
        {
            Trials = 100,
            Decoders = [Algorithm.BeliefPropagation],
            CustomDecoders = [CustomDecoder.Of<PlainDD>()],
        };

    private static object Counts(ResultRow row) =>
        (row.SuccessRate.Value, row.FalseNegatives.Value, row.FalsePositives.Value, row.Masked.Value);

    private sealed class Inline(Action<Observation, ICollection<int>> decode) : ICustomDecoder
    {
        public void Decode(Observation seen, ICollection<int> found) => decode(seen, found);
    }

    private sealed class OneTest : ICustomDesign
    {
        public PoolingDesign Create(int items, int tests, int testsPerItem, long seed) =>
            PoolingDesign.FromTests(
                items,
                [
                    [0],
                ]
            );
    }
}
