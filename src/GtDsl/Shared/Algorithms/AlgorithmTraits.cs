namespace GtDsl;

/// <summary>
/// What a decoder does and promises. The pipelines, the theorems, the predictor, experiments and reports ask this table, and
/// never name a decoder.
/// </summary>
/// <param name="Algorithm">The decoder.</param>
/// <param name="Label">Its name in a sentence.</param>
/// <param name="Name">Its name in the tool's options and in stored results, so it is frozen.</param>
internal sealed record AlgorithmTraits(Algorithm Algorithm, string Label, string Name)
{
    /// <summary>A row for each of our own decoders, in the order of <see cref="GtDsl.Algorithm"/>.</summary>
    public static IReadOnlyList<AlgorithmTraits> All { get; } =
    [
        new(Algorithm.Comp, "COMP", "comp")
        {
            Strength = 1,
            HeldTo = Guarantee.Comp,
            MissesNoDefective = true,
        },
        new(Algorithm.DD, "DD", "dd")
        {
            RunsDD = true,
            Strength = 2,
            HeldTo = Guarantee.DD,
            NamesNoSoundItem = true,
        },
        new(Algorithm.Scomp, "SCOMP", "scomp")
        {
            RunsDD = true,
            CreateSolver = () => new GreedyCover(),
            Strength = 3,
            HeldTo = Guarantee.DD,
            IsInEveryResultFile = true,
        },
        new(Algorithm.Smallest, "Smallest", "smallest")
        {
            RunsDD = true,
            CreateSolver = () => new SmallestCover(),
            Strength = 4,
            HeldTo = Guarantee.DD,
            HasWorkLimit = true,
        },
        new(Algorithm.BeliefPropagation, "BP", "bp")
        {
            AllowsForNoise = true,
            Strength = 5,
            HeldTo = Guarantee.DD,
            HasWorkLimit = true,
        },
    ];

    /// <summary>Whether it goes on from COMP's items to DD's.</summary>
    public bool RunsDD { get; init; }

    /// <summary>Makes its step after DD, for one thread. Null where it has none.</summary>
    public Func<IRemainderSolver>? CreateSolver { get; init; }

    public bool HasSolver => CreateSolver is not null;

    /// <summary>Of several declared decoders, the one with the most is held to the regime's target.</summary>
    public required int Strength { get; init; }

    /// <summary>Whose theorems hold for it.</summary>
    public required Guarantee HeldTo { get; init; }

    /// <summary>With error-free tests, every defective is in its answer.</summary>
    public bool MissesNoDefective { get; init; }

    /// <summary>With error-free tests, every item in its answer is defective.</summary>
    public bool NamesNoSoundItem { get; init; }

    /// <summary>Whether it allows for tests that can be wrong. Such a decoder also needs a prior.</summary>
    public bool AllowsForNoise { get; init; }

    /// <summary>Whether its answer is more than COMP's or DD's.</summary>
    public bool GoesPastDD => Algorithm is not (Algorithm.Comp or Algorithm.DD);

    /// <summary>Whether it needs the whole readout, and not only COMP's items. The kernels for error-free tests can't run it.</summary>
    public bool ReadsEveryTest => GoesPastDD && !HasSolver;

    /// <summary>It may stop at a limit with the best answer that it has. Experiments count how often.</summary>
    public bool HasWorkLimit { get; init; }

    /// <summary>The result format has its error counts even where it was not measured. A new decoder leaves this unset.</summary>
    public bool IsInEveryResultFile { get; init; }

    /// <summary>Whether it can miss a defective, with this assay or with error-free tests.</summary>
    public bool CanMiss(Noise? noise) => !MissesNoDefective || noise?.CanMiss == true;

    /// <summary>Whether it can name a sound item. Either kind of wrong test can leave one alone in a positive pool.</summary>
    public bool CanNameSoundItem(Noise? noise) => !NamesNoSoundItem || noise is not null;

    /// <summary>Such a decoder can meet a limit on one kind of error by making more of the other.</summary>
    public bool ErrsBothWays(Noise? noise) => CanMiss(noise) && CanNameSoundItem(noise);

    /// <summary>The same decoder for trials that list only COMP's items. Their tests must be error-free, and it must be told so.</summary>
    /// <param name="prevalence">The prior of a decoder that needs one. It must be below one half.</param>
    public AlgorithmTraits OnSurvivors(double prevalence) =>
        AllowsForNoise ? this with { RunsDD = true, CreateSolver = () => new SurvivorBeliefs(prevalence) } : this;

    /// <summary>The same decoder, whose solver stops after so many steps.</summary>
    public AlgorithmTraits WithWorkLimit(long steps)
    {
        IRemainderSolver Create()
        {
            IRemainderSolver solver = CreateSolver!();
            solver.WorkLimit = steps;
            return solver;
        }

        return HasSolver ? this with { CreateSolver = Create } : this;
    }

    /// <summary>The row of a decoder. A value that has none throws.</summary>
    public static AlgorithmTraits Of(Algorithm algorithm)
    {
        for (int row = 0; row < All.Count; row++)
        {
            if (All[row].Algorithm == algorithm)
                return All[row];
        }

        Problem.ThrowIfAny(Check(nameof(Algorithm), algorithm));
        throw new NotSupportedException($"{algorithm} has no row in {nameof(AlgorithmTraits)}.");
    }

    /// <summary>A row for a user's decoder, of which nothing is known.</summary>
    public static AlgorithmTraits Custom(string name) =>
        new(Algorithm.Custom, name, name) { Strength = 0, HeldTo = Guarantee.DD };

    /// <summary>Why a value is not one of our own decoders, if it isn't.</summary>
    public static Problem? Check(string parameter, Algorithm algorithm) =>
        algorithm == Algorithm.Custom
            ? new(
                parameter,
                "Algorithm.Custom names no decoder; give your own as [CustomDecoder<T>] or CustomDecoder.Of<T>()"
            )
            : Problem.Defined(parameter, algorithm);

    /// <summary>Why a user's decoder can't have this name, if it can't. Results tell decoders apart by their names, in any case.</summary>
    public static Problem? CheckCustomName(string parameter, string name, IEnumerable<string> earlier)
    {
        IEnumerable<string> taken = All.SelectMany(row => new[] { row.Name, row.Algorithm.ToString() }).Concat(earlier);
        return Problem.Name(parameter, name)
            ?? (
                taken.Contains(name, StringComparer.OrdinalIgnoreCase)
                    ? new(parameter, $"Another decoder is called {Format.Quote(name)} already; rename yours")
                    : null
            );
    }

    /// <summary>The row with this <see cref="Name"/>, in any case; null if there is none.</summary>
    public static AlgorithmTraits? Named(string name) =>
        All.FirstOrDefault(row => string.Equals(row.Name, name, StringComparison.OrdinalIgnoreCase));
}
