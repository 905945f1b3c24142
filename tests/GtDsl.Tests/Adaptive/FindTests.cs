namespace GtDsl.Tests;

public class FindTests
{
    public static TheoryData<int?, int?> Limits { get; } =
        Combine([null, 1, 2, 3, 4, int.MaxValue], [null, 1, 2, 3, 5]);

    [Theory]
    [MemberData(nameof(Limits))]
    public async Task EverySetOfDefectivesIsFoundWithinTheLimits(int? rounds, int? size)
    {
        foreach (int items in new[] { 0, 1, 2, 3, 5, 8 })
        {
            for (int set = 0; set < 1 << items; set++)
            {
                bool IsDefective(int item) => (set >> item & 1) == 1;
                int calls = 0;
                FindResult<int> result = await GroupTest.FindAsync(
                    Enumerable.Range(0, items),
                    (group, _) =>
                    {
                        Interlocked.Increment(ref calls);
                        Assert.InRange(group.Count, 1, size ?? items);
                        Assert.Equal(group.Count, group.Distinct().Count());
                        return new(group.Any(IsDefective));
                    },
                    new()
                    {
                        MaxRounds = rounds,
                        MaxGroupSize = size,
                        Seed = set,
                    }
                );

                Assert.Equal(Enumerable.Range(0, items).Where(IsDefective), result.Defectives);
                Assert.Equal(calls, result.Tests);
                Assert.InRange(result.Rounds, Math.Min(items, 1), rounds ?? calls);
            }
        }
    }

    /// <summary>The defectives stand together. The limits are means, and each is over 30 seeds.</summary>
    [Theory]
    [Trait("Suite", "Long")]
    [InlineData(1_000, 0, 1, 30)]
    [InlineData(1_000, 10, 89, 146)]
    [InlineData(10_000, 100, 850, 1_300)]
    [InlineData(100_000, 20, 287, 580)]
    [InlineData(1_000, 300, 1_010, 1_030)]
    public async Task ItTakesFewTests(int items, int defectives, double oneAtATime, double inThreeRounds)
    {
        Assert.InRange(await MeanTests(items, defectives, rounds: null, seeds: 30), 1, oneAtATime);
        Assert.InRange(await MeanTests(items, defectives, rounds: 3, seeds: 30), 1, inThreeRounds);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    public async Task ManyDefectivesCostLittleMoreThanTestingEachAlone(int? rounds)
    {
        foreach (int defectives in new[] { 50, 150, 250, 350, 500, 800, 1_000 })
            Assert.InRange(await MeanTests(1_000, defectives, rounds, seeds: 5), 1, (1.15 * 1_000) + 50);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public async Task SmallGroupsInTwoRoundsKeepThatLimitAndStillSave(int size)
    {
        Assert.InRange(await MeanTests(1_000, 1_000, rounds: 2, seeds: 1, size), 1, (1.15 * 1_000) + 50);
        Assert.InRange(await MeanTests(1_000, 3, rounds: 2, seeds: 5, size), 1, 850);
    }

    [Fact]
    public async Task ARoundRunsAsManyTestsAtOnceAsItMay()
    {
        const int AtOnce = 5;
        int running = 0;
        TaskCompletionSource full = new(TaskCreationOptions.RunContinuationsAsynchronously);
        async ValueTask<bool> Test(IReadOnlyList<int> group, CancellationToken token)
        {
            int now = Interlocked.Increment(ref running);
            Assert.InRange(now, 1, AtOnce);
            if (now == AtOnce)
                full.TrySetResult();
            await full.Task.WaitAsync(TimeSpan.FromMinutes(1), token);
            await Task.Yield();
            Interlocked.Decrement(ref running);
            return group.Contains(7);
        }

        FindResult<int> result = await GroupTest.FindAsync(
            Enumerable.Range(0, 500),
            Test,
            new() { MaxRounds = 3, MaxConcurrency = AtOnce }
        );

        Assert.Equal([7], result.Defectives);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    public async Task ItStopsWhenCancelledAndPassesOnAnException(int? rounds)
    {
        FindOptions options = new() { MaxRounds = rounds, MaxConcurrency = 1 };
        using CancellationTokenSource source = new();
        int calls = 0;
        async ValueTask<bool> Cancel(IReadOnlyList<int> group, CancellationToken token)
        {
            calls++;
            await source.CancelAsync();
            return true;
        }

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            GroupTest.FindAsync(Enumerable.Range(0, 100), Cancel, options, source.Token)
        );
        Assert.Equal(1, calls);

        IOException thrown = new();
        Assert.Same(
            thrown,
            await Assert.ThrowsAsync<IOException>(() =>
                GroupTest.FindAsync(Enumerable.Range(0, 100), (_, _) => throw thrown, options)
            )
        );
    }

    [Fact]
    public async Task ResultsThatContradictEachOtherAreReported()
    {
        InvalidOperationException error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            GroupTest.FindAsync(
                Enumerable.Range(0, 100),
                (group, _) => new(group.Contains(3) && group.Contains(60)),
                new() { MaxRounds = 3 }
            )
        );

        Assert.Contains("contradict", error.Message);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(20)]
    [InlineData(1_000)]
    public async Task OneAtATimeABatchThatFailedOnlyOnceBlamesNoItem(int items)
    {
        int calls = 0;

        InvalidOperationException error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            GroupTest.FindAsync(Enumerable.Range(0, items), (_, _) => new(calls++ == 0))
        );

        Assert.Contains("contradict", error.Message);
    }

    /// <summary>The two stay together down to a group of under 32 in about 3 searches of 100.</summary>
    [Fact]
    public async Task OneAtATimeTwoItemsThatFailOnlyTogetherAreNearlyAlwaysReported()
    {
        int reported = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            Exception error = await Record.ExceptionAsync(() =>
                GroupTest.FindAsync(
                    Enumerable.Range(0, 1_000),
                    (group, _) => new(group.Contains(3) && group.Contains(600)),
                    new() { Seed = seed }
                )
            );
            reported += error is InvalidOperationException ? 1 : 0;
        }

        Assert.InRange(reported, 90, 100);
    }

    [Fact]
    public async Task ATestThatAnswersAtRandomStillEnds()
    {
        Random random = new(1);
        FindResult<int> result = await GroupTest.FindAsync(Enumerable.Range(0, 1_000), (_, _) =>
            new(random.Next(2) == 0)
        );

        Assert.Equal(result.Defectives.Distinct().Order(), result.Defectives);
    }

    [Fact]
    public async Task ALimitOfZeroIsRefusedByName()
    {
        ArgumentException error = await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() =>
            GroupTest.FindAsync([1], (_, _) => new(true), new() { MaxGroupSize = 0 })
        );

        Assert.Contains("MaxGroupSize", error.Message);
    }

    private static async Task<double> MeanTests(int items, int defectives, int? rounds, int seeds, int? size = null)
    {
        double tests = 0;
        for (int seed = 0; seed < seeds; seed++)
        {
            FindResult<int> result = await GroupTest.FindAsync(
                Enumerable.Range(0, items),
                (group, _) => new(group.Any(item => item < defectives)),
                new()
                {
                    MaxRounds = rounds,
                    MaxGroupSize = size,
                    Seed = seed,
                }
            );
            Assert.Equal(Enumerable.Range(0, defectives), result.Defectives);
            tests += result.Tests;
        }

        return tests / seeds;
    }

    private static TheoryData<int?, int?> Combine(int?[] rounds, int?[] sizes)
    {
        TheoryData<int?, int?> data = [];
        foreach (int? limit in rounds)
            Array.ForEach(sizes, size => data.Add(limit, size));
        return data;
    }
}
