namespace GtDsl;

/// <summary>
/// All that one family knows of a design of a given size: its checks, its construction and its errors. Each family has a
/// subclass, in a file of its own. <see cref="DesignParameters"/> is the public face.
/// </summary>
/// <param name="Items">n.</param>
/// <param name="TestsPerItem">r.</param>
internal abstract record Blueprint(long Items, int TestsPerItem)
{
    public abstract Family Family { get; }

    /// <summary>A value for each of the family's parameters, in their order.</summary>
    public abstract long[] Values { get; }

    /// <summary>T.</summary>
    public abstract long Tests { get; }

    /// <summary>The ones in its matrix. Where that depends on the seed, it is about so many.</summary>
    public virtual long Entries => Items * TestsPerItem;

    /// <summary>Zero for a design without rounds.</summary>
    public virtual long PoolsPerRound => 0;

    /// <summary>Null where it depends on the seed.</summary>
    public virtual long? LargestPool => null;

    /// <summary>The largest pool or, where that depends on the seed, the mean.</summary>
    public long LargestOrMeanPool => LargestPool ?? Divide.Up(Entries, Tests);

    /// <summary>Whether every item is in exactly <see cref="TestsPerItem"/> tests.</summary>
    public abstract bool HasFixedTestsPerItem { get; }

    /// <summary>False where every seed gives the same matrix.</summary>
    public virtual bool IsRandom => true;

    /// <summary>Whether a user's code builds it, so that nothing is known of it but its numbers.</summary>
    public virtual bool IsCustom => false;

    /// <summary>What the construction proves, without the matrix. The matrix itself may prove more.</summary>
    public virtual Certificate? KnownCertificate => null;

    /// <summary>Whether <see cref="Errors"/> gives the mean number of intruders exactly.</summary>
    public virtual bool HasExactIntruders => false;

    /// <summary>The chance that a given item is in no test.</summary>
    public virtual double UntestedChance => 0;

    /// <summary>The parameter to raise for more tests, the step to raise it by, and the most that it can be.</summary>
    public abstract (string Parameter, long Step, long Most) Growth { get; }

    /// <summary>The steps that <see cref="Build"/> takes, each about a nanosecond. The default allows for a slow construction.</summary>
    public virtual double BuildWork => (double)Items * TestsPerItem * (200 + (4 * TestsPerItem));

    /// <summary>Whether <see cref="PrepareTrials"/> gives trials that build no matrix.</summary>
    public virtual bool HasMatrixFreeTrials => false;

    /// <summary>The steps before a first fresh trial.</summary>
    public virtual double TrialSetupWork => 0;

    public IEnumerable<(string Name, long Value)> Arguments =>
        Family.Parameters.Zip(Values, (name, value) => (name, value));

    public bool IsIndividualTesting => TestsPerItem == 1 && LargestPool == 1 && Tests == Items;

    /// <summary>The matrix that a seed names. Frozen, draw for draw: docs/designs.md is its specification.</summary>
    public abstract Incidence Build(long seed);

    /// <summary>The formula for COMP's and DD's errors, with exactly so many defectives.</summary>
    public abstract ErrorModel Errors(long defectives);

    /// <summary>
    /// For a random family: makes a fresh-design trial for each thread. Unless the family has a quicker one, each trial builds a
    /// matrix and takes its first items as the defectives, so <see cref="Build"/> must treat all items alike.
    /// </summary>
    public virtual Func<IFreshTrial> PrepareTrials() => () => new BuiltTrial(this);

    /// <summary>The steps of a fresh trial that leaves so many possible defectives. By default a trial builds its matrix.</summary>
    public virtual double TrialWork(double possible) => BuildWork;

    /// <summary>Null where the family has no such parameter.</summary>
    public long? ValueOf(string parameter) =>
        Arguments
            .Where(argument => argument.Name == parameter)
            .Select(argument => (long?)argument.Value)
            .FirstOrDefault();

    /// <summary>Why no such design exists, if none does.</summary>
    public Problem? Check() =>
        Problem.Range(nameof(Items), Items, 1, Limits.Items)
        ?? CheckPositive()
        ?? Problem.Limit(nameof(TestsPerItem), nameof(TestsPerItem), TestsPerItem, Limits.TestsPerItem)
        ?? CheckFamily();

    /// <summary>Why the matrix can't be held in memory, if it can't.</summary>
    public Problem? CheckMatrixSize() =>
        Problem.Limit(nameof(Items), nameof(Items), Items, Limits.MatrixSide)
        ?? Problem.Limit(
            nameof(TestsPerItem),
            "Items × TestsPerItem",
            (double)Items * TestsPerItem,
            Limits.MatrixEntries
        )
        ?? Problem.Limit(
            Family.Parameters[Family.Parameters.Count - 1],
            "The number of tests",
            Tests,
            Limits.MatrixSide
        );

    /// <summary>Why trials with fresh designs can't be run, if they can't.</summary>
    public Problem? CheckTrials(Prior prior)
    {
        string parameter = prior.Defectives is null ? nameof(prior.Prevalence) : nameof(prior.Defectives);
        return Guard.Population(Items, prior.Typical(Items))
            ?? Problem.Limit(
                parameter,
                "Defectives × TestsPerItem",
                prior.Mean(Items) * TestsPerItem,
                Limits.TrialEntries
            )
            ?? CheckTrialSize();
    }

    /// <summary>Why trials that each hold a whole matrix can't be run, if they can't. Noise needs those.</summary>
    public Problem? CheckBuiltTrials() =>
        Problem.Limit(
            nameof(Items),
            "With noise, code of your own or belief propagation that needs every test, each trial builds its matrix, and Items × TestsPerItem",
            (double)Items * TestsPerItem,
            Limits.TrialEntries
        ) ?? CheckMatrixSize();

    /// <summary>The family's own conditions, once every value is known to be positive.</summary>
    protected abstract Problem? CheckFamily();

    /// <summary>Unless the family has a trial that needs no matrix, each trial builds one.</summary>
    protected virtual Problem? CheckTrialSize() => CheckMatrixSize();

    /// <summary>The stream that a seed gives this family. A family with rounds may take one for each.</summary>
    public SeededRandom Stream(long seed, int round = 0) => SeededRandom.For(seed, (ulong)Family.Id, round);

    /// <summary>A plain loop, since compiling a query over <see cref="Arguments"/> would add a tenth to a process's first decode.</summary>
    private Problem? CheckPositive()
    {
        long[] values = Values;
        for (int at = 0; at < values.Length; at++)
        {
            if (Problem.Positive(Family.Parameters[at], values[at]) is { } problem)
                return problem;
        }

        return null;
    }
}
