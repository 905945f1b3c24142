namespace GtDsl.Lab;

/// <summary>The results of samples that were tested alone, which finish a report.</summary>
public sealed class Retests
{
    /// <summary>Results that a program has in hand.</summary>
    /// <param name="results">By the sample's place in the design, counted from 0.</param>
    public Retests(IReadOnlyDictionary<int, PoolResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        Results = new SortedDictionary<int, PoolResult>(results.ToDictionary());
    }

    /// <summary>The result of each sample that was retested, by its place in the design, counted from 0.</summary>
    public IReadOnlyDictionary<int, PoolResult> Results { get; }

    /// <summary>What was understood or assumed, in sentences for the user to check.</summary>
    public IReadOnlyList<string> Notes => Voice.CSharp.Say(Findings.Notes);

    /// <summary>What may have been misunderstood, in sentences.</summary>
    public IReadOnlyList<string> Warnings => Voice.CSharp.Say(Findings.Warnings);

    /// <summary>The control wells of the retests' own run.</summary>
    public IReadOnlyList<ControlWell> Controls { get; private init; } = [];

    /// <summary>The wells that gave the results. A result that was not read from a file has none.</summary>
    public IReadOnlyList<WellReading> Wells { get; private init; } = [];

    internal Findings Findings { get; private init; } = new();

    /// <summary>Reads samples' names and results, in any form that pools' results may have.</summary>
    /// <param name="design">The design, which names the samples.</param>
    /// <param name="file">The results. A sample that is not in it was not retested.</param>
    /// <param name="options">
    /// The pools' own options will do: a column or a target applies only if this file has any, and samples are always found by name.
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
        return file.Reading(() => ReadSamples(design.Design, file, options with { Match = PoolMatch.Names }));
    }

    /// <summary>A copy with more results, such as those entered by hand. Each replaces any that its sample has here.</summary>
    /// <param name="results">By the sample's place in the design, counted from 0.</param>
    public Retests With(IReadOnlyDictionary<int, PoolResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        return new(results.UnionBy(Results, result => result.Key).ToDictionary())
        {
            Findings = Findings,
            Wells = Wells,
            Controls = Controls,
        };
    }

    private static Retests ReadSamples(PoolingDesign design, LabFile file, ResultsOptions options)
    {
        FileReader source = new(file, options);
        NameLookup samples = NameLookup.OfSamples(design);
        Export export = Export.Read(file, source, new(samples, options));
        SortedWells sorted = new NameMatcher(export, samples, options).Sort();
        if (sorted.Matched.Count == 0)
        {
            throw new FileContentException(
                0,
                "The file names none of the design's samples; put each sample's name before its result"
            );
        }

        if (export.Kind is null)
            options = options with { Missing = PoolResult.NoResult };
        ResultsReader reader = new(export, sorted, samples, options);
        Understanding understood = new(reader, samples, options);

        Findings findings = source.Findings;
        findings.Notes.AddRange(understood.Notes("Retests", reader.Results));
        findings.Warnings.AddRange(understood.Warnings());
        if (reader.Blanks.Count > 0)
        {
            string blanks = understood.Count(reader.Blanks.Select(blank => blank.Index));
            if (options.Missing is null)
            {
                throw new FileContentException(reader.Blanks[0].Line, $"The result is blank for {blanks}").Suggesting(
                    ". Say what that means with",
                    ResultsOption.Missing.SetToAny()
                );
            }

            findings.Note($"Blank, and taken as {Spelling.Of(options.Missing)}, {blanks}.");
        }

        IEnumerable<int> retested = Enumerable.Range(0, samples.Count).Where(item => reader.Results[item] is not null);
        return new(retested.ToDictionary(item => item, item => reader.Results[item]!.Value))
        {
            Findings = findings,
            Wells = reader.Wells,
            Controls = reader.Controls,
        };
    }
}
