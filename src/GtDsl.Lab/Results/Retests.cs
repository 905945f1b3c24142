namespace GtDsl.Lab;

/// <summary>The results of samples that were tested alone, which finish a report.</summary>
public sealed class Retests
{
    private readonly ILookup<int, PoolResult> _byItem;

    /// <summary>Results that a program has in hand.</summary>
    /// <param name="results">By the sample's place in the design, counted from 0.</param>
    public Retests(IReadOnlyDictionary<int, PoolResult> results)
        : this(Guard.NotNull(results, nameof(results)).Select(result => (result.Key, result.Value))) { }

    internal Retests(IEnumerable<(int Item, PoolResult Result)> tests)
    {
        Tests = [.. tests];
        _byItem = Tests.ToLookup(test => test.Item, test => test.Result);
        Results = new SortedDictionary<int, PoolResult>(_byItem.ToDictionary(sample => sample.Key, SumUp));
    }

    /// <summary>
    /// The result of each sample that was retested, by its place in the design, counted from 0. After several retests, it is
    /// positive if any of them is.
    /// </summary>
    public IReadOnlyDictionary<int, PoolResult> Results { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>What may have been misunderstood, in sentences.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>The control wells of the retests' own run.</summary>
    public IReadOnlyList<ControlWell> Controls { get; internal init; } = [];

    /// <summary>The wells that gave the results. A result that was not read from a file has none.</summary>
    public IReadOnlyList<WellReading> Wells { get; internal init; } = [];

    /// <summary>Every retest, in order.</summary>
    internal IReadOnlyList<(int Item, PoolResult Result)> Tests { get; }

    internal Findings Findings { get; init; } = new();

    /// <summary>The targets that the files name.</summary>
    internal IReadOnlyList<string> Targets { get; init; } = [];

    internal List<FileStamp> Files { get; private init; } = [];

    /// <summary>Reads samples' names and results, in any form that pools' results may have.</summary>
    /// <param name="design">The design, which names the samples.</param>
    /// <param name="file">The results. A sample that is not in it was not retested.</param>
    /// <param name="options">
    /// The pools' own options will do: a column, a target or a run applies only if this file has it, and samples are always found by name.
    /// A blank follows <see cref="ResultsOptions.Missing"/> in an instrument's export, but in a typed list it has no result yet.
    /// </param>
    /// <exception cref="LabFileException">The file is malformed or ambiguous.</exception>
    /// <exception cref="OptionException">An option is out of range.</exception>
    public static Retests Read(LabDesign design, LabFile file, ResultsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(file);
        options ??= new();
        options.Validate();
        return file.Reading(() => RetestReader.Read(design.Design, file, options with { Match = PoolMatch.Names }));
    }

    /// <summary>Several rounds or files of retests together. Every retest in them counts.</summary>
    public static Retests Combine(params IEnumerable<Retests> rounds)
    {
        ArgumentNullException.ThrowIfNull(rounds);
        Retests[] all = [.. rounds];
        return new(all.SelectMany(round => round.Tests))
        {
            Findings = new(all.Select(round => round.Findings)),
            Files = [.. all.SelectMany(round => round.Files)],
            Wells = [.. all.SelectMany(round => round.Wells)],
            Controls = [.. all.SelectMany(round => round.Controls)],
            Targets = [.. all.SelectMany(round => round.Targets).DistinctBy(Cell.Key)],
        };
    }

    /// <summary>The result of each of a sample's retests, in order.</summary>
    /// <param name="item">Its place in the design, counted from 0.</param>
    public IReadOnlyList<PoolResult> ResultsOf(int item) => [.. _byItem[item]];

    /// <summary>A copy with more results, such as those entered by hand. Each replaces any that its sample has here.</summary>
    /// <param name="results">By the sample's place in the design, counted from 0.</param>
    public Retests With(IReadOnlyDictionary<int, PoolResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        return new(Tests.Where(test => !results.ContainsKey(test.Item)).Concat(new Retests(results).Tests))
        {
            Findings = Findings,
            Files = Files,
            Wells = [.. Wells.Where(well => !results.ContainsKey(well.Index))],
            Controls = Controls,
            Targets = Targets,
        };
    }

    private static PoolResult SumUp(IEnumerable<PoolResult> results)
    {
        if (results.Contains(PoolResult.Positive))
            return PoolResult.Positive;
        return results.Contains(PoolResult.Negative) ? PoolResult.Negative : PoolResult.NoResult;
    }
}
